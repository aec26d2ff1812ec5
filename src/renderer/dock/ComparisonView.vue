<script setup lang="ts">
import { computed } from "vue";
import { entry } from "../../figure/sources";
import type { Table } from "../../solver/result";
import { displayUnit, inUnit } from "../../solver/units";
import { useComparison } from "../solve/compare";
import { useDocument } from "../state/document";
import DataTable from "./DataTable.vue";

const document = useDocument();
const engine = useComparison();

const table = computed<Table>(() => ({
  title: "Comparison",
  columns: ["Quantity", "This method", engine.value?.name ?? "", "Difference (%)"].map((title) => ({
    name: title,
    title,
  })),
  rows: Object.entries(document.run?.result.quantities ?? {}).flatMap(([name, { title, unit, value, numerical }]) => {
    const other = entry(engine.value?.result.quantities, name)?.value;
    if (numerical || other === undefined) return [];
    const shown = displayUnit(unit, document.units, other);
    const difference = other ? Number((100 * (value / other - 1)).toFixed(2)) : null;
    return [[shown.name ? `${title} (${shown.name})` : title, inUnit(value, shown), inUnit(other, shown), difference]];
  }),
}));
</script>

<template>
  <DataTable :table units="none" />
</template>
