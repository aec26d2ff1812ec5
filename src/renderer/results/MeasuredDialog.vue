<script setup lang="ts">
import { computed, ref } from "vue";
import { figureAxes } from "../../figure/axes";
import type { DecimalMark } from "../../files/table/numbers";
import { readTable } from "../../files/table/read-table";
import type { FileContent } from "../../host/api";
import { MAXIMUM_ITEMS, type PlotFigure } from "../../solver/figures";
import ModalDialog from "../controls/ModalDialog.vue";
import NoticeBox from "../controls/NoticeBox.vue";
import PropertyRow from "../controls/PropertyRow.vue";
import SelectField from "../controls/SelectField.vue";
import TextButton from "../controls/TextButton.vue";
import TextField from "../controls/TextField.vue";
import { useDocument } from "../state/document";
import { attempt } from "./attempt";
import FigureView from "./FigureView.vue";
import { measuredPoints } from "./measured";
import { useResults } from "./store";

/** Shows the points of a table over a plot, and lets the user say which columns they are. */
const { file, figure } = defineProps<{ file: FileContent; figure: PlotFigure }>();
const emit = defineEmits<{ close: [] }>();

const NONE = -1;
const DECIMAL_MARKS = [
  { value: "auto", label: "As in the file" },
  { value: "point", label: "Point" },
  { value: "comma", label: "Comma" },
] as const;

const document = useDocument();
const results = useResults();
const table = attempt(() => readTable(file.bytes, file.name));
const columns = (table.value?.columns ?? []).flatMap(({ name, unit, numeric }, value) =>
  numeric ? { value, label: `${name || `Column ${value + 1}`}${unit && ` (${unit})`}` } : [],
);
const x = ref(columns[0]?.value);
const y = ref(columns[1]?.value ?? x.value);
const error = ref(columns.slice(2).find(({ label }) => /err|uncertain|std|sigma|±/i.test(label))?.value ?? NONE);
const decimal = ref<DecimalMark | "auto">("auto");
const label = ref(file.name.replace(/\.[^.]*$/, ""));

const overlaid = computed(() => {
  const { value: source } = table;
  if (!source) return { problem: table.problem };
  return attempt((): PlotFigure => {
    const axes = figureAxes(results.atSlider(figure), results.sources);
    const mark = decimal.value === "auto" ? undefined : decimal.value;
    const errorColumn = error.value === NONE ? undefined : error.value;
    const points = measuredPoints(
      source,
      { column: x.value, ...axes.x },
      { column: y.value, ...axes.y },
      errorColumn,
      mark,
    );
    return {
      ...figure,
      measured: [...(figure.measured ?? []), { label: label.value.slice(0, 200), points }].slice(-MAXIMUM_ITEMS),
    };
  });
});

function accept(): void {
  if (overlaid.value.value) results.save(overlaid.value.value);
  emit("close");
}
</script>

<template>
  <ModalDialog title="Measured points" :width="table.value ? 860 : 440" @close="emit('close')">
    <div v-if="table.value" class="measured">
      <FigureView
        v-if="overlaid.value"
        still
        :figure="results.atSlider(overlaid.value)"
        :run="results.subject"
        :named-runs="document.namedRuns"
      />
      <div v-else>
        <NoticeBox tone="error">{{ overlaid.problem }}</NoticeBox>
      </div>
      <div class="stack">
        <PropertyRow label="Name"><TextField v-model="label" label="Name" /></PropertyRow>
        <PropertyRow label="Horizontal"><SelectField v-model="x" label="Horizontal" :options="columns" /></PropertyRow>
        <PropertyRow label="Vertical"><SelectField v-model="y" label="Vertical" :options="columns" /></PropertyRow>
        <PropertyRow label="Error bars"
          ><SelectField v-model="error" label="Error bars" :options="[{ value: NONE, label: 'None' }, ...columns]"
        /></PropertyRow>
        <PropertyRow label="Decimal mark"
          ><SelectField v-model="decimal" label="Decimal mark" :options="DECIMAL_MARKS"
        /></PropertyRow>
        <p class="muted">
          Numbers are read as the axes show them, unless the case is in SI and a heading states a unit.
        </p>
        <NoticeBox v-for="warning in table.value.warnings" :key="warning" tone="warning">{{ warning }}</NoticeBox>
      </div>
    </div>
    <NoticeBox v-else tone="error">{{ table.problem }}</NoticeBox>
    <template #footer>
      <TextButton @click="emit('close')">Cancel</TextButton>
      <TextButton variant="primary" autofocus :disabled="!overlaid.value" @click="accept">Add points</TextButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.measured {
  display: grid;
  grid-template-rows: 340px;
  grid-template-columns: minmax(0, 1fr) 260px;
  gap: 16px;
}
</style>
