<script setup lang="ts">
import { reactive } from "vue";
import HoverTip from "../controls/HoverTip.vue";
import MathSymbol from "../controls/MathSymbol.vue";
import UnitName from "../controls/UnitName.vue";
import type { NumberRow } from "./rows";

defineProps<{ rows: readonly NumberRow[] }>();
const explained = reactive(new Set<string>());
</script>

<template>
  <table class="number-table">
    <tbody v-for="row in rows" :key="row.name">
      <tr>
        <th scope="row">
          <HoverTip :text="explained.has(row.name) ? undefined : row.details[0]" side="left">
            <button
              type="button"
              :aria-expanded="explained.has(row.name)"
              @click="explained.delete(row.name) || explained.add(row.name)"
            >
              {{ row.title }}<template v-if="row.symbol">&nbsp;<MathSymbol :symbol="row.symbol" /></template>
            </button>
          </HoverTip>
        </th>
        <td class="value">
          <strong>{{ row.value }}</strong>
          <span v-if="row.error" class="muted">{{ ` ± ${row.error}` }}</span>
          <template v-if="row.unit">{{ " " }}<UnitName :name="row.unit" :si="row.si" /></template>
        </td>
        <td v-if="$slots.action" class="action"><slot name="action" :row /></td>
      </tr>
      <tr v-if="explained.has(row.name)">
        <td :colspan="$slots.action ? 3 : 2" class="muted details">
          <p v-for="sentence in row.details" :key="sentence">{{ sentence }}</p>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.number-table {
  width: 100%;
  margin-top: -4px;
  border-collapse: collapse;
}

th,
td {
  padding: 0;
  vertical-align: baseline;
}

th button {
  width: 100%;
  padding: 4px 8px 4px 0;
  border-radius: 4px;
  color: var(--text-muted);
  font-weight: 400;
  line-height: 16px;
  text-align: left;
  overflow-wrap: anywhere;

  &:hover,
  &[aria-expanded="true"] {
    color: var(--text);
  }
}

.value {
  font-variant-numeric: tabular-nums;
  text-align: right;
  white-space: nowrap;

  strong {
    font-weight: 550;
  }
}

.action {
  --control-height: 22px;
  width: 1px;
  padding-left: 2px;
  line-height: 0;
  vertical-align: top;
}

.details p {
  padding: 1px 0 1px 8px;
  border-left: 2px solid var(--border);
  font-size: var(--text-small);
  overflow-wrap: anywhere;
}
</style>
