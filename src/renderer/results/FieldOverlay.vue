<script setup lang="ts">
import { useEventListener } from "@vueuse/core";
import { computed, onBeforeUnmount, useTemplateRef } from "vue";
import { boxOfMesh } from "../../figure/field/half";
import type { Viewport } from "../../figure/frame/viewport";
import type { FieldFigure, PlotFigure } from "../../solver/figures";
import { clamp, type Point } from "../../solver/geometry/vector";
import type { Mesh } from "../../solver/mesh/mesh";
import { useDocument } from "../state/document";
import type { Gesture } from "../state/history";
import { replacedAt, unusedName } from "./lists";
import { pixelOf } from "./navigation";
import { profileFigure } from "./new-figures";
import { addProbe, moveProbe } from "./probes";
import { snapped } from "./snap";
import { useResults } from "./store";

/** The probes and the lines of profiles, over a field. Each can be dragged, and a drag is one step to undo. */
const { viewport, figure, mesh } = defineProps<{ viewport: Viewport; figure: FieldFigure; mesh: Mesh }>();

const ENDS = ["from", "to"] as const;
const SHORTEST_LINE = 6;

const document = useDocument();
const results = useResults();
const root = useTemplateRef("root");

const lines = computed(() =>
  results.figures.flatMap((plot) =>
    (plot.kind === "plot" && !results.isDefault(plot.id) ? (plot.profiles ?? []) : []).flatMap(({ along }, index) =>
      "from" in along
        ? { id: plot.id, index, along, from: viewport.toPixel(along.from), to: viewport.toPixel(along.to) }
        : [],
    ),
  ),
);
const probes = computed(() => document.probes.map(({ name, at }) => ({ name, pixel: viewport.toPixel(at) })));

/** The point under the pointer, within the bounds of the mesh. A probe in a mirror image goes to its original. */
function pointOf(event: PointerEvent, partner?: Point): Point {
  const [x, y] = snapped(pixelOf(event, root.value as Element), viewport, mesh, partner);
  const { left, right, bottom, top } = boxOfMesh(mesh);
  const isImage = figure.mirror && y < bottom && results.tool !== "line" && !partner;
  return [clamp(x, left, right), clamp(isImage ? 2 * bottom - y : y, bottom, top)];
}

let drag: { gesture: Gesture; move(event: PointerEvent): void } | undefined;

function startDrag(event: PointerEvent, move: (event: PointerEvent) => void): void {
  if (event.button !== 0) return;
  event.stopPropagation();
  root.value?.setPointerCapture(event.pointerId);
  drag = { gesture: document.beginGesture(), move };
}

function endDrag(how: keyof Gesture): void {
  if (!drag) return;
  drag.gesture[how]();
  drag = undefined;
  results.tool = "pan";
}

function moveEnd(id: string, index: number, end: (typeof ENDS)[number], event: PointerEvent): void {
  const plot = results.figures.find((each) => each.id === id) as PlotFigure;
  const profiles = plot.profiles ?? [];
  const along = profiles[index].along as Record<typeof end, Point>;
  const partner = along[end === "from" ? "to" : "from"];
  const point = pointOf(event, partner);
  if (String(point) === String(partner) || String(point) === String(along[end])) return;
  results.save({
    ...plot,
    profiles: replacedAt(profiles, index, { ...profiles[index], along: { ...along, [end]: point } }),
  });
}

function drawLine(start: PointerEvent): void {
  const from = pointOf(start);
  let id: string | undefined;
  startDrag(start, (event) => {
    if (id) return moveEnd(id, 0, "to", event);
    const to = pointOf(event, from);
    if (
      Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) < SHORTEST_LINE ||
      String(to) === String(from)
    )
      return;
    const title = unusedName(
      results.figures.map((each) => each.title),
      (count) => `Profile ${count}`,
    );
    id = results.add(profileFigure({ field: figure.field, along: { from, to } }, title), "profile");
  });
  // The plot opens once the line is drawn, since it takes room from the field.
  root.value?.addEventListener("pointerup", () => (results.profileId = id ?? results.profileId), { once: true });
}

function useTool(event: PointerEvent): void {
  if (results.tool === "line") return drawLine(event);
  const index = document.probes.length;
  startDrag(event, (moved) => moveProbe(index, pointOf(moved)));
  if (drag) addProbe(pointOf(event));
}

function grabProbe(event: PointerEvent, index: number): void {
  results.probeIndex = index;
  startDrag(event, (moved) => moveProbe(index, pointOf(moved)));
}

useEventListener("keydown", ({ key }) => key === "Escape" && endDrag("abandon"));
onBeforeUnmount(() => endDrag("abandon"));
</script>

<template>
  <svg
    ref="root"
    class="field-overlay"
    aria-hidden="true"
    @pointermove="drag?.move($event)"
    @pointerup="endDrag('commit')"
    @pointercancel="endDrag('abandon')"
  >
    <clipPath id="field-frame"><rect v-bind="viewport.area" /></clipPath>
    <rect v-if="results.tool !== 'pan'" class="catcher" v-bind="viewport.area" @pointerdown="useTool" />
    <g v-for="line in lines" :key="`${line.id} ${line.index}`" :class="{ active: line.id === results.profileId }">
      <g class="line" clip-path="url(#field-frame)" @pointerdown.stop="results.profileId = line.id">
        <path v-for="part in ['reach', 'casing', 'stroke']" :key="part" :class="part" :d="`M${line.from}L${line.to}`" />
      </g>
      <template v-for="end in ENDS" :key="end">
        <circle
          v-if="viewport.shows(line[end])"
          class="handle"
          :cx="line[end][0]"
          :cy="line[end][1]"
          r="4"
          @pointerdown="startDrag($event, (moved) => moveEnd(line.id, line.index, end, moved))"
        />
      </template>
    </g>
    <template v-for="({ name, pixel }, index) in probes" :key="index">
      <g
        v-if="viewport.shows(pixel)"
        :class="{ active: index === results.probeIndex }"
        :transform="`translate(${pixel})`"
      >
        <circle class="handle" r="4.5" @pointerdown="grabProbe($event, index)" />
        <text x="8" y="-7">{{ name }}</text>
      </g>
    </template>
  </svg>
</template>

<style scoped>
.field-overlay {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  pointer-events: none;
}

.catcher {
  fill: transparent;
  cursor: cell;
  pointer-events: all;
}

.line {
  fill: none;
  cursor: pointer;
}

.reach {
  stroke: transparent;
  stroke-width: 10;
  pointer-events: stroke;
}

.casing {
  stroke: var(--surface);
  stroke-width: 3.5;
}

.stroke,
.handle {
  stroke: var(--text);
  stroke-width: 1.5;
}

.handle {
  fill: var(--surface);
  cursor: move;
  pointer-events: all;
}

.active .stroke {
  stroke: var(--accent);
}

.active .handle {
  fill: var(--accent);
  stroke: var(--on-accent);
}

text {
  fill: var(--text);
  stroke: var(--surface);
  stroke-linejoin: round;
  stroke-width: 3.5;
  paint-order: stroke;
  font-size: var(--text-small);
  font-weight: 600;
}
</style>
