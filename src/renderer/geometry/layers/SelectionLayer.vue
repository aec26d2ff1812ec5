<script setup lang="ts">
import { computed } from "vue";
import { contains, type Polyline } from "../../../figure/paths/polyline";
import { cutEdgesOf, outlinesOf } from "../../../solver/geometry/shape";
import type { Place } from "../../../solver/geometry/validity";
import { useCamera } from "../canvas/camera";
import { linePath, toPixel, visibleBox } from "../canvas/view";
import { lineOf, partsOf, type Part, type Selection } from "../selection";
import { useDrawing } from "../store";
import { joined } from "./marks";

/** Vertices, what is selected or under the pointer, and where the shape is wrong. */
const { hovered } = defineProps<{ hovered?: Selection }>();
const drawing = useDrawing();
const camera = useCamera();

/** With more on show, they would merge into a band. Zooming in brings them back. */
const MOST_VERTICES = 400;

const loops = computed(() => (drawing.editable ? outlinesOf(drawing.editable).map(cutEdgesOf) : []));

function partLines({ is, loop, index }: Part): Polyline[] {
  const edges = loops.value[loop] ?? [];
  const own = edges.filter((edge) => is === "loop" || (edge.index === index && (is === "vertex") === !!edge.cut));
  return own.map((edge) => lineOf([edge]));
}

function linesOf(selection?: Selection): Polyline[] {
  if (selection?.is !== "boundary") return partsOf(selection).flatMap(partLines);
  return joined(drawing.segments.filter(({ boundary }) => boundary === selection.name));
}

const isAt = (selection: Selection | undefined, { loop, index }: Place): boolean =>
  partsOf(selection).some((part) => part.is === "vertex" && part.loop === loop && part.index === index);

/** From each fillet and chamfer to the sharp corner where its vertex is. */
const corners = computed(() =>
  (drawing.outline ? outlinesOf(drawing.outline) : []).flatMap((outline, loop) =>
    loops.value[loop].flatMap(({ cut, from, to, index }) => (cut ? [[...from, ...outline[index].at, ...to]] : [])),
  ),
);

const vertices = computed(() => {
  if (!drawing.outline && drawing.tool === "select") return [];
  const box = visibleBox(camera.view);
  const visible = (drawing.editable ? outlinesOf(drawing.editable) : []).flatMap((outline, loop) =>
    outline.flatMap(({ at }, index) => (contains(box, ...at) ? [{ loop, index, at }] : [])),
  );
  return visible
    .filter((place) => visible.length <= MOST_VERTICES || isAt(drawing.selection, place) || isAt(hovered, place))
    .map((place) => {
      const [x, y] = toPixel(camera.view, place.at);
      const active = isAt(drawing.selection, place);
      const half = active || isAt(hovered, place) ? 4.5 : 3.5;
      return { x: x - half, y: y - half, width: 2 * half, height: 2 * half, class: { active } };
    });
});

const wrongEdges = computed(() =>
  drawing.faults.flatMap(({ edges }) => edges.flatMap((place) => partLines({ is: "edge", ...place }))),
);
const wrongPlaces = computed(() => drawing.faults.map(({ at }) => toPixel(camera.view, at)));
</script>

<template>
  <g fill="none" stroke="var(--handle)">
    <path :d="linePath(camera.view, corners)" stroke-dasharray="2 3" opacity="0.6" />
    <path :d="linePath(camera.view, linesOf(hovered))" stroke-width="7" opacity="0.22" />
    <path :d="linePath(camera.view, linesOf(drawing.selection))" stroke-width="8" opacity="0.4" />
  </g>
  <g stroke="var(--danger)">
    <path :d="linePath(camera.view, wrongEdges)" fill="none" stroke-width="2.5" />
    <circle
      v-for="([cx, cy], k) in wrongPlaces"
      :key="k"
      :cx
      :cy
      r="11"
      fill="var(--danger)"
      fill-opacity="0.18"
      data-fault
    />
  </g>
  <rect v-for="(vertex, k) in vertices" :key="k" class="handle" v-bind="vertex" rx="1" data-vertex />
</template>
