<script setup lang="ts">
import { computed } from "vue";
import { boundaryChains, chainLine } from "../../../figure/contour/boundary";
import type { Run } from "../../../files/project/project";
import { valueAtPath } from "../../../solver/case/paths";
import { advance, direction, type Point } from "../../../solver/geometry/vector";
import { useCamera } from "../canvas/camera";
import { linePath, pixelPath } from "../canvas/view";
import type { Look } from "../conditions";
import { movedMesh } from "../flow-lines";
import { useDrawing } from "../store";
import { depthOf, joined, nameStation, symbols, visiblePieces, type Station } from "./marks";

const { plain, run } = defineProps<{
  /** Leaves out the symbols and names. */
  plain?: boolean;
  /** Its jet is shown as it was found, and only faintly as drawn. */
  run?: Run;
}>();
const drawing = useDrawing();
const camera = useCamera();

/** More names than this would hide the drawing. */
const MOST_NAMED = 30;

function motionOf(condition: unknown): Point | undefined {
  const [u, v] = [0, 1].map((k) => Number(valueAtPath(condition, ["velocity", k])));
  return Math.hypot(u, v) > 0 ? direction([0, 0], [u, -v]) : undefined;
}

function nameAt({ at, out }: Station, depth: number): { x: number; y: number; "text-anchor": string } {
  const [x, y] = advance(at, out, depth + 5);
  return { x, y: y + 4 + 6 * out[1], "text-anchor": out[0] > 0.4 ? "start" : out[0] < -0.4 ? "end" : "middle" };
}

const MOVABLE: readonly Look[] = ["free", "outflow", "take-up"];

const drawn = computed(() => drawing.boundaries.map(({ segments }) => joined(segments)));
const lines = computed(() => {
  const mesh = movedMesh(run);
  return drawing.boundaries.map(({ name, look }, k) => {
    const chains = mesh && MOVABLE.includes(look) ? boundaryChains(mesh, (other) => other === name) : [];
    return mesh && chains.length > 0 ? chains.map((chain) => chainLine(mesh, chain)) : drawn.value[k];
  });
});
const shown = computed(() =>
  drawing.boundaries.map(({ name, look, condition }, k, all) => {
    const pieces = plain ? [] : visiblePieces(camera.view, lines.value[k]);
    const station = all.length <= MOST_NAMED ? nameStation(pieces) : undefined;
    return {
      name,
      look,
      line: linePath(camera.view, lines.value[k]),
      ghost: look === "free" && lines.value[k] !== drawn.value[k] && linePath(camera.view, drawn.value[k]),
      marks: pixelPath(symbols(look, pieces, motionOf(condition))),
      label: station && nameAt(station, depthOf(look)),
    };
  }),
);
</script>

<template>
  <g
    v-for="{ name, look, line, ghost, marks, label } in shown"
    :key="name"
    :style="{ color: `var(--condition-${look})` }"
  >
    <path v-if="ghost" :d="ghost" fill="none" stroke="currentColor" stroke-dasharray="4 5" opacity="0.6" />
    <path :d="marks" fill="none" stroke="currentColor" :opacity="look === 'wall' ? 0.4 : 1" />
    <path
      :d="line"
      fill="none"
      stroke="currentColor"
      :stroke-width="look === 'symmetry' ? 1.25 : plain ? 1.5 : 2"
      :stroke-dasharray="look === 'symmetry' && !plain ? '14 5 1 5' : undefined"
      :data-boundary="name"
    />
    <text v-if="label" v-bind="label" class="haloed" fill="currentColor">{{ name }}</text>
  </g>
</template>
