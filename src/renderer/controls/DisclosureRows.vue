<script setup lang="ts">
import { ChevronRight } from "lucide-vue-next";

/** Rows of a panel that are put away until asked for. */
defineProps<{ label: string }>();
const open = defineModel<boolean>("open", { default: false });
</script>

<template>
  <button type="button" class="row muted disclosure" :aria-expanded="open" @click="open = !open">
    {{ label }} <ChevronRight aria-hidden="true" />
  </button>
  <slot v-if="open" />
</template>

<style scoped>
.disclosure {
  gap: 2px;
  justify-self: start;
  height: 22px;
  border-radius: 4px;
  font-weight: 500;

  &:hover {
    color: var(--text);
  }

  &[aria-expanded="true"] svg {
    rotate: 90deg;
  }
}
</style>
