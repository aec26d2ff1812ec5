<script setup lang="ts">
import PanelSection from "../controls/PanelSection.vue";
import ToggleSwitch from "../controls/ToggleSwitch.vue";
import SchemaForm from "../form/SchemaForm.vue";
import { HEAT_FIELDS } from "../geometry/conditions";
import { useDocument } from "../state/document";
import { useFluid } from "./store";

/** Heat and gravity, whose fields appear when they are switched on. */
const document = useDocument();
const store = useFluid();

const MELT = { conductivity: 0.2, heatCapacity: 2000, referenceTemperature: 453.15 };
const WITHOUT_UNITS = { conductivity: 1, heatCapacity: 1, referenceTemperature: 0 };

function switchHeat(on: boolean): void {
  const known = store.libraryEntry?.thermal ?? document.project.measurements?.thermal;
  document.set(
    ["thermal"],
    on ? { ...(document.units === "none" ? WITHOUT_UNITS : { ...MELT, ...known }) } : undefined,
  );
  for (const name of on ? [] : Object.keys(document.case.boundaries ?? {}))
    for (const field of HEAT_FIELDS) document.set(["boundaries", name, field], undefined);
}

/** Down the page, or along the axis. */
function switchGravity(on: boolean): void {
  const g = document.units === "none" ? 1 : 9.81;
  document.set(["gravity"], on ? (document.case.axisymmetric ? [g, 0] : [0, -g]) : undefined);
}
</script>

<template>
  <PanelSection title="Heat">
    <template #actions>
      <ToggleSwitch label="Heat" :model-value="Boolean(document.case.thermal)" @update:model-value="switchHeat" />
    </template>
    <SchemaForm v-if="document.case.thermal" :path="['thermal']" />
  </PanelSection>
  <PanelSection title="Gravity">
    <template #actions>
      <ToggleSwitch label="Gravity" :model-value="Boolean(document.case.gravity)" @update:model-value="switchGravity" />
    </template>
    <SchemaForm v-if="document.case.gravity" :path="[]" :only="['gravity']" />
  </PanelSection>
</template>
