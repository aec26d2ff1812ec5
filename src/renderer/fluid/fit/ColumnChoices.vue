<script setup lang="ts">
import { computed, ref, watch } from "vue";
import { unitOf } from "../../../files/rheometry/column-values";
import { ROLES, type Role } from "../../../files/rheometry/roles";
import type { DecimalMark } from "../../../files/table/numbers";
import type { TextTable } from "../../../files/table/read-table";
import type { DataKind } from "../../../solver/rheology/fit/data";
import type { Choice } from "../../controls/choice";
import PanelSection from "../../controls/PanelSection.vue";
import PropertyRow from "../../controls/PropertyRow.vue";
import SegmentedControl from "../../controls/SegmentedControl.vue";
import SelectField from "../../controls/SelectField.vue";
import { useFitting } from "./store";

const { table } = defineProps<{ table: TextTable }>();
const fitting = useFitting();

/** Below a list of steps the columns fold away, to leave room for the fit, until something goes wrong. */
const open = ref(false);
watch(
  () => fitting.problem,
  (problem) => (open.value ||= problem !== undefined),
  { immediate: true },
);

const KINDS: Choice<DataKind | "stress">[] = [
  { value: "flow-curve", label: "Viscosity" },
  { value: "stress", label: "Shear stress" },
  { value: "oscillation", label: "G′ and G″" },
];
const DECIMALS: Choice<DecimalMark | "detect">[] = [
  { value: "detect", label: "Detect" },
  { value: "point", label: "Point" },
  { value: "comma", label: "Comma" },
];

const available = computed(() =>
  table.columns.flatMap(({ name, numeric }, k) =>
    numeric ? [{ value: k, label: name ? `${k + 1}: ${name}` : `Column ${k + 1}` }] : [],
  ),
);
const unitsOf = (role: Role): Choice[] => Object.keys(ROLES[role].units).map((unit) => ({ value: unit, label: unit }));

/** Undefined for a unit that Vena does not know. A column that states none is read as SI. */
function shownUnit(role: Role): string | undefined {
  const choice = fitting.columns[role];
  return choice && table.columns[choice.column] ? unitOf(table, role, choice) : undefined;
}

function chooseKind(kind?: DataKind | "stress"): void {
  if ((kind === "oscillation") !== (fitting.kind === "oscillation"))
    fitting.chooseKind(kind === "oscillation" ? kind : "flow-curve");
  else if (kind !== "oscillation") fitting.readAs(kind === "stress" ? kind : "viscosity");
}
</script>

<template>
  <PanelSection v-model:open="open" title="Columns" :collapsible="fitting.steps.length > 1">
    <SegmentedControl
      label="The table holds"
      :options="KINDS"
      :model-value="fitting.roles.includes('stress') ? 'stress' : fitting.kind"
      @update:model-value="chooseKind"
    />
    <PropertyRow v-for="role in fitting.roles" :key="role" :label="ROLES[role].title">
      <SelectField
        :label="`Column of ${ROLES[role].title}`"
        placeholder="Choose"
        :options="available"
        :model-value="fitting.columns[role]?.column"
        @update:model-value="fitting.assign(role, $event ?? 0)"
      />
      <SelectField
        class="unit"
        :label="`Unit of ${ROLES[role].title}`"
        placeholder="Unit"
        :options="unitsOf(role)"
        :model-value="shownUnit(role)"
        @update:model-value="fitting.assign(role, fitting.columns[role]?.column ?? 0, $event)"
      />
    </PropertyRow>
    <PropertyRow label="Decimal mark">
      <SelectField
        label="Decimal mark"
        :options="DECIMALS"
        :model-value="fitting.decimal ?? 'detect'"
        @update:model-value="fitting.decimal = $event === 'detect' ? undefined : $event"
      />
    </PropertyRow>
  </PanelSection>
</template>

<style scoped>
.unit {
  flex: none;
  width: 76px;
}
</style>
