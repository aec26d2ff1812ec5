<script setup lang="ts" generic="Value extends string | number">
import { RovingFocusGroup, RovingFocusItem } from "reka-ui";
import type { Choice } from "./choice";

defineProps<{ label: string; tabs: readonly Choice<Value>[] }>();
const model = defineModel<Value>();
</script>

<template>
  <RovingFocusGroup class="tab-bar" role="tablist" orientation="horizontal" :aria-label="label" loop>
    <RovingFocusItem v-for="tab in tabs" :key="tab.value" as-child :active="tab.value === model">
      <button
        type="button"
        role="tab"
        class="row"
        :aria-selected="tab.value === model"
        :disabled="tab.disabled"
        :title="tab.label"
        @click="model = tab.value"
      >
        <component :is="tab.icon" v-if="tab.icon" aria-hidden="true" />
        <span class="truncate">{{ tab.label }}</span>
        <span v-if="tab.detail" class="count">{{ tab.detail }}</span>
      </button>
    </RovingFocusItem>
  </RovingFocusGroup>
</template>

<style>
.tab-bar {
  display: flex;
  gap: 2px;
  min-width: 0;
  flex: 1 1 auto;
  overflow-x: auto;
  scrollbar-width: none;

  > button {
    flex: 1 1 0;
    min-width: 48px;
    max-width: max-content;
    height: var(--control-height);
    padding: 0 9px;
    border-radius: var(--radius);
    outline-offset: -2px;
    color: var(--text-muted);
    font-weight: 500;
    white-space: nowrap;

    &:hover:enabled {
      color: var(--text);
    }

    &[aria-selected="true"] {
      flex: none;
      background: var(--surface-control);
      color: var(--text);
    }
  }

  .count {
    min-width: 16px;
    padding: 0 4px;
    border-radius: 8px;
    background: var(--surface-hover);
    font-size: var(--text-small);
    text-align: center;
  }
}
</style>
