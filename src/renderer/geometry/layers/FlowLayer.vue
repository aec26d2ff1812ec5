<script setup lang="ts">
import { computed, useId } from "vue";
import { NO_STREAMLINES, streamlines } from "../../../figure/contour/streamlines";
import type { Run } from "../../../files/project/project";
import { regionOfInterest } from "../../../solver/geometry/shape";
import { boundingBox } from "../../../solver/geometry/box";
import { useCamera } from "../canvas/camera";
import { areaPath, linePath } from "../canvas/view";
import { useDrawing } from "../store";

/** The fluid, with the streamlines of a run. Those of a shape that has since moved are cut off at its walls. */
const { run } = defineProps<{
  run?: Run;
  /** Leaves out the edges of vortices, which a coarse mesh makes ragged. */
  rough?: boolean;
}>();
const drawing = useDrawing();
const camera = useCamera();
const clip = useId();

const area = computed(() => areaPath(camera.view, drawing.rings));
const flow = computed<ReturnType<typeof streamlines> & { of?: Run }>((previous) => {
  if (previous && previous.of === run) return previous;
  const { mesh, fields } = run?.result ?? {};
  if (!mesh || !fields?.streamFunction) return NO_STREAMLINES;
  const region = drawing.drawn ? regionOfInterest(drawing.drawn) : boundingBox(mesh.points);
  return { ...streamlines(mesh, fields.streamFunction.values, region, run?.case.axisymmetric === true), of: run };
});
</script>

<template>
  <clipPath :id="clip"><path :d="area" clip-rule="evenodd" /></clipPath>
  <path :d="area" fill="var(--fluid)" fill-rule="evenodd" />
  <g v-if="run" :clip-path="`url(#${clip})`" fill="none" stroke="var(--streamline)">
    <path :d="linePath(camera.view, flow.lines)" data-streamlines />
    <path v-if="!rough" :d="linePath(camera.view, flow.dividing)" stroke-width="1.75" />
  </g>
</template>
