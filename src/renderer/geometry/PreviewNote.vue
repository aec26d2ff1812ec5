<script setup lang="ts">
import { computed } from "vue";
import { isAnswer, type Result } from "../../solver/result";
import { formatValue } from "../../solver/units";
import { useDocument } from "../state/document";

/** Says that the streamlines are rough, with the numbers that a change of shape moves most. */
const { result } = defineProps<{ result: Result; behind: boolean }>();
const document = useDocument();

const numbers = computed(() =>
  ["swellRatio", "reattachmentLength", "vortexLength", "pressureDrop"]
    .filter((name) => name in result.quantities)
    .map((name) => result.quantities[name])
    .map(({ title, value, unit }) => ({ title, text: formatValue(+value.toPrecision(3), unit, document.units) })),
);
</script>

<template>
  <div class="floating top pill row note" role="group" aria-label="Preview" :aria-busy="behind">
    <strong>Coarse preview</strong>
    <template v-if="isAnswer(result.status)">
      <span v-for="{ title, text } in numbers" :key="title">
        <span class="muted">{{ title }}</span> ≈ {{ text }}
      </span>
    </template>
    <span v-else class="muted">It did not converge. Run to solve in full.</span>
  </div>
</template>

<style scoped>
.note {
  flex-wrap: wrap;
  gap: 2px 14px;
}

strong::before {
  content: "";
  display: inline-block;
  width: 7px;
  height: 7px;
  margin-right: 7px;
  border: 1px solid var(--handle);
  border-radius: 50%;
  background: var(--handle);
}

[aria-busy="true"] strong::before {
  background: none;
}
</style>
