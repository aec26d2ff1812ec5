<script setup lang="ts">
import { Table2, X } from "lucide-vue-next";
import { computed, defineAsyncComponent, shallowRef } from "vue";
import type { FunctionKind, FunctionTable } from "../../solver/numerics/function-field";
import IconButton from "../controls/IconButton.vue";
import { useCaseForm, type FieldProps } from "./case-form";
import FieldBox from "./FieldBox.vue";
import FieldRow from "./FieldRow.vue";
import FunctionPlot from "./FunctionPlot.vue";
import { samplingAt } from "./spans";

const TableDialog = defineAsyncComponent(() => import("./TableDialog.vue"));

const props = defineProps<FieldProps>();
const form = useCaseForm();

/** An expression longer than this gets a line of its own. */
const SHORT = 12;

const source = computed(() => form.value(props.path));
const table = computed(() => (Array.isArray(source.value) ? (source.value as FunctionTable) : undefined));
const sampling = computed(() => samplingAt(props.path, props.node));
/** What the table dialog starts from, while it is open. */
const editing = shallowRef<string | FunctionTable>();
const field = computed(() => {
  const hint = `A number, or an expression in ${props.node.variables?.join(", ")}.`;
  return { ...props, node: { ...props.node, description: `${props.node.description ?? ""} ${hint}`.trim() } };
});

/** Several lines pasted into the box are a table. */
function paste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData("text") ?? "";
  if (!props.node.interpolation || !text.trim().includes("\n")) return;
  event.preventDefault();
  editing.value = text;
}

function accept(rows: FunctionTable): void {
  editing.value = undefined;
  form.set(props.path, rows);
}
</script>

<template>
  <FieldRow :field :wide="typeof source === 'string' && source.length > SHORT">
    <template v-if="table">
      <button
        type="button"
        class="control row"
        :aria-label="`${label}: a table of ${table.length} rows`"
        @click="editing = table"
      >
        <Table2 class="muted" aria-hidden="true" /> {{ table.length }} rows
      </button>
      <IconButton
        :icon="X"
        :label="`Remove the table of ${label}`"
        @click="form.set(path, optional ? undefined : table[0]?.[1])"
      />
    </template>
    <template v-else>
      <FieldBox v-bind="props" @paste="paste" />
      <IconButton v-if="node.interpolation" :icon="Table2" :label="`${label} from a table`" @click="editing = ''" />
    </template>
    <TableDialog
      v-if="editing !== undefined"
      :label
      :kind="node as FunctionKind"
      :unit="node.unit"
      :initial="editing"
      @close="editing = undefined"
      @accept="accept"
    />
    <template #below><FunctionPlot v-if="sampling" :sampling :label /></template>
  </FieldRow>
</template>
