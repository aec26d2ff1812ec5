<script setup lang="ts">
import { ChevronRight } from "lucide-vue-next";

/** A collapsible section starts closed, unless `open` says otherwise. The slot `actions` takes icon buttons. */
defineProps<{ title: string; collapsible?: boolean }>();
const open = defineModel<boolean>("open", { default: false });
</script>

<template>
  <section class="panel-section">
    <div class="row heading">
      <h2 class="truncate">
        <button v-if="collapsible" type="button" class="row" :aria-expanded="open" @click="open = !open">
          {{ title }} <ChevronRight class="muted" aria-hidden="true" />
        </button>
        <template v-else>{{ title }}</template>
      </h2>
      <slot name="actions" />
    </div>
    <div v-if="$slots.default && (open || !collapsible)" class="stack body"><slot /></div>
  </section>
</template>

<style scoped>
.panel-section {
  padding: 0 var(--gutter);
  border-bottom: 1px solid var(--border);
}

.heading {
  gap: 2px;
  height: 37px;
}

h2 {
  flex: 1;

  button {
    gap: 2px;
    width: 100%;
    height: var(--control-height);
    border-radius: 4px;
  }

  [aria-expanded="true"] svg {
    rotate: 90deg;
  }
}

.body {
  padding-bottom: var(--gutter);

  &:empty {
    display: none;
  }
}
</style>
