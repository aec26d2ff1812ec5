<script setup lang="ts">
import { useEventListener } from "@vueuse/core";
import { FileDown } from "lucide-vue-next";
import { ref } from "vue";
import EmptyState from "../controls/EmptyState.vue";
import { toastError } from "../controls/toasts";
import { receiveFile } from "./receive-file";

/** How many elements the drag has entered and not left. */
const depth = ref(0);
const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;

useEventListener("dragenter", (event) => hasFiles(event) && depth.value++);
useEventListener("dragleave", (event) => hasFiles(event) && (depth.value = Math.max(0, depth.value - 1)));
useEventListener("dragover", (event) => hasFiles(event) && event.preventDefault());
useEventListener("drop", () => (depth.value = 0), { capture: true });
useEventListener("drop", (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file || event.defaultPrevented) return;
  event.preventDefault();
  receiveFile(file).catch(toastError);
});
</script>

<template>
  <div v-if="depth > 0" class="drop-zone">
    <EmptyState
      :icon="FileDown"
      title="Drop it anywhere"
      text="A project, a case, a DXF drawing, a Gmsh mesh, or a table of data."
    />
  </div>
</template>

<style scoped>
.drop-zone {
  position: fixed;
  inset: 8px;
  z-index: 50;
  border: 2px dashed var(--accent);
  border-radius: var(--radius-large);
  background: color-mix(in srgb, var(--surface) 90%, transparent);
  font-size: var(--text-large);
  pointer-events: none;
}
</style>
