<script setup lang="ts">
import { computed } from "vue";
import type { Curve } from "../../solver/figures";
import TablePlot from "../dock/TablePlot.vue";
import { useShown } from "../state/shown";

const shown = useShown();

const plot = computed(() => {
  const [, unknowns, value, bar] = shown.tables.rounds.columns;
  const curve: Curve = { table: "rounds", x: unknowns.name, y: value.name, error: bar.name, style: "line-and-points" };
  return { title: "Convergence as the mesh adapts", curves: [curve], x: { log: true } };
});
</script>

<template>
  <TablePlot :tables="shown.tables" :plot />
</template>
