<script setup lang="ts">
import { CircleAlert, CircleCheck, X } from "lucide-vue-next";
import { dismissToast, toasts } from "./toasts";
</script>

<template>
  <div class="toasts" aria-live="polite" role="log" aria-label="Notifications">
    <div v-for="{ id, text, tone } in toasts" :key="id" class="row toast">
      <component :is="tone === 'error' ? CircleAlert : CircleCheck" :class="tone" aria-hidden="true" />
      <p>{{ text }}</p>
      <button type="button" class="icon-button" aria-label="Dismiss" @click="dismissToast(id)">
        <X aria-hidden="true" />
      </button>
    </div>
  </div>
</template>

<style scoped>
.toasts {
  position: fixed;
  bottom: 40px;
  left: 50%;
  z-index: 30;
  display: grid;
  justify-items: center;
  gap: 8px;
  translate: -50%;
  pointer-events: none;
}

.toast {
  gap: 8px;
  max-width: 560px;
  padding: 5px 5px 5px 12px;
  border-radius: 8px;
  background: var(--surface-raised);
  box-shadow: var(--shadow);
  overflow-wrap: anywhere;
  white-space: pre-line;
  pointer-events: auto;
}

.info {
  color: var(--success);
}

.error {
  color: var(--danger);
}
</style>
