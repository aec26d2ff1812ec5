<script setup lang="ts">
import type { Component } from "vue";

/** Fills a pane that has nothing to show yet, and says how to get something. */
defineProps<{ title: string; text?: string; icon?: Component }>();
</script>

<template>
  <div class="empty-state">
    <component :is="icon" v-if="icon" class="muted icon" aria-hidden="true" />
    <strong>{{ title }}</strong>
    <p v-if="text" class="muted">{{ text }}</p>
    <div v-if="$slots.default" class="row actions"><slot /></div>
  </div>
</template>

<style scoped>
.empty-state {
  display: flex;
  flex: 1;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 4px;
  height: 100%;
  padding: 16px;
  text-align: center;
}

.icon {
  width: 22px;
  height: 22px;
  margin-bottom: 4px;
  stroke-width: 1.5;
}

p {
  max-width: 380px;
  overflow-wrap: anywhere;
}

.actions {
  margin-top: 8px;
}
</style>
