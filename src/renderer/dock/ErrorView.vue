<script setup lang="ts">
import { computed } from "vue";
import { entry } from "../../figure/sources";
import type { Curve, PlotFigure } from "../../solver/figures";
import type { Column } from "../../solver/result";
import EmptyState from "../controls/EmptyState.vue";
import { useShown } from "../state/shown";
import QuantityChoice from "./QuantityChoice.vue";
import TablePlot from "./TablePlot.vue";

const shown = useShown();
const columns = computed(() =>
  shown.tables.meshes.columns.filter(({ name }) => !entry(shown.quantities, name)?.numerical),
);

const converges = (name: string): boolean => entry(shown.quantities, `${name}Error`) !== undefined;

/** The quantity on each mesh and, if it converges, its limit at cells of no size with the error bar. */
function plotOf({ name }: Column): Omit<PlotFigure, "kind" | "id"> {
  const title = "Convergence with the mesh";
  const meshes: Curve = { table: "meshes", x: "cellSize", y: name, style: "line-and-points", label: "Three meshes" };
  const limit: Curve = {
    ...meshes,
    table: "extrapolated",
    error: `${name}Error`,
    style: "points",
    label: "Extrapolated",
  };
  return { title, curves: converges(name) ? [meshes, limit] : [meshes] };
}
</script>

<template>
  <QuantityChoice v-slot="{ column }" :columns>
    <TablePlot :tables="shown.tables" :plot="plotOf(column)" />
    <EmptyState
      v-if="!converges(column.name)"
      title="No error bar"
      text="This number does not settle as the mesh is refined, as happens at a sharp corner."
    />
  </QuantityChoice>
</template>
