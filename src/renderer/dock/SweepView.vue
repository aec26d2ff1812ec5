<script setup lang="ts">
import { computed } from "vue";
import { numericColumns, spansDecades, sweepCurve } from "../../figure/catalogue";
import { figuresFor } from "../../files/export/sources";
import type { Axis } from "../../solver/figures";
import { useDocument } from "../state/document";
import { useRun } from "../state/run";
import { useShown } from "../state/shown";
import QuantityChoice from "./QuantityChoice.vue";
import TablePlot from "./TablePlot.vue";

const document = useDocument();
const run = useRun();
const shown = useShown();

/** The quantity that the project's own sweep figure shows. */
const initial = computed(() => {
  const figures = document.study && run.shown ? figuresFor(document.study, run.shown, document.figures) : [];
  const sweep = figures.find(({ id }) => id === "sweep");
  return sweep?.kind === "plot" ? sweep.curves[0]?.y : undefined;
});

function axisOf(name: string): Axis {
  const { columns, rows } = shown.tables.map ?? shown.tables.sweep;
  const index = columns.findIndex((column) => column.name === name);
  return { log: spansDecades(rows.map((row) => row[index])) };
}
</script>

<template>
  <QuantityChoice v-slot="{ column }" :initial :columns="numericColumns(shown.tables.map ?? shown.tables.sweep)">
    <TablePlot
      :tables="shown.tables"
      :plot="{
        title: 'Sweep',
        curves: [sweepCurve(shown.tables, column.name)],
        map: 'map' in shown.tables,
        x: axisOf('value'),
        y: axisOf(column.name),
      }"
    />
  </QuantityChoice>
</template>
