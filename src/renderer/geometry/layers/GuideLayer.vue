<script setup lang="ts">
import { computed } from "vue";
import { useCamera } from "../canvas/camera";
import { linePath, toPixel } from "../canvas/view";
import { useDrawing } from "../store";
import type { Edit } from "../tools/tool";

/** What is only there during a gesture: the pen's line, alignment guides, and a reading beside the pointer. */
const { snapped, reading } = defineProps<Pick<Edit, "snapped" | "reading">>();
const drawing = useDrawing();
const camera = useCamera();

const points = computed(() => (drawing.pen.is === "drawing" ? drawing.pen.points : []));
const stroke = computed(() => (points.value.length > 0 ? [[...points.value.flat(), ...(snapped?.at ?? [])]] : []));
const guides = computed(() => snapped?.guides.map((anchor) => [...anchor, ...snapped.at]) ?? []);
const dots = computed(() => [...points.value, ...(snapped ? [snapped.at] : [])].map((at) => toPixel(camera.view, at)));
const note = computed(() => {
  const at = reading?.at ?? snapped?.at;
  if (!at) return undefined;
  const [x, y] = toPixel(camera.view, at);
  const text = reading
    ? `${reading.symbol} ${drawing.lengthText(reading.value)}`
    : at.map(drawing.lengthText).join(", ");
  return { x: x + 12, y: y - 12, text };
});
</script>

<template>
  <path :d="linePath(camera.view, guides)" fill="none" stroke="var(--condition-pressure)" stroke-dasharray="3 4" />
  <path :d="linePath(camera.view, stroke)" fill="none" stroke="var(--handle)" stroke-width="1.75" />
  <circle
    v-for="([cx, cy], k) in dots"
    :key="k"
    class="handle"
    :class="{ active: k === points.length }"
    :cx
    :cy
    r="3.5"
  />
  <text v-if="note" class="haloed" :x="note.x" :y="note.y" fill="var(--accent-text)" font-weight="600">
    {{ note.text }}
  </text>
</template>
