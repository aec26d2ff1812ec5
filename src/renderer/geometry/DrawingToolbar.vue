<script setup lang="ts">
import { Magnet, RulerDimensionLine, SquaresSubtract, SquaresUnite, Waves } from "lucide-vue-next";
import IconButton from "../controls/IconButton.vue";
import { useLetterKeys } from "./canvas/keys";
import ZoomButtons from "./canvas/ZoomButtons.vue";
import { useDrawing } from "./store";
import { TOOLS, type ToolName } from "./tools";

const emit = defineEmits<{ chosen: [] }>();
const drawing = useDrawing();

const COMBINATIONS = [
  { combination: "subtract", icon: SquaresSubtract, label: "Subtract new shapes from the fluid" },
  { combination: "unite", icon: SquaresUnite, label: "Unite new shapes with the fluid" },
] as const;

const isUsable = (name: ToolName): boolean =>
  name === "select" || drawing.drawn !== undefined || (drawing.isEmpty && TOOLS[name].draws === true);

function choose(name: ToolName): void {
  if (!isUsable(name)) return;
  drawing.chooseTool(name);
  emit("chosen");
}

useLetterKeys(
  Object.fromEntries(Object.entries(TOOLS).map(([name, { key }]) => [key, () => choose(name as ToolName)])),
);
</script>

<template>
  <div class="toolbar" role="group" aria-label="Drawing tools">
    <IconButton
      v-for="({ icon, title, key }, name) in TOOLS"
      :key="name"
      :icon
      :label="title"
      :shortcut="key"
      :pressed="drawing.tool === name"
      :disabled="!isUsable(name)"
      @click="choose(name)"
    />
    <span class="divider" />
    <IconButton
      v-for="{ combination, icon, label } in COMBINATIONS"
      :key="combination"
      :icon
      :label
      :pressed="drawing.combination === combination"
      :disabled="!drawing.drawn"
      @click="drawing.combination = combination"
    />
    <span class="divider" />
    <IconButton
      :icon="RulerDimensionLine"
      label="Show dimensions"
      :pressed="drawing.showsDimensions || !drawing.outline"
      :disabled="!drawing.outline"
      @click="drawing.showsDimensions = !drawing.showsDimensions"
    />
    <IconButton :icon="Magnet" label="Snap" :pressed="drawing.snaps" @click="drawing.snaps = !drawing.snaps" />
    <IconButton
      :icon="Waves"
      label="Preview the flow"
      :pressed="drawing.showsFlow && !drawing.isImported"
      :disabled="drawing.isImported"
      @click="drawing.showsFlow = !drawing.showsFlow"
    />
    <ZoomButtons />
  </div>
</template>
