<script setup lang="ts">
import { computed } from "vue";
import { curveOf, numericColumns } from "../../../figure/catalogue";
import { entry } from "../../../figure/sources";
import type { Curve } from "../../../solver/figures";
import type { Result } from "../../../solver/result";
import { inWords } from "../../form/words";
import { firstCurve, including, plottableTables } from "../new-figures";
import SelectRow from "./SelectRow.vue";

const { curve, result } = defineProps<{ curve: Curve; result: Result }>();
const emit = defineEmits<{ change: [curve: Curve]; turn: [axis: "x" | "y", curve: Curve] }>();

const STYLES = (["line", "dashed", "points", "line-and-points"] as const).map((value) => ({
  value,
  label: inWords(value),
}));
const AXES = [
  { axis: "y", label: "Quantity" },
  { axis: "x", label: "Against" },
] as const;

const tables = computed(() => including(plottableTables(result), curve.table));
const table = computed(() => entry(result.tables, curve.table));
const columns = computed(() =>
  (table.value ? numericColumns(table.value) : []).map(({ name, title }) => ({ value: name, label: title })),
);

/** The label and the error bars of the old column do not fit the new one. */
function turn(axis: "x" | "y", name: string): void {
  const error = table.value && curveOf(curve.table, table.value, curve.x, name).error;
  emit("turn", axis, axis === "x" ? { ...curve, x: name } : { ...curve, y: name, label: undefined, error });
}
</script>

<template>
  <SelectRow
    v-if="tables.length > 1"
    label="Table"
    :options="tables"
    :value="curve.table"
    @choose="emit('turn', 'x', firstCurve(result, $event))"
  />
  <SelectRow
    v-for="{ axis, label } in AXES"
    :key="axis"
    :label
    :options="including(columns, curve[axis])"
    :value="curve[axis]"
    @choose="turn(axis, $event)"
  />
  <SelectRow
    label="Style"
    :options="STYLES"
    :value="curve.style ?? 'line'"
    @choose="emit('change', { ...curve, style: $event })"
  />
</template>
