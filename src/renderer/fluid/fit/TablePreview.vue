<script setup lang="ts">
import type { TextTable } from "../../../files/table/read-table";

/** The first rows as they were read. `used` are the columns that the fit takes. */
defineProps<{ table: TextTable; used: readonly (number | undefined)[] }>();
const SHOWN_ROWS = 3;
</script>

<template>
  <div class="preview" tabindex="0" role="region" aria-label="The first rows of the table">
    <table>
      <thead>
        <tr>
          <th v-for="({ name, unit }, k) in table.columns" :key="k" :class="{ used: used.includes(k) }">
            {{ name || `Column ${k + 1}` }} <span class="muted">{{ unit }}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(line, row) in table.lines.slice(0, SHOWN_ROWS)" :key="line">
          <td v-for="({ cells }, k) in table.columns" :key="k" :class="{ used: used.includes(k) }">
            {{ cells[row].slice(0, 40) }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.preview {
  flex: none;
  padding: 8px 16px;
  overflow-x: auto;
  border-top: 1px solid var(--border);
}

table {
  border-collapse: collapse;
  color: var(--text-muted);
  font-size: var(--text-small);
  font-variant-numeric: tabular-nums;
}

th,
td {
  padding: 2px 10px;
  text-align: right;
  white-space: nowrap;
}

th span {
  font-weight: 400;
}

.used {
  background: var(--surface-selected);
  color: var(--text);
}
</style>
