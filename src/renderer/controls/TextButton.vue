<script setup lang="ts">
import type { Component } from "vue";

const { variant = "normal" } = defineProps<{ variant?: "primary" | "normal" | "quiet"; icon?: Component }>();
</script>

<template>
  <button type="button" class="text-button" :class="variant">
    <component :is="icon" v-if="icon" aria-hidden="true" />
    <slot />
  </button>
</template>

<style scoped>
.text-button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--control-height);
  padding: 0 10px;
  border-radius: var(--radius);
  font-weight: 500;
  white-space: nowrap;

  &:hover:enabled {
    background: var(--surface-hover);
  }

  &:disabled {
    opacity: 0.45;
  }
}

.normal {
  box-shadow: inset 0 0 0 1px var(--border-strong);
}

.quiet {
  padding: 0 6px;
  color: var(--text-muted);
}

.primary {
  background: var(--accent);
  color: var(--on-accent);
  outline-offset: 2px;

  &:hover:enabled {
    background: var(--accent-hover);
  }
}
</style>
