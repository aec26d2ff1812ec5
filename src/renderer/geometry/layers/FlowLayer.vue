<script setup lang="ts">
import { computed, useId } from "vue";
import { boundaryPolylines } from "../../../figure/contour/boundary";
import { NO_STREAMLINES } from "../../../figure/contour/streamlines";
import type { Run } from "../../../files/project/project";
import { regionOfInterest } from "../../../solver/geometry/shape";
import { boundingBox } from "../../../solver/geometry/box";
import { useCamera } from "../canvas/camera";
import { areaPath, linePath } from "../canvas/view";
import { flowLines, movedMesh } from "../flow-lines";
import { useDrawing } from "../store";

/** The fluid, with the jet and streamlines of a run. Those of a shape that has since moved are cut off at its walls. */
const { run } = defineProps<{ run?: Run }>();
const drawing = useDrawing();
const camera = useCamera();
const clip = useId();

const area = computed(() => {
  const moved = movedMesh(run);
  return areaPath(camera.view, moved ? boundaryPolylines(moved) : drawing.rings);
});
const flow = computed<ReturnType<typeof flowLines> & { of?: Run }>((previous) => {
  if (previous && previous.of === run) return previous;
  if (!run?.result.mesh) return NO_STREAMLINES;
  const region = drawing.drawn ? regionOfInterest(drawing.drawn) : boundingBox(run.result.mesh.points);
  return { ...flowLines(run.result, region, run.case.axisymmetric === true), of: run };
});
</script>

<template>
  <clipPath :id="clip"><path :d="area" clip-rule="evenodd" /></clipPath>
  <path :d="area" fill="var(--fluid)" fill-rule="evenodd" />
  <g v-if="run" :clip-path="`url(#${clip})`" fill="none" stroke="var(--streamline)">
    <path :d="linePath(camera.view, flow.lines)" data-streamlines />
    <path :d="linePath(camera.view, flow.dividing)" stroke-width="1.75" />
  </g>
</template>
