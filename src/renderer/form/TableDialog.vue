<script setup lang="ts">
import { FolderOpen } from "lucide-vue-next";
import { computed, reactive, ref, watch } from "vue";
import { MAXIMUM_TABLE_BYTES, readTable } from "../../files/table/read-table";
import { decodeText } from "../../files/text/decode";
import { checkSize } from "../../files/text/limit";
import type { FileContent } from "../../host/api";
import { faultsOf } from "../../solver/case/messages";
import { InputError } from "../../solver/errors";
import { functionField, type FunctionKind, type FunctionTable } from "../../solver/numerics/function-field";
import ModalDialog from "../controls/ModalDialog.vue";
import NoticeBox from "../controls/NoticeBox.vue";
import PropertyRow from "../controls/PropertyRow.vue";
import SelectField from "../controls/SelectField.vue";
import TextButton from "../controls/TextButton.vue";
import { useDocument } from "../state/document";
import { useHook } from "../state/hooks";
import { host } from "../state/host";
import { orMistake } from "../state/mistake";
import { functionTable, tableText } from "./function-table";
import FunctionPlot from "./FunctionPlot.vue";
import { variableUnit } from "./sample-function";
import { asSentence } from "./words";

const { label, kind, unit, initial } = defineProps<{
  label: string;
  kind: FunctionKind;
  unit?: string;
  initial: string | FunctionTable;
}>();
const emit = defineEmits<{ close: []; accept: [rows: FunctionTable] }>();
const document = useDocument();

const variable = kind.variables[0];
const text = ref(typeof initial === "string" ? initial : tableText(initial));
/** Which of the columns of numbers hold the argument and the value. */
const places = reactive([0, 1]);

const table = computed(() => (text.value.trim() ? orMistake(() => readTable(text.value, "The table")) : undefined));
const read = computed(() => (table.value instanceof InputError ? undefined : table.value));
const columns = computed(() =>
  (read.value?.columns ?? [])
    .map(({ name, numeric }, index) => ({ index, numeric, label: name || `Column ${index + 1}` }))
    .filter(({ numeric }) => numeric)
    .map((column, value) => ({ ...column, value })),
);

/** A column that is named like the variable is the argument, wherever it stands. */
watch(
  () => columns.value.findIndex(({ label: name }) => name.toLowerCase() === variable),
  (named) => places.splice(0, 2, Math.max(named, 0), named > 0 ? 0 : 1),
  { immediate: true },
);

function understand(): FunctionTable | undefined {
  if (table.value instanceof InputError) throw table.value;
  if (!table.value) return undefined;
  if (columns.value.length < 2) throw new InputError("The table needs two columns of numbers.");
  const [argument, value] = [variableUnit(variable), unit].map((si, role) => ({
    index: (columns.value[places[role]] ?? columns.value[role]).index,
    unit: document.units === "none" ? undefined : si,
  }));
  const found = functionTable(table.value, argument, value);
  const { error } = functionField(kind).safeParse(found);
  if (error) throw new InputError(asSentence(faultsOf(error.issues)[0].problem));
  return found;
}

const outcome = computed(() => orMistake(understand));
const rows = computed(() => (Array.isArray(outcome.value) ? outcome.value : undefined));

const gaps = computed(() => (rows.value && read.value ? read.value.lines.length - rows.value.length : 0));

function load(file?: FileContent): void {
  if (!file) return;
  checkSize(file.bytes, MAXIMUM_TABLE_BYTES, file.name);
  text.value = decodeText(file.bytes);
}

const choose = async (): Promise<void> =>
  load(await host.chooseFile({ name: "Tables", extensions: ["csv", "tsv", "txt", "dat"] }));
useHook("drop", load);
</script>

<template>
  <ModalDialog :title="`${label} from a table`" :width="680" @close="emit('close')">
    <div class="halves">
      <textarea
        v-model="text"
        class="control"
        aria-label="Table"
        :placeholder="`Paste two columns, ${variable} and the value, or drop a file.`"
        rows="14"
        wrap="off"
        spellcheck="false"
        autofocus
      />
      <div class="stack">
        <template v-if="columns.length > 2 || read?.columns[0].name">
          <PropertyRow v-for="(name, role) in [variable, label]" :key="role" :label="name">
            <SelectField v-model="places[role]" :label="`Column of ${name}`" :options="columns" />
          </PropertyRow>
        </template>
        <template v-if="rows">
          <FunctionPlot
            :label
            :height="150"
            :sampling="{
              source: rows,
              kind,
              unit,
              spans: [{ variable, from: rows[0][0], to: rows[rows.length - 1][0] }],
            }"
          />
          <p class="muted">
            {{ rows.length }} rows, joined by
            {{ kind.interpolation === "spline" ? "a cubic spline" : "straight lines" }}.
          </p>
        </template>
        <NoticeBox v-if="outcome instanceof InputError" tone="error" role="alert">{{ outcome.message }}</NoticeBox>
        <NoticeBox v-if="gaps > 0" tone="warning"
          >{{ gaps === 1 ? "One row lacks" : `${gaps} rows lack` }} a number and will be left out.</NoticeBox
        >
        <NoticeBox v-for="warning in read?.warnings" :key="warning" tone="warning">{{ warning }}</NoticeBox>
      </div>
    </div>
    <template #footer>
      <TextButton class="file" :icon="FolderOpen" @click="choose">Read a file…</TextButton>
      <TextButton @click="emit('close')">Cancel</TextButton>
      <TextButton variant="primary" :disabled="!rows" @click="emit('accept', rows!)">Use this table</TextButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.halves {
  display: grid;
  grid-template-columns: 260px minmax(0, 1fr);
  gap: 16px;
}

textarea {
  font-family: var(--font-mono);
  resize: none;
}

.file {
  margin-right: auto;
}
</style>
