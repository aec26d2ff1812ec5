<script setup lang="ts">
import type { Component } from "vue";
import HoverTip from "./HoverTip.vue";

defineOptions({ inheritAttrs: false });
/** `pressed` makes it a toggle, as for a drawing tool. */
const { pressed = undefined } = defineProps<{ icon: Component; label: string; shortcut?: string; pressed?: boolean }>();
</script>

<template>
  <HoverTip :text="label" :shortcut>
    <button type="button" class="icon-button" :aria-label="label" :aria-pressed="pressed" v-bind="$attrs">
      <component :is="icon" aria-hidden="true" />
    </button>
  </HoverTip>
</template>

<style>
.icon-button {
  display: inline-grid;
  flex: none;
  place-items: center;
  width: var(--control-height);
  height: var(--control-height);
  border-radius: var(--radius);
  color: var(--text-muted);

  &:hover:enabled {
    background: var(--surface-hover);
    color: var(--text);
  }

  &[aria-pressed="true"]:enabled {
    background: var(--surface-selected);
    color: var(--accent-text);
  }

  &:disabled {
    opacity: 0.4;
  }
}
</style>
