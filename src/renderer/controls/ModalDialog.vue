<script setup lang="ts">
import { X } from "lucide-vue-next";
import { DialogClose, DialogContent, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from "reka-ui";

/** It is open while it is mounted: show it with `v-if`. The slot `footer` takes its buttons. */
const { width = 440 } = defineProps<{ title: string; width?: number; flush?: boolean }>();
const emit = defineEmits<{ close: [] }>();

/** Starts on the control marked `autofocus`, or else on the dialog itself. */
function focusFirst(event: Event): void {
  event.preventDefault();
  const dialog = event.target as HTMLElement;
  (dialog.querySelector<HTMLElement>("[autofocus]") ?? dialog).focus();
}
</script>

<template>
  <DialogRoot open @update:open="emit('close')">
    <DialogPortal>
      <DialogOverlay class="modal-overlay">
        <DialogContent
          class="modal-dialog"
          :style="{ width: `${width}px` }"
          :aria-describedby="undefined"
          @open-auto-focus="focusFirst"
        >
          <div class="row modal-title">
            <DialogTitle class="truncate">{{ title }}</DialogTitle>
            <DialogClose class="icon-button" aria-label="Close"><X aria-hidden="true" /></DialogClose>
          </div>
          <div class="modal-body" :class="{ flush }"><slot /></div>
          <div v-if="$slots.footer" class="row modal-footer"><slot name="footer" /></div>
        </DialogContent>
      </DialogOverlay>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.modal-overlay {
  position: fixed;
  inset: 0;
  z-index: 10;
  display: flex;
  align-items: center;
  justify-content: center;
  padding: 24px;
  background: rgb(10 12 18 / 45%);
}

.modal-dialog {
  display: flex;
  flex-direction: column;
  max-width: 100%;
  max-height: 100%;
  overflow: hidden;
  border-radius: var(--radius-large);
  outline: none;
  background: var(--surface);
  box-shadow: var(--shadow);
}

.modal-title {
  justify-content: space-between;
  padding: 9px 10px 9px 16px;
  border-bottom: 1px solid var(--border);
  font-size: 13px;
}

.modal-body {
  padding: 16px;
  overflow: auto;
  overflow-wrap: anywhere;

  &.flush {
    padding: 0;
  }
}

.modal-footer {
  justify-content: flex-end;
  gap: 8px;
  padding: 10px 16px;
  border-top: 1px solid var(--border);
}
</style>
