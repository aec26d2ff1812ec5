<script setup lang="ts">
import type { Column } from "../../solver/result";
import { formatNumber } from "../../solver/units";
import QuantityChoice from "../dock/QuantityChoice.vue";
import { useShown } from "../state/shown";
import { useDesign } from "./store";

const design = useDesign();
const shown = useShown();

/** The greatest first. Each bar starts from the middle of its track, and the longest reaches an end. */
function barsOf({ name }: Column): { label: string; text: string; style: Record<string, string> }[] {
  const { columns, rows } = shown.tables.influence;
  const column = columns.findIndex((each) => each.name === name);
  const sizeOf = (row: (typeof rows)[number]): number => Math.abs(Number(row[column]));
  const largest = Math.max(...rows.map(sizeOf)) || 1;
  return rows
    .toSorted((a, b) => sizeOf(b) - sizeOf(a))
    .map((row) => {
      const [share, width] = [Number(row[column]), (50 * sizeOf(row)) / largest];
      return {
        label: design.labelOf(String(row[1])),
        text: row[column] === null ? "none" : `${share > 0 ? "+" : ""}${formatNumber(share, 3)} %`,
        style: { width: `${width}%`, marginLeft: `${share < 0 ? 50 - width : 50}%` },
      };
    });
}
</script>

<template>
  <QuantityChoice v-slot="{ column }" :columns="shown.tables.influence.columns.slice(2)">
    <div class="influence" role="group" aria-label="What matters most" tabindex="0">
      <table>
        <caption class="muted">
          How
          {{
            column.title
          }}
          changes when each number rises by 1 %
        </caption>
        <tbody>
          <tr v-for="{ label, text, style } in barsOf(column)" :key="label">
            <th scope="row">{{ label }}</th>
            <td class="share">{{ text }}</td>
            <td class="track"><div class="bar" :style /></td>
          </tr>
        </tbody>
      </table>
    </div>
  </QuantityChoice>
</template>

<style scoped>
.influence {
  padding: 0 var(--gutter) var(--gutter);
  overflow: auto;
}

table {
  width: 100%;
  border-spacing: 0;
  white-space: nowrap;
}

caption,
th {
  padding: 4px 0;
  font-weight: 400;
  text-align: left;
}

.share {
  padding: 0 16px;
  font-variant-numeric: tabular-nums;
  font-weight: 550;
  text-align: right;
}

.track {
  width: 100%;
  background: linear-gradient(var(--border), var(--border)) center / 1px 100% no-repeat;
}

.bar {
  height: 12px;
  border-radius: 2px;
  background: var(--accent);
}
</style>
