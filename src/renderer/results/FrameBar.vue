<script setup lang="ts">
import { useIntervalFn } from "@vueuse/core";
import { Pause, Pin, Play } from "lucide-vue-next";
import { computed, watch } from "vue";
import { frameTime } from "../../figure/film";
import { framesOf, nearestFrame, valueLabel } from "../../figure/sources";
import { plainText } from "../../figure/text/markup";
import type { Figure } from "../../solver/figures";
import type { Result } from "../../solver/result";
import { unitsOf } from "../../solver/units";
import IconButton from "../controls/IconButton.vue";
import SliderField from "../controls/SliderField.vue";
import { useWorkbench } from "../state/workbench";
import MarkupText from "./MarkupText.vue";
import { useResults } from "./store";

/** Steps through the stored frames of a sweep, or plays those of a flow in time. */
const { figure, result, series, held } = defineProps<{
  figure: Figure;
  result: Result;
  series: NonNullable<Result["series"]>;
  /** A dialog is open, and is about the frame on show. */
  held: boolean;
}>();

const results = useResults();
const workbench = useWorkbench();
const frames = computed(() => framesOf(result));
const isPinned = computed(() => figure.frame !== undefined);
const current = computed(() => nearestFrame(result, results.atSlider(figure).frame) ?? frames.value[0]);
const label = computed(() => valueLabel(series.parameter, current.value.value, unitsOf(results.sources.input)));

const position = computed({
  get: () => (frames.value.includes(current.value) ? frames.value.indexOf(current.value) : frames.value.length - 1),
  set(index) {
    const frame = frames.value[index];
    workbench.frame = frame === series.frames.at(-1) ? undefined : series.frames.indexOf(frame);
    if (isPinned.value) results.save({ ...figure, frame: frame.value });
  },
});
watch(current, (frame) => isPinned.value && (workbench.frame = series.frames.indexOf(frame)), { immediate: true });

const { isActive, pause, resume } = useIntervalFn(
  () => (position.value + 1 < frames.value.length && !isPinned.value ? position.value++ : pause()),
  () => frameTime(frames.value.length),
  { immediate: false },
);
watch(() => held, pause);

function play(): void {
  if (position.value === frames.value.length - 1) position.value = 0;
  resume();
}
</script>

<template>
  <div class="row frame-bar">
    <IconButton
      :icon="isActive ? Pause : Play"
      :label="isActive ? 'Pause' : 'Play'"
      :disabled="isPinned"
      @click="isActive ? pause() : play()"
    />
    <SliderField
      v-model="position"
      label="Frame"
      :min="0"
      :max="frames.length - 1"
      :step="1"
      :aria-valuetext="plainText(label)"
      @start="pause"
    />
    <MarkupText class="truncate value" :markup="label" />
    <IconButton
      :icon="Pin"
      label="Keep this figure at this frame"
      :pressed="isPinned"
      @click="results.save({ ...figure, frame: isPinned ? undefined : current.value })"
    />
  </div>
</template>

<style scoped>
.frame-bar {
  flex: none;
  gap: 10px;
  height: 38px;
  padding: 0 8px;
  border-top: 1px solid var(--border);
  background: var(--surface);
}

.value {
  flex: none;
  min-width: 96px;
  max-width: 220px;
  font-variant-numeric: tabular-nums;
}
</style>
