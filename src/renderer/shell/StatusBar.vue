<script setup lang="ts">
import { computed } from "vue";
import { cellCount } from "../../solver/mesh/mesh";
import HoverTip from "../controls/HoverTip.vue";
import MathSymbol from "../controls/MathSymbol.vue";
import StabilityState from "../stability/StabilityState.vue";
import { useDocument } from "../state/document";
import { useFlow } from "../state/flow";
import { useProblems } from "../state/problems";
import { useRun } from "../state/run";
import { useWorkbench } from "../state/workbench";
import SolverState from "./SolverState.vue";

const document = useDocument();
const workbench = useWorkbench();
const problems = useProblems();
const flow = useFlow();
const run = useRun();

const size = computed(() => {
  const result = run.stale || run.isPreview ? undefined : run.shown?.result;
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
    <HoverTip v-for="number in flow.numbers" :key="number.name" :text="number.details.join('\n')" side="top">
      <span tabindex="0"><MathSymbol :symbol="number.name" /> {{ number.value }}</span>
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
