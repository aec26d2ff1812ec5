<script setup lang="ts">
import { Copy } from "lucide-vue-next";
import { computed } from "vue";
import { runTable } from "../../files/export/runs";
import EmptyState from "../controls/EmptyState.vue";
import IconButton from "../controls/IconButton.vue";
import MathSymbol from "../controls/MathSymbol.vue";
import { toast } from "../controls/toasts";
import { useResults } from "../results/store";
import { useDocument } from "../state/document";
import { host } from "../state/host";

const document = useDocument();
const results = useResults();

const table = computed(() => document.study && runTable(document.study, results.sources));
const groups = computed(() => [
  {
    heading: table.value?.differences.length ? "What differs" : "The cases are the same",
    rows: table.value?.differences ?? [],
  },
  { heading: "Numbers", rows: table.value?.numbers ?? [] },
]);

async function copy(): Promise<void> {
  const rows = groups.value.flatMap(({ rows }) =>
    rows.map(({ title, cells }) => [title, ...cells.map(({ text }) => text)]),
  );
  // A name that a spreadsheet would run as a formula stays text.
  const cell = (text: string): string => text.replace(/\s/g, " ").replace(/^(?=[=+@]|-\D)/, "'");
  await host.copyText([["", ...(table.value?.names ?? [])], ...rows].map((row) => row.map(cell).join("\t")).join("\n"));
  toast("Copied the table");
}
</script>

<template>
  <div v-if="table" class="runs" tabindex="0" role="group" aria-label="Runs side by side">
    <Teleport defer to="#dock-tools"><IconButton :icon="Copy" label="Copy the table" @click="copy" /></Teleport>
    <table>
      <thead>
        <tr>
          <td />
          <th v-for="(name, k) in table.names" :key="k" scope="col">{{ name }}</th>
          <td class="rest" />
        </tr>
      </thead>
      <tbody v-for="{ heading, rows } in groups" :key="heading">
        <tr>
          <th class="heading" scope="rowgroup" :colspan="table.names.length + 2">{{ heading }}</th>
        </tr>
        <tr v-for="({ title, symbol, cells }, index) in rows" :key="index">
          <th scope="row">{{ title }} <MathSymbol v-if="symbol && symbol !== title" :symbol /></th>
          <td v-for="({ text, change }, k) in cells" :key="k">
            {{ text }} <span v-if="change" class="muted change">{{ change }}</span>
          </td>
          <td class="rest" />
        </tr>
      </tbody>
    </table>
  </div>
  <EmptyState v-else title="One run so far" text="Change the case and run it, and the two stand side by side here." />
</template>

<style scoped>
.runs {
  overflow: auto;
}

table {
  min-width: 100%;
  border-spacing: 0;
  white-space: nowrap;
}

th,
td {
  min-width: 140px;
  height: 24px;
  padding: 0 16px;
  border-bottom: 1px solid var(--border);
  font-weight: 400;
  text-align: left;
}

td {
  font-variant-numeric: tabular-nums;
}

thead tr > * {
  position: sticky;
  top: 0;
  background: var(--surface-canvas);
  font-weight: 600;
}

.heading {
  color: var(--text-muted);
  font-weight: 500;
}

th[scope="row"] {
  padding-left: 28px;
}

.change {
  margin-left: 6px;
}

.rest {
  width: 100%;
  min-width: 0;
  padding: 0;
}

tbody tr:hover {
  background: var(--surface-control);
}
</style>
