<script setup lang="ts">
import { useElementSize } from "@vueuse/core";
import { computed, useTemplateRef, watchPostEffect } from "vue";
import type { Sources } from "../../figure/sources";
import { PIXELS_PER_MILLIMETRE } from "../../figure/style";
import { paperSvg } from "../../figure/svg";
import type { Figure } from "../../solver/figures";
import EmptyState from "../controls/EmptyState.vue";
import { attempt } from "./attempt";
import { paperMeasure } from "./paper-font";

/** The very SVG that an export writes, enlarged to fill its parent. */
const { figure, sources } = defineProps<{ figure: Figure; sources: Sources }>();

const LARGEST = 2.2;
const CAPTION_HEIGHT = 28;

const root = useTemplateRef("root");
const sheet = useTemplateRef("sheet");
const room = useElementSize(root);
const drawn = computed(() => attempt(() => paperSvg(figure, sources, paperMeasure.value)));

const size = computed(() => {
  const [width, height] = [drawn.value.value?.width ?? 1, drawn.value.value?.height ?? 1];
  const fitting = Math.min(room.width.value / width, (room.height.value - CAPTION_HEIGHT) / height);
  const scale = Math.max(0, Math.min(fitting, LARGEST * PIXELS_PER_MILLIMETRE));
  return { width: `${scale * width}px`, height: `${scale * height}px` };
});

watchPostEffect(() => {
  const svg = drawn.value.value?.svg;
  if (svg) sheet.value?.replaceChildren(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
});
</script>

<template>
  <div ref="root" class="paper-preview" role="group" aria-label="Paper preview">
    <template v-if="drawn.value">
      <div ref="sheet" class="sheet" :style="size" />
      <p class="muted">{{ drawn.value.width.toFixed(0) }} × {{ drawn.value.height.toFixed(0) }} mm</p>
    </template>
    <EmptyState v-else title="This figure cannot be drawn" :text="drawn.problem" />
  </div>
</template>

<style scoped>
.paper-preview {
  display: flex;
  flex: 1;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 10px;
  min-width: 0;
  min-height: 0;
  padding: 28px 36px 20px;
  overflow: hidden;
  contain: size;
  background: var(--surface-sunken);
}

.sheet {
  box-sizing: content-box;
  flex: none;
  padding: 10px;
  background: white;
  box-shadow: var(--shadow-small);
}

.sheet :deep(svg) {
  display: block;
  width: 100%;
  height: 100%;
  text-rendering: geometricPrecision;
}

p {
  font-size: var(--text-small);
}
</style>
