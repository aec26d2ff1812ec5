<script setup lang="ts">
import { computed } from "vue";
import { cellCount } from "../../solver/mesh/mesh";
import { isAnswer } from "../../solver/result";
import HoverTip from "../controls/HoverTip.vue";
import MathSymbol from "../controls/MathSymbol.vue";
import { numberRows, OUTSIDE_THE_THROAT } from "../numbers/rows";
import StabilityState from "../stability/StabilityState.vue";
import { useDocument } from "../state/document";
import { useFlow } from "../state/flow";
import { useProblems } from "../state/problems";
import { useRun } from "../state/run";
import { useShown } from "../state/shown";
import { useWorkbench } from "../state/workbench";
import SolverState from "./SolverState.vue";

const document = useDocument();
const workbench = useWorkbench();
const problems = useProblems();
const flow = useFlow();
const run = useRun();
const shown = useShown();

const current = computed(() => (run.stale || run.isPreview ? undefined : run.shown?.result));

/** Re and Wi of the answer on show, which in a sweep or a search are not those of the case as it is typed. */
const numbers = computed(() => {
  if (!flow.input || !current.value || !isAnswer(current.value.status)) return flow.numbers;
  const rows = new Map(numberRows(shown.quantities, shown.units).map((row) => [row.name, row]));
  return [...OUTSIDE_THE_THROAT].flatMap(([throat, own]) => rows.get(throat) ?? rows.get(own) ?? []);
});

const size = computed(() => {
  const result = current.value;
  const cells = document.studyName === "flow" && result?.mesh ? cellCount(result.mesh) : workbench.cells;
  const counts = { cells, unknowns: result?.quantities.unknowns?.value };
  return Object.entries(counts).flatMap(([name, count]) => (count ? `${count.toLocaleString("en")} ${name}` : []));
});
</script>

<template>
  <footer class="row muted status-bar">
    <button
      v-if="problems.errors[0] && !workbench.cursor"
      type="button"
      class="truncate mistake"
      @click="problems.reveal(problems.errors[0])"
    >
      {{ problems.errors[0].text }}
    </button>
    <span v-else class="truncate cursor">{{ workbench.cursor }}</span>
    <HoverTip v-for="number in numbers" :key="number.name" :text="number.details.join('\n')" side="top">
      <span tabindex="0"><MathSymbol :symbol="number.symbol!" /> {{ number.value }}</span>
    </HoverTip>
    <span v-for="count in size" :key="count">{{ count }}</span>
    <StabilityState />
    <SolverState />
  </footer>
</template>

<style scoped>
.status-bar {
  gap: 18px;
  height: 27px;
  padding: 0 var(--gutter);
  border-top: 1px solid var(--border);
  font-size: var(--text-small);
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

.cursor,
.mistake {
  margin-right: auto;
}

.cursor {
  white-space: pre;
}

.mistake {
  color: var(--danger);
  cursor: pointer;
}
</style>
