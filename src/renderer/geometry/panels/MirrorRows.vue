<script setup lang="ts">
import { FlipHorizontal2, FlipVertical2 } from "lucide-vue-next";
import { computed } from "vue";
import { flipped, withHolesMirrored } from "../../../solver/geometry/mirroring";
import type { OutlineGeometry } from "../../../solver/geometry/schema";
import IconButton from "../../controls/IconButton.vue";
import PropertyRow from "../../controls/PropertyRow.vue";
import { verticesIn, type Part } from "../selection";
import { useDrawing } from "../store";

const { geometry, parts } = defineProps<{ geometry: OutlineGeometry; parts: Part[] }>();
const drawing = useDrawing();

const AXES = [
  { icon: FlipHorizontal2, words: "left to right" },
  { icon: FlipVertical2, words: "top to bottom" },
];
const holes = computed(() => parts.flatMap(({ is, loop }) => (is === "loop" && loop > 0 ? [loop] : [])));
</script>

<template>
  <PropertyRow label="Mirror" help="Turns the selection over, where it is.">
    <IconButton
      v-for="({ icon, words }, axis) in AXES"
      :key="axis"
      :icon
      :label="`Mirror ${words}`"
      @click="drawing.apply({ geometry: flipped(geometry, verticesIn(geometry, parts), axis) })"
    />
  </PropertyRow>
  <PropertyRow v-if="holes.length === parts.length" label="Mirrored copy" help="Across the middle of the outline.">
    <IconButton
      v-for="({ icon, words }, axis) in AXES"
      :key="axis"
      :icon
      :label="`Copy ${words}`"
      @click="drawing.apply({ geometry: withHolesMirrored(geometry, holes, axis) })"
    />
  </PropertyRow>
</template>
