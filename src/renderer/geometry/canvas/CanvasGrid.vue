<script setup lang="ts">
import { computed } from "vue";
import { multiples } from "../../../figure/frame/ticks";
import { useCamera } from "./camera";
import { gridStep, linePath, visibleBox } from "./view";

const camera = useCamera();

function lines(places: (range: [number, number]) => number[]): string {
  const { left, right, bottom, top } = visibleBox(camera.view);
  return linePath(camera.view, [
    ...places([left, right]).map((x) => [x, bottom, x, top]),
    ...places([bottom, top]).map((y) => [left, y, right, y]),
  ]);
}

const grid = computed(() => lines((range) => multiples(range, gridStep(camera.view))));
const axes = computed(() => lines(() => [0]));
</script>

<template>
  <g shape-rendering="crispEdges">
    <path :d="grid" stroke="var(--border)" opacity="0.45" />
    <path :d="axes" stroke="var(--border-strong)" opacity="0.7" />
  </g>
</template>
