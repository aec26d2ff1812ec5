<script setup lang="ts">
import HoverTip from "../controls/HoverTip.vue";

/** Rows that belong together, under a small heading. */
defineProps<{ label: string; help?: string }>();
</script>

<template>
  <div class="stack field-group" role="group" :aria-label="label">
    <div class="row heading">
      <slot name="title">
        <HoverTip :text="help" side="left"
          ><span class="truncate title">{{ label }}</span></HoverTip
        >
      </slot>
      <slot name="actions" />
    </div>
    <div class="stack rows"><slot /></div>
  </div>
</template>

<style scoped>
.heading {
  justify-content: space-between;
  height: var(--control-height);
}

.title {
  font-weight: 500;
  cursor: default;
}

.field-group {
  gap: 2px;
}

.rows {
  padding-left: 9px;
  border-left: 1px solid var(--border);

  &:empty {
    display: none;
  }
}
</style>
