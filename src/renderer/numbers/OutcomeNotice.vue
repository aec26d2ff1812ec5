<script setup lang="ts">
import { computed } from "vue";
import { isAnswer } from "../../solver/result";
import { inDisplayUnits } from "../../solver/units";
import NoticeBox from "../controls/NoticeBox.vue";
import { useProblems } from "../state/problems";
import { useRun } from "../state/run";
import { useShown } from "../state/shown";

/** What the reader must know before trusting the numbers beneath it. */
const problems = useProblems();
const shown = useShown();
const run = useRun();

const result = computed(() => run.shown?.result);
const reached = computed(() => result.value?.reached && inDisplayUnits(result.value.reached, shown.units));
</script>

<template>
  <NoticeBox v-if="run.interruption?.is === 'crashed'" tone="error" role="alert">
    <strong>The solver ended unexpectedly.</strong>
    <p>{{ run.interruption.message }}</p>
    <p>Your case is safe, and Run starts the solver afresh.</p>
  </NoticeBox>
  <NoticeBox v-if="problems.errors[0]" tone="error">
    <strong>It cannot run yet.</strong> {{ problems.errors[0].text }}
  </NoticeBox>
  <NoticeBox v-else-if="run.isPreview">A coarse preview. Run to get numbers to rely on.</NoticeBox>
  <NoticeBox v-else-if="run.isOnTheWay"><strong>Still solving.</strong> This is the flow at {{ reached }}.</NoticeBox>
  <NoticeBox v-else-if="run.settledStale && run.cutShort" tone="warning"
    ><strong>Unfinished.</strong> The sweep has more values.</NoticeBox
  >
  <NoticeBox v-else-if="run.settledStale" tone="warning">
    <strong>Out of date.</strong> The case has changed.
  </NoticeBox>
  <NoticeBox v-else-if="reached && run.interruption?.is === 'stopped'" tone="warning">
    <strong>Stopped at {{ reached }}.</strong> These numbers are rough. {{ shown.diagnosis?.advice }}
  </NoticeBox>
  <NoticeBox v-else-if="result && !isAnswer(result.status)" tone="error" role="alert">
    <div class="stack">
      <strong>No answer was reached.</strong>
      <p>{{ shown.diagnosis?.cause }}</p>
      <p><strong>What to try.</strong> {{ shown.diagnosis?.advice }}</p>
      <p v-if="result.fields">The last good state is on show.</p>
    </div>
  </NoticeBox>
</template>
