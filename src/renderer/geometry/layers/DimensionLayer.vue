<script setup lang="ts">
import { computed } from "vue";
import { advance, distance, type Point } from "../../../solver/geometry/vector";
import { useCamera } from "../canvas/camera";
import { linePath, pixelPath, toPixel } from "../canvas/view";
import type { DimensionLine } from "../tools/dimensions";
import { arrowHead } from "./marks";

const { dimensions } = defineProps<{ dimensions: DimensionLine[]; active?: string }>();
const camera = useCamera();

const shown = computed(() =>
  dimensions.map(({ field, kind, value, from, to, side, line, handle }) => {
    const { view } = camera;
    const [a, b] = line.map((end) => toPixel(view, end));
    const standsOff = kind === "length" && value > 0 && distance(from, line[0]) > 0;
    const extension = (end: Point, k: number): number[] => [...end, ...advance(line[k], side, 5 / view.scale)];
    const heads = kind === "radius" ? [arrowHead(a, b, 10)] : [arrowHead(b, a, 6), arrowHead(a, b, 6)];
    return {
      field,
      line: value > 0 ? linePath(view, [line.flat()]) : "",
      heads: value > 0 && kind === "length" && distance(a, b) > 16 ? pixelPath(heads) : "",
      extensions: standsOff ? linePath(view, [from, to].map(extension)) : "",
      handle: toPixel(view, handle),
    };
  }),
);
</script>

<template>
  <g
    v-for="one in shown"
    :key="one.field"
    fill="none"
    :stroke="`var(--${one.field === active ? 'handle' : 'text-muted'})`"
  >
    <path :d="one.extensions" opacity="0.35" />
    <path :d="one.line + one.heads" />
  </g>
  <circle
    v-for="{ field, handle } in shown"
    :key="field"
    class="handle"
    :class="{ active: field === active }"
    :cx="handle[0]"
    :cy="handle[1]"
    r="4.5"
    :data-handle="field"
  />
</template>
