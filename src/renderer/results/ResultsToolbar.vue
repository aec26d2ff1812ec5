<script setup lang="ts">
import { useEventListener } from "@vueuse/core";
import { Copy, Download, Hand, MapPin, Maximize, Slash, ZoomIn, ZoomOut } from "lucide-vue-next";
import { computed } from "vue";
import type { Figure } from "../../solver/figures";
import IconButton from "../controls/IconButton.vue";
import SegmentedControl from "../controls/SegmentedControl.vue";
import TextButton from "../controls/TextButton.vue";
import { copyShown } from "./exporting";
import { ZOOM_STEP } from "./navigation";
import { useResults } from "./store";

const { figure } = defineProps<{ figure: Figure; movable: boolean }>();
const emit = defineEmits<{ zoom: [factor: number]; fit: []; export: [] }>();

const TOOLS = [
  { tool: "pan", icon: Hand, label: "Pan", key: "H" },
  { tool: "probe", icon: MapPin, label: "Pin a probe", key: "P" },
  { tool: "line", icon: Slash, label: "Draw a profile line", key: "L" },
] as const;
const MEDIA = [
  { value: "screen", label: "Screen" },
  { value: "paper", label: "Paper" },
] as const;

const results = useResults();
const hasTools = computed(() => figure.kind === "field" && results.medium === "screen");

useEventListener("keydown", ({ key, ctrlKey, metaKey, altKey, target }) => {
  const isTyping =
    target instanceof Element && target.closest("input:not([type]), textarea, select, [role=dialog], [role=menu]");
  if (!hasTools.value || ctrlKey || metaKey || altKey || isTyping) return;
  results.tool =
    key === "Escape" ? "pan" : (TOOLS.find((each) => each.key === key.toUpperCase())?.tool ?? results.tool);
});
</script>

<template>
  <div class="toolbar" role="group" aria-label="Figure tools">
    <template v-if="hasTools">
      <IconButton
        v-for="{ tool, icon, label, key } in TOOLS"
        :key="tool"
        :icon
        :label
        :shortcut="key"
        :pressed="results.tool === tool"
        @click="results.tool = tool"
      />
      <span class="divider" />
    </template>
    <template v-if="movable">
      <IconButton :icon="ZoomIn" label="Zoom in" shortcut="+" @click="emit('zoom', ZOOM_STEP)" />
      <IconButton :icon="ZoomOut" label="Zoom out" shortcut="−" @click="emit('zoom', 1 / ZOOM_STEP)" />
      <IconButton :icon="Maximize" label="Reset the view" shortcut="0" @click="emit('fit')" />
    </template>
    <span class="gap" />
    <SegmentedControl v-model="results.medium" class="media" label="View" :options="MEDIA" />
    <span class="divider" />
    <IconButton :icon="Copy" label="Copy as a picture" @click="copyShown('png')" />
    <TextButton :icon="Download" @click="emit('export')">Export…</TextButton>
  </div>
</template>

<style scoped>
.gap {
  flex: 1;
}

.media {
  flex: none;
  width: 132px;
}

.divider {
  width: 1px;
  height: 16px;
  margin: 0 4px;
  background: var(--border);
}
</style>
