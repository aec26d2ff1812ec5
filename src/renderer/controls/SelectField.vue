<script setup lang="ts" generic="Value extends string | number">
import type { Choice } from "./choice";

defineProps<{ label: string; options: readonly Choice<Value>[]; placeholder?: string }>();
const model = defineModel<Value>();
</script>

<template>
  <select v-model="model" class="control select-field" :aria-label="label">
    <option v-if="placeholder" :value="undefined" disabled hidden>{{ placeholder }}</option>
    <option v-for="option in options" :key="option.value" :value="option.value" :disabled="option.disabled">
      {{ option.label }}
    </option>
  </select>
</template>

<style scoped>
.select-field {
  padding-right: 22px;
  overflow: hidden;
  background-image: url("./chevron.svg");
  background-position: right 6px center;
  background-repeat: no-repeat;
  text-overflow: ellipsis;
  white-space: nowrap;
  appearance: none;
}

option {
  background: var(--surface-raised);
}
</style>
