<script setup lang="ts">
import { Copy, Download } from "lucide-vue-next";
import { computed, ref } from "vue";
import EmptyState from "../controls/EmptyState.vue";
import IconButton from "../controls/IconButton.vue";
import SelectField from "../controls/SelectField.vue";
import { toast } from "../controls/toasts";
import { useDocument } from "../state/document";
import { host } from "../state/host";
import { useRun } from "../state/run";
import { useShown } from "../state/shown";
import DataTable from "./DataTable.vue";

const document = useDocument();
const run = useRun();
const shown = useShown();

const options = computed(() =>
  Object.entries(shown.tables)
    .filter(([, table]) => table.rows.length > 0)
    .map(([value, table]) => ({ value, label: table.title })),
);
const chosen = ref("sweep");
const name = computed(() => (options.value.find(({ value }) => value === chosen.value) ?? options.value.at(0))?.value);

/** The table as it is on show, which may be that of one frame. */
const request = (): Parameters<typeof host.copy> => [
  {
    ...document.project,
    namedRuns: [],
    run: {
      ...run.shown!,
      id: crypto.randomUUID(),
      result: { status: run.shown!.result.status, warnings: [], quantities: {}, tables: shown.tables },
    },
  },
  { format: "csv", table: name.value },
];

async function copy(): Promise<void> {
  await host.copy(...request());
  toast("Copied the table");
}

async function save(): Promise<void> {
  const fileName = await host.exportFile(...request());
  if (fileName) toast(`Exported ${fileName}`);
}
</script>

<template>
  <template v-if="name">
    <Teleport defer to="#dock-tools">
      <SelectField label="Table" :options :model-value="name" @update:model-value="chosen = $event!" />
      <IconButton :icon="Copy" label="Copy the table" @click="copy" />
      <IconButton :icon="Download" label="Save the table as CSV" @click="save" />
    </Teleport>
    <DataTable :key="name" :table="shown.tables[name]" :units="shown.units" />
  </template>
  <EmptyState v-else title="No tables" :text="run.shown ? 'This result has none.' : 'They come with the result.'" />
</template>
