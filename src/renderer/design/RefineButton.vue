<script setup lang="ts">
import { Crosshair } from "lucide-vue-next";
import { computed } from "vue";
import IconButton from "../controls/IconButton.vue";
import type { NumberRow } from "../numbers/rows";
import { useFlow } from "../state/flow";
import { useRun } from "../state/run";
import { useDesign } from "./store";

/** Beside a key number: solves again until it is known to 0.1 %, and then to a tenth of that each time. */
const { row } = defineProps<{ row: NumberRow }>();
const design = useDesign();
const flow = useFlow();
const run = useRun();

const [FIRST, FINEST] = [1e-3, 1e-6];

const relative = computed(() => {
  const asked = flow.input?.accuracy;
  return asked?.of === row.name ? Math.max(FINEST, Number((asked.relative / 10).toPrecision(3))) : FIRST;
});
const percent = computed(() => Number((100 * relative.value).toPrecision(3)));
</script>

<template>
  <IconButton
    v-if="design.quantities.some(({ value }) => value === row.name)"
    :icon="Crosshair"
    :label="`Refine the mesh until this is known to ${percent} %`"
    :disabled="run.running"
    @click="design.refine(row.name, relative)"
  />
</template>
