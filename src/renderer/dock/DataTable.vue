<script setup lang="ts">
import { useElementSize, useScroll } from "@vueuse/core";
import { computed, useTemplateRef } from "vue";
import { shownColumns, type ShownColumn } from "../../figure/columns";
import type { Cell, Table } from "../../solver/result";
import { formatNumber, inUnit, type UnitSystem } from "../../solver/units";
import MathSymbol from "../controls/MathSymbol.vue";

/** Only the rows in view are made, so that a table may be of any length. */
const { table, units } = defineProps<{ table: Table; units: UnitSystem }>();

const ROW_HEIGHT = 24;
const SPARE_ROWS = 8;
const view = useTemplateRef("view");
const { y } = useScroll(view);
const { height } = useElementSize(view);

const columns = computed(() => shownColumns(table, units));
const first = computed(() => Math.max(0, Math.floor(y.value / ROW_HEIGHT) - SPARE_ROWS));
const rows = computed(() =>
  table.rows.slice(first.value, first.value + Math.ceil(height.value / ROW_HEIGHT) + 2 * SPARE_ROWS),
);

const show = (cell: Cell, { shown }: ShownColumn): string =>
  typeof cell === "number" ? formatNumber(inUnit(cell, shown), 6) : (cell ?? "–");
</script>

<template>
  <div
    ref="view"
    class="data-table"
    tabindex="0"
    role="group"
    :aria-label="table.title"
    :style="{ '--row': `${ROW_HEIGHT}px` }"
  >
    <table :aria-rowcount="table.rows.length + 1">
      <thead>
        <tr>
          <th v-for="column in columns" :key="column.name" scope="col" :class="{ text: column.isText }">
            {{ column.title }}
            <MathSymbol v-if="column.symbol && column.symbol !== column.title" :symbol="column.symbol" />
            {{ column.shown.name && `(${column.shown.name})` }}
          </th>
          <td class="rest" />
        </tr>
      </thead>
      <tbody>
        <tr aria-hidden="true" :style="{ height: `${first * ROW_HEIGHT}px` }" />
        <tr v-for="(row, offset) in rows" :key="first + offset" :aria-rowindex="first + offset + 2">
          <td v-for="column in columns" :key="column.index" :class="{ text: column.isText }">
            {{ show(row[column.index], column) }}
          </td>
          <td class="rest" />
        </tr>
        <tr
          aria-hidden="true"
          :style="{ height: `${Math.max(0, table.rows.length - first - rows.length) * ROW_HEIGHT}px` }"
        />
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.data-table {
  overflow: auto;
  overflow-anchor: none;
}

table {
  min-width: 100%;
  border-spacing: 0;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

th,
td {
  min-width: 104px;
  height: var(--row);
  padding: 0 16px;
  border-bottom: 1px solid var(--border);
  text-align: right;
}

.rest {
  width: 100%;
  min-width: 0;
  padding: 0;
}

.text,
th {
  font-variant-numeric: normal;
}

.text {
  text-align: left;
}

thead tr > * {
  position: sticky;
  top: 0;
  background: var(--surface-canvas);
  color: var(--text-muted);
  font-weight: 500;
}

tbody tr:hover {
  background: var(--surface-control);
}
</style>
