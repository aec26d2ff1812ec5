<script setup lang="ts">
import { computed } from "vue";
import { multiples } from "../../../figure/frame/ticks";
import { displayUnit, formatNumber } from "../../../solver/units";
import { useDocument } from "../../state/document";
import { useCamera } from "./camera";
import { gridStep, toPixel, visibleBox } from "./view";

const document = useDocument();
const camera = useCamera();

const rulers = computed(() => {
  const { view } = camera;
  const { left, right, bottom, top } = visibleBox(view, -36);
  const grid = gridStep(view);
  const step = grid * (grid.toExponential(0).startsWith("5") ? 4 : 5);
  const unit = displayUnit("m", document.units, 10 * step);
  const ticks = (range: [number, number], axis: number): { pixel: number; text: string }[] =>
    multiples(range, step).map((value) => ({
      pixel: toPixel(view, [value, value])[axis],
      text: formatNumber(value / unit.factor, 10).replace("-", "−"),
    }));
  return { x: ticks([left + 20 / view.scale, right], 0), y: ticks([bottom, top], 1), unit: unit.name };
});
</script>

<template>
  <g class="haloed" fill="var(--text-muted)" font-size="10">
    <text v-for="{ pixel, text } in rulers.x" :key="text" :x="pixel" :y="camera.size.height - 8" text-anchor="middle">
      {{ text }}
    </text>
    <text v-for="{ pixel, text } in rulers.y" :key="text" x="8" :y="pixel + 3.5">{{ text }}</text>
    <text x="8" :y="camera.size.height - 8">{{ rulers.unit }}</text>
  </g>
</template>
