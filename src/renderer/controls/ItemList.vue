<script setup lang="ts" generic="Value extends string | number">
import { ListboxContent, ListboxItem, ListboxRoot } from "reka-ui";
import type { Choice } from "./choice";

/** The slots `before` and `after` decorate an item, as with a colour swatch. */
defineProps<{ label: string; items: readonly Choice<Value>[] }>();
const model = defineModel<Value>();
</script>

<template>
  <ListboxRoot :model-value="model" selection-behavior="replace" @update:model-value="model = $event as Value">
    <ListboxContent class="item-list" :aria-label="label">
      <ListboxItem v-for="item in items" :key="item.value" class="row" :value="item.value" :disabled="item.disabled">
        <slot name="before" :item><component :is="item.icon" v-if="item.icon" aria-hidden="true" /></slot>
        <span class="truncate name">{{ item.label }}</span>
        <span v-if="item.detail" class="truncate muted detail">{{ item.detail }}</span>
        <slot name="after" :item />
      </ListboxItem>
    </ListboxContent>
  </ListboxRoot>
</template>

<style>
.item-list {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 1px;
  margin: 0 -6px;
  outline: none;

  > [role="option"] {
    gap: 8px;
    height: 28px;
    padding: 0 6px;
    border-radius: var(--radius);
    cursor: default;
    user-select: none;

    &:hover {
      background: var(--surface-control);
    }

    &[aria-selected="true"] {
      background: var(--surface-selected);
    }

    &[data-disabled] {
      opacity: 0.5;
    }

    > .lucide {
      color: var(--text-muted);
    }
  }

  .name {
    flex: 1 1 auto;
  }

  .detail {
    flex: 0 100 auto;
    font-size: var(--text-small);
  }
}
</style>
