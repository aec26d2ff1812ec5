<script setup lang="ts">
import { computed } from "vue";
import { formatNumber } from "../../solver/units";
import HoverTip from "../controls/HoverTip.vue";
import PanelSection from "../controls/PanelSection.vue";
import SelectField from "../controls/SelectField.vue";
import { gradeColour, GRADES, MEASURES, type Measure } from "./grades";
import { useMeshing } from "./store";

const meshing = useMeshing();

const COLOURINGS = [
  { value: "none", label: "No colour" },
  ...Object.entries(MEASURES).map(([value, { title }]) => ({ value, label: title })),
];

const rows = computed(() =>
  Object.entries(meshing.survey?.quantities ?? {})
    .filter(([name]) => name !== "area")
    .map(([name, { title, definition, value, unit = "" }]) => ({
      title,
      definition,
      text: Number.isInteger(value) ? value.toLocaleString("en") + unit : formatNumber(value, 3) + unit,
      isWrong: name === "invalidCells" && value > 0,
    })),
);

const measure = computed(() => MEASURES[meshing.measure ?? "jacobian"]);
/** Heights go by the logarithm, since the few worst cells matter most. */
const bars = computed(() => {
  const counts = meshing.survey?.histograms[meshing.measure ?? "jacobian"] ?? [];
  const edge = (grade: number): string => formatNumber((grade * measure.value.best) / GRADES, 2) + measure.value.unit;
  return counts.map((count, grade) => ({
    title: `${count} from ${edge(grade)} to ${edge(grade + 1)}`,
    style: {
      height: `${(100 * Math.log1p(count)) / Math.log1p(Math.max(...counts))}%`,
      background: gradeColour(grade),
    },
  }));
});
</script>

<template>
  <PanelSection title="Quality" role="region" aria-label="Quality" :aria-busy="meshing.isBusy">
    <SelectField
      label="Colour by"
      :options="COLOURINGS"
      :model-value="meshing.measure ?? 'none'"
      @update:model-value="meshing.measure = $event === 'none' ? undefined : ($event as Measure)"
    />
    <template v-if="meshing.survey">
      <div class="histogram" role="img" :aria-label="`Histogram: ${measure.title}`">
        <span v-for="(bar, grade) in bars" :key="grade" v-bind="bar" />
      </div>
      <p class="row spread muted axis">
        <span>0</span><span>{{ measure.title }}</span
        ><span>{{ measure.best }}{{ measure.unit }}</span>
      </p>
      <dl class="stack">
        <div v-for="{ title, definition, text, isWrong } in rows" :key="title" class="row spread">
          <HoverTip :text="definition"
            ><dt class="muted">{{ title }}</dt></HoverTip
          >
          <dd :class="{ wrong: isWrong }">{{ text }}</dd>
        </div>
      </dl>
    </template>
  </PanelSection>
</template>

<style scoped>
.histogram {
  display: flex;
  align-items: end;
  gap: 1px;
  height: 64px;
  margin-top: 6px;
  border-bottom: 1px solid var(--border-strong);

  span {
    flex: 1;
    border-radius: 2px 2px 0 0;
    box-shadow: inset 0 0 0 1px rgb(20 30 50 / 16%);
  }
}

.spread {
  justify-content: space-between;
  font-variant-numeric: tabular-nums;
}

.axis {
  margin: -3px 0 6px;
  font-size: var(--text-small);
}

.wrong {
  color: var(--danger);
  font-weight: 600;
}
</style>
