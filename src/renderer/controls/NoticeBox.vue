<script setup lang="ts">
import { CircleAlert, Info, TriangleAlert } from "lucide-vue-next";

const { tone = "info" } = defineProps<{ tone?: "info" | "warning" | "error" }>();
const ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert };
</script>

<template>
  <div class="notice" :class="tone">
    <component :is="ICONS[tone]" aria-hidden="true" />
    <div class="text"><slot /></div>
    <slot name="actions" />
  </div>
</template>

<style scoped>
.notice {
  display: flex;
  align-items: flex-start;
  gap: 8px;
  padding: 8px 10px;
  border-radius: var(--radius);
  background: var(--surface-control);

  > svg {
    margin-top: 2px;
    color: var(--tone, var(--text-muted));
  }
}

.text {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}

.warning {
  --tone: var(--warning);
  background: var(--warning-surface);
}

.error {
  --tone: var(--danger);
  background: var(--danger-surface);
}
</style>
