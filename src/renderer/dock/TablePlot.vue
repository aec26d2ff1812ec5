<script setup lang="ts">
import { computed } from "vue";
import type { PlotFigure } from "../../solver/figures";
import type { Table } from "../../solver/result";
import FigureView from "../results/FigureView.vue";
import { useShown } from "../state/shown";

/** A plot of tables that the window has made itself. */
const { plot, tables } = defineProps<{ plot: Omit<PlotFigure, "kind" | "id">; tables: Record<string, Table> }>();
const shown = useShown();

const figure = computed<PlotFigure>(() => ({ kind: "plot", id: plot.title, ...plot }));
const run = computed(() => ({
  case: { units: shown.units === "none" ? "none" : "si" },
  result: { status: "converged", warnings: [], quantities: {}, tables },
}));
</script>

<template>
  <FigureView :figure :run still />
</template>
