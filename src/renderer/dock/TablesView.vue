<script setup lang="ts">
import { Copy, Download } from "lucide-vue-next";
import { computed, ref } from "vue";
import { newProject } from "../../files/project/project";
import EmptyState from "../controls/EmptyState.vue";
import IconButton from "../controls/IconButton.vue";
import SelectField from "../controls/SelectField.vue";
import { toast } from "../controls/toasts";
import { host } from "../state/host";
import { useRun } from "../state/run";
import { useShown } from "../state/shown";
import DataTable from "./DataTable.vue";

const run = useRun();
const shown = useShown();

const options = computed(() =>
  Object.entries(shown.tables)
    .filter(([, table]) => table.rows.length > 0)
    .map(([value, table]) => ({ value, label: table.title })),
);
const chosen = ref<string>();
/** The table of the solver's own steps is the least likely to be wanted. */
const name = computed(() => {
  const names = options.value.map(({ value }) => value);
  return [chosen.value, "sweep", "history", ...names.filter((each) => each !== "residuals"), "residuals"].find(
    (each) => each && names.includes(each),
  );
});

/** A project of the tables alone, as they are on show: they may be those of one frame. */
function request(): Parameters<typeof host.copy> {
  const { case: input, result } = run.shown!;
  const tabled = { status: result.status, reached: result.reached, warnings: [], quantities: {}, tables: shown.tables };
  return [
    { ...newProject(input), run: { id: crypto.randomUUID(), case: input, result: tabled } },
    { format: "csv", table: name.value },
  ];
}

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
