<script setup lang="ts">
import { curveOf, numericColumns } from "../../figure/catalogue";
import { useShown } from "../state/shown";
import QuantityChoice from "./QuantityChoice.vue";
import TablePlot from "./TablePlot.vue";

const shown = useShown();
</script>

<template>
  <QuantityChoice v-slot="{ column }" :columns="numericColumns(shown.tables.sweep)">
    <TablePlot
      :tables="shown.tables"
      :plot="{ title: 'Sweep', curves: [curveOf('sweep', shown.tables.sweep, 'value', column.name)] }"
    />
  </QuantityChoice>
</template>
