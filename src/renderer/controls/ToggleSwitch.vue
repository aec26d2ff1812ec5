<script setup lang="ts">
defineProps<{ label: string }>();
const model = defineModel<boolean>({ default: false });
</script>

<template>
  <input v-model="model" type="checkbox" role="switch" :aria-label="label" />
</template>

<style scoped>
input {
  flex: none;
  width: 28px;
  height: 16px;
  border-radius: 8px;
  background: radial-gradient(circle, var(--on-accent) 5.5px, transparent 6.2px) left / 16px no-repeat
    var(--border-strong);
  outline-offset: 2px;
  transition: background-position 0.12s;
  appearance: none;

  &:checked {
    background-color: var(--accent);
    background-position: right;
  }

  &:disabled {
    opacity: 0.45;
  }
}
</style>
