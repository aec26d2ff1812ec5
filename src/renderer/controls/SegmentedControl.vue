<script setup lang="ts" generic="Value extends string | number">
import { useId } from "vue";
import type { Choice } from "./choice";

defineProps<{ label: string; options: readonly Choice<Value>[] }>();
const model = defineModel<Value>();
const name = useId();
</script>

<template>
  <div class="segmented" role="radiogroup" :aria-label="label">
    <label v-for="option in options" :key="option.value">
      <input v-model="model" type="radio" :name :value="option.value" :disabled="option.disabled" />
      <component :is="option.icon" v-if="option.icon" aria-hidden="true" />
      <span class="truncate">{{ option.label }}</span>
    </label>
  </div>
</template>

<style scoped>
.segmented {
  display: flex;
  min-width: 0;
  height: var(--control-height);
  padding: 2px;
  border-radius: var(--radius);
  background: var(--surface-control);
}

label {
  position: relative;
  display: flex;
  flex: 1 1 auto;
  align-items: center;
  justify-content: center;
  gap: 4px;
  min-width: 0;
  padding: 0 6px;
  border-radius: 4px;
  color: var(--text-muted);

  &:has(:checked) {
    background: light-dark(var(--surface), var(--border-strong));
    box-shadow: var(--shadow-small);
    color: var(--text);
  }

  &:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }

  &:has(:disabled) {
    opacity: 0.45;
  }
}

input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  opacity: 0;
}
</style>
