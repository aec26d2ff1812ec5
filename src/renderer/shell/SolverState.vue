<script setup lang="ts">
import { useIntervalFn } from "@vueuse/core";
import { computed, ref, watch } from "vue";
import { isAnswer } from "../../solver/result";
import { formatValue } from "../../solver/units";
import { inWords } from "../form/words";
import { useDocument } from "../state/document";
import { useProblems } from "../state/problems";
import { useRun } from "../state/run";

const document = useDocument();
const run = useRun();
const problems = useProblems();

const elapsed = ref(0);
const clock = useIntervalFn(() => (elapsed.value = (Date.now() - run.startedAt) / 1000), 100, {
  immediate: false,
  immediateCallback: true,
});
watch(
  () => run.running,
  (running) => (running ? clock.resume() : clock.pause()),
);

const state = computed<{ word: string; tone?: string; seconds?: number }>(() => {
  const result = document.run?.result;
  if (run.busy) return { word: run.stage || "Solving", tone: "busy" };
  if (problems.errors.length > 0) return { word: "Cannot run", tone: "bad" };
  if (run.interruption?.is === "crashed") return { word: "The solver ended", tone: "bad" };
  if (run.interruption?.is === "stopped") return { word: "Stopped", tone: "doubtful" };
  if (!result) return { word: "Not run" };
  if (run.isPreview ? document.stale : run.settledStale) return { word: "Out of date", tone: "doubtful" };
  return {
    word: inWords(result.status),
    tone: isAnswer(result.status) ? "good" : "bad",
    seconds: result.quantities.seconds?.value,
  };
});
</script>

<template>
  <span class="row solver-state" :class="state.tone" role="status" aria-label="Solver" :aria-busy="run.running">
    <span class="truncate word">{{ state.word }}</span>
    <span v-if="run.busy">{{ elapsed.toFixed(1) }} s</span>
    <span v-else-if="state.seconds !== undefined">{{ formatValue(state.seconds, "s", "si", 2) }}</span>
  </span>
</template>

<style scoped>
.solver-state {
  flex: none;
  max-width: 40%;

  &::before {
    flex: none;
    width: 7px;
    height: 7px;
    border-radius: 50%;
    background: var(--tone, var(--border-strong));
    content: "";
  }
}

.word {
  color: var(--text);
}

.good {
  --tone: #27a35c;
}

.doubtful {
  --tone: #e0a020;
}

.bad {
  --tone: var(--danger);
}

.busy::before {
  --tone: var(--accent);
  animation: pulse 1.2s steps(2, jump-none) infinite;
}

@keyframes pulse {
  to {
    opacity: 0.35;
  }
}
</style>
