<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from "vue";
import { useCamera } from "../geometry/canvas/camera";
import { toPixel, toPlane } from "../geometry/canvas/view";
import type { Picture } from "./live-mesh";

/** The last picture moves with the view at once, until a sharp one has been painted. */
const { picture } = defineProps<{ picture: Picture }>();
const camera = useCamera();
const canvas = useTemplateRef("canvas");

watchPostEffect(() => {
  if (!canvas.value) return;
  const { bitmap } = picture;
  Object.assign(canvas.value, { width: bitmap.width, height: bitmap.height });
  canvas.value.getContext("2d")?.drawImage(bitmap, 0, 0);
});

const style = computed(() => {
  const { view } = picture;
  const [x, y] = toPixel(camera.view, toPlane(view, [0, 0]));
  const transform = `translate(${x}px, ${y}px) scale(${camera.view.scale / view.scale})`;
  return { width: `${view.width}px`, height: `${view.height}px`, transform };
});
</script>

<template>
  <canvas ref="canvas" :style aria-hidden="true" />
</template>

<style scoped>
canvas {
  position: absolute;
  transform-origin: 0 0;
}
</style>
