<script setup lang="ts">
import { computed } from "vue";
import { useCamera } from "../canvas/camera";
import { linePath, toPixel } from "../canvas/view";
import { useDrawing } from "../store";
import { strokeBetween } from "../tools/pen";
import type { Edit } from "../tools/tool";

/** What is only there during a gesture: the pen's line, alignment guides, and a reading beside the pointer. */
const { snapped, reading, ghost } = defineProps<Pick<Edit, "snapped" | "reading" | "ghost">>();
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
  const last = points.value.at(-1);
  const { length, angle } = strokeBetween(last ?? at, at);
  const place =
    length > 0
      ? `${drawing.lengthText(length)} at ${drawing.valueText(angle, "°")}`
      : at.map(drawing.lengthText).join(", ");
  const text = reading ? `${reading.symbol} ${drawing.lengthText(reading.value)}` : place;
  return { x: x + 12, y: y - 12, text };
});
</script>

<template>
  <path v-if="ghost" :d="linePath(camera.view, [ghost])" fill="none" stroke="var(--handle)" stroke-dasharray="4 3" />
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
