<script setup lang="ts">
import { Plus } from "lucide-vue-next";
import { nextTick, useTemplateRef } from "vue";
import { displayUnit, fromUnit } from "../../solver/units";
import { KINDS, type KindName } from "../../solver/units/kinds";
import IconButton from "../controls/IconButton.vue";
import MenuButton from "../controls/MenuButton.vue";
import PanelSection from "../controls/PanelSection.vue";
import { useDocument } from "../state/document";
import { unusedName } from "../state/edit";
import ParameterRow from "./ParameterRow.vue";
import { useParameters } from "./store";

const document = useDocument();
const parameters = useParameters();
const rows = useTemplateRef("rows");

const COMMON = [
  "length",
  "angle",
  "velocity",
  "flowRate",
  "massFlowRate",
  "stress",
  "time",
  "viscosity",
  "temperature",
] as const;
const CHOICES = [
  ...COMMON.map((value) => ({ value, label: KINDS[value].title })),
  { value: "number", label: "Pure number" } as const,
];

async function add(kind: KindName | "number"): Promise<void> {
  const unit = kind === "number" ? "" : KINDS[kind].si;
  const name = unusedName(kind, Object.keys(parameters.given));
  parameters.define(name, fromUnit(1, displayUnit(unit, document.units)), unit);
  await nextTick();
  // The menu hands the focus back to its button as it closes.
  setTimeout(() => rows.value?.lastElementChild?.querySelector("input")?.select());
}
</script>

<template>
  <PanelSection title="Parameters">
    <template #actions>
      <IconButton v-if="document.units === 'none'" :icon="Plus" label="Add a parameter" @click="add('number')" />
      <MenuButton v-else :items="CHOICES" @choose="add">
        <button type="button" class="icon-button" aria-label="Add a parameter"><Plus aria-hidden="true" /></button>
      </MenuButton>
    </template>
    <div v-if="Object.keys(parameters.given).length > 0" ref="rows" class="stack">
      <ParameterRow v-for="(name, index) in Object.keys(parameters.given)" :key="index" :name />
    </div>
    <p v-else class="muted hint">Type “gap = 2” in any box to name its number, and “12*gap” in another to use it.</p>
  </PanelSection>
</template>

<style scoped>
.hint {
  margin-top: -6px;
  font-size: var(--text-small);
}
</style>
