<script setup lang="ts">
import { computed, inject, ref } from "vue";
import { formatValue } from "../../solver/units";
import { UNIT_SYSTEM } from "../controls/context";
import { orMistake } from "../state/mistake";
import { sampleFunction, variableUnit, type Sampling } from "./sample-function";

/** A small plot of what a function field understood. */
const { sampling, height = 38 } = defineProps<{ sampling: Sampling; label: string; height?: number }>();

const curve = computed(() => {
  const found = orMistake(() => sampleFunction(sampling));
  return found instanceof Error ? undefined : found;
});
const along = computed(() => sampling.spans[0]);
const across = computed(() => sampling.spans.at(1));
const system = inject(UNIT_SYSTEM, ref("none"));
const short = (value: number, unit = sampling.unit): string =>
  formatValue(value, value ? unit : undefined, system.value, 3);
</script>

<template>
  <div
    v-if="curve"
    class="muted function-plot"
    role="img"
    :aria-label="`${label}: from ${short(curve.low)} to ${short(curve.high)}`"
  >
    <div class="values">
      <span>{{ short(curve.high) }}</span><span>{{ short(curve.low) }}</span>
    </div>
    <svg viewBox="0 0 1 1" preserveAspectRatio="none" :height>
      <path v-for="(line, index) in curve.lines" :key="index" :d="line" :opacity="(index + 1) / curve.lines.length" />
      <path :d="curve.dots" class="dots" />
    </svg>
    <div class="arguments">
      <span>{{ short(along.from, variableUnit(along.variable)) }}</span>
      <span>{{ along.variable }}{{ across ? `, at five values of ${across.variable}` : "" }}</span>
      <span>{{ short(along.to, variableUnit(along.variable)) }}</span>
    </div>
  </div>
</template>

<style scoped>
.function-plot {
  display: grid;
  grid-template-columns: minmax(26px, auto) minmax(0, 1fr);
  gap: 2px 6px;
  padding: 5px 2px 4px 0;
  font-size: 10px;
  line-height: 1;
}

.values,
.arguments {
  display: flex;
  justify-content: space-between;
}

.values {
  flex-direction: column;
  text-align: right;
}

.arguments {
  grid-column: 2;
}

svg {
  width: 100%;
  overflow: visible;
  border: solid var(--border-strong);
  border-width: 0 0 1px 1px;
}

path {
  fill: none;
  stroke: var(--accent-text);
  stroke-width: 1.5;
  stroke-linecap: round;
  stroke-linejoin: round;
  vector-effect: non-scaling-stroke;
}

.dots {
  stroke-width: 5;
}
</style>
