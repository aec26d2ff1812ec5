<script setup lang="ts">
import { Check } from "lucide-vue-next";
import { computed } from "vue";
import { formatValue } from "../../solver/units";
import TextButton from "../controls/TextButton.vue";
import DataTable from "../dock/DataTable.vue";
import { useRun } from "../state/run";
import { useShown } from "../state/shown";
import { useDesign } from "./store";

const design = useDesign();
const run = useRun();
const shown = useShown();

/** The trials' columns, after their number, are the varied numbers in the order of the optimum's rows. */
const best = computed(() =>
  (shown.tables.optimum?.rows ?? []).map(([, value, from, to], k) => {
    const { title, unit } = shown.tables.trials.columns[k + 1];
    const show = (number: unknown, digits: number): string => formatValue(Number(number), unit, shown.units, digits);
    const flat = typeof to === "number" && show(from, 3) !== show(to, 3) && `${show(from, 3)} to ${show(to, 3)}`;
    return { title, value: show(value, 5), flat };
  }),
);
/** While they come in, the latest is at the top. */
const table = computed(() => {
  const { trials } = shown.tables;
  return run.running ? { ...trials, rows: trials.rows.toReversed() } : trials;
});
</script>

<template>
  <div class="trials">
    <section v-if="best.length > 0" class="stack best" aria-label="Best design" tabindex="0">
      <h3>{{ run.shown?.result.status === "converged" ? "Best design" : "Best so far" }}</h3>
      <p v-for="{ title, value, flat } in best" :key="title">
        {{ title }} = <strong>{{ value }}</strong>
        <span v-if="flat" class="muted flat">Within 0.1 % of the best from {{ flat }}</span>
      </p>
      <TextButton :icon="Check" :disabled="run.running" @click="design.takeBest">Take it into the case</TextButton>
    </section>
    <DataTable :table :units="shown.units" />
  </div>
</template>

<style scoped>
.trials {
  display: flex;
}

.trials > :last-child {
  flex: 1;
  min-width: 0;
}

.best {
  flex: none;
  width: 220px;
  padding: 4px var(--gutter) var(--gutter);
  overflow: auto;
  border-right: 1px solid var(--border);
}

h3 {
  font-size: var(--text-normal);
}

.flat {
  display: block;
  font-size: var(--text-small);
}
</style>
