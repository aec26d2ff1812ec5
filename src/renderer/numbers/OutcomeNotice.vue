<script setup lang="ts">
import { computed } from "vue";
import { isAnswer } from "../../solver/result";
import NoticeBox from "../controls/NoticeBox.vue";
import { useRun } from "../state/run";
import { useWorkbench } from "../state/workbench";

/** What the reader must know before trusting the numbers beneath it. */
const run = useRun();
const workbench = useWorkbench();

const result = computed(() => run.shown?.result);
const warnings = computed(() => result.value?.warnings.length ?? 0);
</script>

<template>
  <NoticeBox v-if="run.interruption?.is === 'crashed'" tone="error" role="alert">
    <strong>The solver ended unexpectedly.</strong>
    <p>{{ run.interruption.message }}</p>
    <p>Your case is safe, and Run starts the solver afresh.</p>
  </NoticeBox>
  <NoticeBox v-if="run.isPreview">A coarse preview. Run to get numbers to rely on.</NoticeBox>
  <NoticeBox v-else-if="run.settledStale" tone="warning">
    <strong>Out of date.</strong> The case has changed since this run.
  </NoticeBox>
  <NoticeBox v-else-if="result && !isAnswer(result.status)" tone="error" role="alert">
    <div class="stack">
      <strong>No answer was reached.</strong>
      <p>{{ result.diagnosis?.cause }}</p>
      <p><strong>What to try.</strong> {{ result.diagnosis?.advice }}</p>
      <p v-if="result.fields">The last good state is on show.</p>
    </div>
  </NoticeBox>
  <NoticeBox v-else-if="warnings > 0" tone="warning">
    <button type="button" @click="workbench.showDock('messages')">
      Read {{ warnings === 1 ? "the warning" : `${warnings} warnings` }} about this result
    </button>
  </NoticeBox>
</template>

<style scoped>
button {
  border-radius: 2px;
  text-decoration: underline;
  text-decoration-color: var(--border-strong);
  text-underline-offset: 3px;
  cursor: pointer;
}
</style>
