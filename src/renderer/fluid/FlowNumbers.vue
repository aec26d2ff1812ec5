<script setup lang="ts">
import { computed } from "vue";
import type { FlowScales } from "../../solver/problem/scales";
import { formatNumber, formatValue } from "../../solver/units";
import PanelSection from "../controls/PanelSection.vue";
import { useDocument } from "../state/document";

const { scales } = defineProps<{ scales: FlowScales }>();
const document = useDocument();

function brief(value: number): string {
  if (value === Infinity) return "∞";
  return value >= 1e5 ? value.toExponential(1).replace("+", "") : formatNumber(Number(value.toPrecision(3)));
}

const numbers = computed(() =>
  [
    { title: "Reynolds", formula: "ρUL/η", value: scales.reynolds },
    { title: "Weissenberg", formula: "λU/L", value: scales.weissenberg },
    { title: "Elasticity", formula: "Wi/Re", value: scales.elasticity },
  ].map((number) => ({
    ...number,
    text: brief(number.value),
  })),
);
const used = computed(() =>
  [
    { symbol: "L", unit: "m", ...scales.length },
    { symbol: "U", unit: "m/s", ...scales.velocity },
    { symbol: "η", unit: "Pa·s", ...scales.viscosity },
    { symbol: "λ", unit: "s", ...scales.relaxationTime },
  ].filter(({ value }) => value > 0),
);
</script>

<template>
  <PanelSection title="This flow">
    <div class="numbers">
      <div v-for="{ title, formula, text } in numbers" :key="title" role="group" :aria-label="`${title} number`">
        <span class="muted">{{ title }}</span>
        <strong class="truncate">{{ text }}</strong>
        <span class="muted">{{ formula }}</span>
      </div>
    </div>
    <dl class="scales">
      <template v-for="{ symbol, unit, value, meaning } in used" :key="symbol">
        <dt>
          <i class="muted">{{ symbol }}</i> {{ formatValue(value, unit, document.units, 3) }}
        </dt>
        <dd class="muted">{{ meaning }}</dd>
      </template>
    </dl>
  </PanelSection>
</template>

<style scoped>
.numbers {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 4px;
  font-size: var(--text-small);

  > div {
    display: grid;
    padding: 6px 8px;
    border-radius: var(--radius);
    background: var(--surface-control);
  }

  strong {
    font-size: var(--text-large);
    font-variant-numeric: tabular-nums;
  }
}

.scales {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 4px 12px;
  margin-top: 4px;

  i {
    display: inline-block;
    width: 12px;
  }
}
</style>
