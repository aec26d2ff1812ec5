<script setup lang="ts">
import { computed } from "vue";
import type { Estimate, Fit } from "../../../solver/rheology/fit/fit";
import type { MasterCurve } from "../../../solver/rheology/fit/master-curve";
import { shiftConstants } from "../../../solver/rheology/fit/result";
import { parameterLabel } from "../../../solver/rheology/schema";
import { formatNumber, formatValue } from "../../../solver/units";
import MathSymbol from "../../controls/MathSymbol.vue";

const { fit, master } = defineProps<{ fit: Fit; master?: MasterCurve }>();

function certainty({ value, standardError, determined, atLimit }: Estimate): string {
  if (atLimit) return "at its limit";
  if (standardError === undefined) return "assumed";
  return determined ? `± ${formatNumber((100 * standardError) / value, 2)} %` : "not determined";
}

const inSi = (value: number, unit?: string): string => formatValue(Number(value.toPrecision(4)), unit, "si", 4);

const rows = computed(() => [
  ...fit.estimates.map((estimate) => {
    const { title, symbol = "", unit } = parameterLabel(fit.fluid.model, estimate.name);
    return {
      title: estimate.mode ? `Mode ${estimate.mode}` : title,
      symbol,
      text: inSi(estimate.value, unit),
      certainty: certainty(estimate),
      determined: estimate.determined,
    };
  }),
  ...Object.values(master ? shiftConstants(master.shift) : {}).map(({ title, symbol = "", value, unit }) => ({
    title,
    symbol,
    text: inSi(value, unit),
    certainty: "",
    determined: true,
  })),
]);
</script>

<template>
  <table aria-label="Fitted parameters">
    <tbody>
      <tr v-for="(row, k) in rows" :key="k">
        <th scope="row" class="muted">{{ row.title }} <MathSymbol :symbol="row.symbol" /></th>
        <td>{{ row.text }}</td>
        <td class="certainty" :class="row.determined ? 'muted' : 'open'">{{ row.certainty }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  margin-top: 6px;
  border-collapse: collapse;
  font-variant-numeric: tabular-nums;
}

th {
  padding: 2px 0;
  font-weight: 400;
  text-align: left;
}

td {
  padding: 2px 0 2px 10px;
  text-align: right;
  white-space: nowrap;
}

.certainty {
  font-size: var(--text-small);
}

.open {
  color: var(--warning);
}
</style>
