<script setup lang="ts">
import { computed } from "vue";
import { advance, distance } from "../../../solver/geometry/vector";
import { useCamera } from "../canvas/camera";
import { linePath, pixelPath, toPixel } from "../canvas/view";
import type { DimensionLine } from "../tools/dimensions";
import { arrowHead } from "./marks";

const { dimensions } = defineProps<{ dimensions: DimensionLine[]; active?: string }>();
const camera = useCamera();

/** From what is measured to a little beyond its line. An angle's is the direction from which it opens. */
function extensionsOf({ kind, tier, from, to, side, line }: DimensionLine, pixel: number): number[][] {
  if (kind === "angle") return [[...from, ...advance(from, side, distance(from, line[0]) + 8 * pixel)]];
  return kind === "length" && tier > 0
    ? [from, to].map((end, k) => [...end, ...advance(line[k], side, 5 * pixel)])
    : [];
}

const shown = computed(() =>
  dimensions.map((dimension) => {
    const { key, kind, value, line, handle } = dimension;
    const { view } = camera;
    const [a, b] = line.map((end) => toPixel(view, end));
    const ends = kind === "length" && distance(a, b) > 16 ? [arrowHead(b, a, 6), arrowHead(a, b, 6)] : [];
    return {
      key,
      line: value > 0 ? linePath(view, [line.flat()]) : "",
      heads: value > 0 ? pixelPath(kind === "radius" && !handle ? [arrowHead(a, b, 6)] : ends) : "",
      extensions: value > 0 ? linePath(view, extensionsOf(dimension, 1 / view.scale)) : "",
      handle: handle && toPixel(view, handle),
    };
  }),
);
const handles = computed(() => shown.value.flatMap(({ key, handle }) => (handle ? [{ key, handle }] : [])));
</script>

<template>
  <g v-for="one in shown" :key="one.key" fill="none" :stroke="`var(--${one.key === active ? 'handle' : 'text-muted'})`">
    <path :d="one.extensions" opacity="0.35" />
    <path :d="one.line + one.heads" />
  </g>
  <circle
    v-for="{ key, handle } in handles"
    :key="key"
    class="handle"
    :class="{ active: key === active }"
    :cx="handle[0]"
    :cy="handle[1]"
    r="4.5"
    :data-handle="key"
  />
</template>
