<script setup lang="ts">
import { computed } from "vue";
import { entry } from "../../figure/sources";
import type { PlotFigure } from "../../solver/figures";
import type { Column } from "../../solver/result";
import { useShown } from "../state/shown";
import QuantityChoice from "./QuantityChoice.vue";
import TablePlot from "./TablePlot.vue";

const shown = useShown();
const columns = computed(() =>
  shown.tables.meshes.columns.filter(({ name }) => !entry(shown.quantities, name)?.numerical),
);

/** The quantity on each mesh. One that converges also has its error bar, and its limit at cells of no size. */
function plotOf({ name }: Column): Omit<PlotFigure, "kind" | "id"> {
  const [value, best, error] = ["", "Extrapolated", "Error"].map(
    (suffix) => entry(shown.quantities, name + suffix)?.value,
  );
  const converges = value !== undefined && best !== undefined && error !== undefined;
  return {
    title: "Convergence with the mesh",
    curves: [
      {
        table: "meshes",
        x: "cellSize",
        y: name,
        style: "line-and-points",
        label: converges ? "Three meshes" : "No error bar: it does not converge",
      },
    ],
    measured: converges
      ? [
          { label: "Error bar", points: [[1, value, error]] },
          { label: "Extrapolated", points: [[0, best]] },
        ]
      : [],
  };
}
</script>

<template>
  <QuantityChoice v-slot="{ column }" :columns>
    <TablePlot :tables="shown.tables" :plot="plotOf(column)" />
  </QuantityChoice>
</template>
