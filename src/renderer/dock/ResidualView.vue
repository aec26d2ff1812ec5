<script setup lang="ts">
import { watchThrottled } from "@vueuse/core";
import { computed, shallowRef } from "vue";
import type { Curve } from "../../solver/figures";
import EmptyState from "../controls/EmptyState.vue";
import { useRun, type Iteration } from "../state/run";
import { progressTable, storedIterations } from "./progress";
import TablePlot from "./TablePlot.vue";

/** The plots are redrawn at most this often, in milliseconds, which leaves the processor to the solver. */
const REDRAW_INTERVAL = 200;
const FEW_POINTS = 80;

const run = useRun();
const table = shallowRef(progressTable([]));
const iterations = (): Iteration[] =>
  run.running || run.iterations.length > 0 ? run.iterations : storedIterations(run.shown?.result);
watchThrottled(
  () => [run.iterations, run.iterations.length, run.shown],
  () => (table.value = progressTable(iterations())),
  { throttle: REDRAW_INTERVAL, immediate: true },
);

const tables = computed(() => ({ progress: table.value }));
const lastResidual = computed(
  () => table.value.rows.findLast(([, residual]) => residual !== null)?.[1] as number | undefined,
);
const curveOf = (y: string): Curve => ({
  table: "progress",
  x: "step",
  y,
  style: table.value.rows.length <= FEW_POINTS ? "line-and-points" : "line",
});
/** A parameter that never moved, as Re in creeping flow, has no path to show. */
const parameters = computed(() => {
  const { columns, rows } = table.value;
  const moves = (k: number): boolean => new Set(rows.flatMap((row) => row[k] ?? [])).size > 1;
  return columns.flatMap(({ name }, k) => (k >= 2 && moves(k) ? curveOf(name) : []));
});
</script>

<template>
  <template v-if="lastResidual !== undefined || parameters.length > 0">
    <Teleport v-if="lastResidual !== undefined" defer to="#dock-tools">
      <span class="muted residual">Residual {{ lastResidual.toExponential(1) }}</span>
    </Teleport>
    <TablePlot
      v-if="lastResidual !== undefined"
      :tables
      :plot="{ title: 'Residual', curves: [curveOf('residual')], y: { log: true } }"
    />
    <TablePlot v-if="parameters.length > 0" :tables :plot="{ title: 'Continuation', curves: parameters }" />
  </template>
  <EmptyState
    v-else
    :title="run.running ? 'Starting…' : 'No iterations to show'"
    text="The residual and the path of the continuation are drawn here during a run."
  />
</template>

<style scoped>
.residual {
  font-variant-numeric: tabular-nums;

  /* The tabs need the room. */
  @container (width < 400px) {
    display: none;
  }
}
</style>
