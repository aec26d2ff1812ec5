<script setup lang="ts">
import { computed, shallowRef, useTemplateRef } from "vue";
import { distance, minus, type Point } from "../../solver/geometry/vector";
import NoticeBox from "../controls/NoticeBox.vue";
import { toast } from "../controls/toasts";
import { useDocument } from "../state/document";
import { useProblems } from "../state/problems";
import { useRun } from "../state/run";
import { useCamera } from "./canvas/camera";
import CanvasView from "./canvas/CanvasView.vue";
import type { Ending, Grip, Pointer } from "./canvas/drag";
import { gridStep } from "./canvas/view";
import { keyAction } from "./drawing-keys";
import DrawingToolbar from "./DrawingToolbar.vue";
import { faultText, hintFor } from "./hints";
import BoundaryLayer from "./layers/BoundaryLayer.vue";
import DimensionLabels from "./layers/DimensionLabels.vue";
import DimensionLayer from "./layers/DimensionLayer.vue";
import FlowLayer from "./layers/FlowLayer.vue";
import GuideLayer from "./layers/GuideLayer.vue";
import PenEntry from "./layers/PenEntry.vue";
import SelectionLayer from "./layers/SelectionLayer.vue";
import { useLiveFlow } from "./live-flow";
import PreviewNote from "./PreviewNote.vue";
import { boundaryUnder, partUnder } from "./selection";
import { useShownDimensions } from "./shown-dimensions";
import { useDrawing } from "./store";
import { TOOLS } from "./tools";
import { dimensionGrip, dimensionLines, dimensionUnder } from "./tools/dimensions";
import { endOf, strokeBetween } from "./tools/pen";
import { splitTool } from "./tools/reshape";
import { anchorsOf, rounded, snap, snappedLength, type Snapped } from "./tools/snap";
import type { Edit } from "./tools/tool";

const document = useDocument();
const drawing = useDrawing();
const camera = useCamera();
const problems = useProblems();
const run = useRun();
const flow = useLiveFlow();
const canvas = useTemplateRef("canvas");

const hover = shallowRef<Pointer>();
/** The gesture under way: how things were at its start, and its latest edit. */
const gesture = shallowRef<{
  base: typeof document.case;
  selection: typeof drawing.selection;
  field?: string;
  edit: Edit;
}>();
const drift = (): Point => gesture.value?.edit.drift ?? [0, 0];

const isSelecting = computed(() => drawing.tool === "select");
const dimensions = useShownDimensions();
const handles = computed(() =>
  drawing.template && isSelecting.value ? dimensionLines(drawing.template, 1 / camera.view.scale) : undefined,
);
const activeField = computed(() =>
  gesture.value
    ? gesture.value.field
    : hover.value && handles.value && dimensionUnder(handles.value, hover.value)?.field,
);
const hovered = computed(() => {
  if (!hover.value || gesture.value || activeField.value || drawing.pen.is === "drawing") return undefined;
  if (isSelecting.value && !drawing.outline) return boundaryUnder(drawing.segments, hover.value);
  return drawing.editable && partUnder(drawing.editable, hover.value);
});

/** In degrees: with Shift, the pen draws at multiples of this. */
const ROUND_ANGLE = 15;
/** Present while a length is being typed for the pen. */
const typing = shallowRef<{ from: Point; towards: Point; digit: string }>();

/** The first point of the pen catches even when snapping is off, so that the loop can be closed. */
function penPoint(pointer: Pointer): Snapped {
  const points = drawing.pen.is === "drawing" ? drawing.pen.points : [];
  if (points.length > 0 && distance(points[0], pointer.at) < pointer.reach) return { at: points[0], guides: [] };
  const last = points.at(-1);
  if (!last || !pointer.shifted) return snap(pointer, [...points, ...anchorsOf(drawing.drawn)]);
  const { length, angle } = strokeBetween(last, pointer.at);
  return {
    at: endOf(last, { length: snappedLength(length, pointer), angle: rounded(angle, ROUND_ANGLE) }),
    guides: [],
  };
}
const snapped = computed(() =>
  gesture.value
    ? gesture.value.edit.snapped
    : hover.value && TOOLS[drawing.tool].draws
      ? penPoint(hover.value)
      : undefined,
);

function grab(pointer: Pointer): Grip<Edit> | undefined {
  if (drawing.pen.is === "drawing") return undefined;
  const dimension = handles.value && dimensionUnder(handles.value, pointer);
  if (dimension && drawing.template) {
    const grip = dimensionGrip(drawing.template, dimension, pointer);
    return { ...grip, drag: (to) => grip.drag?.({ ...to, at: minus(to.at, drift()) }) };
  }
  if (drawing.outline || !isSelecting.value) return TOOLS[drawing.tool].grab(drawing.editable, pointer, drawing);
  const selection = boundaryUnder(drawing.segments, pointer);
  return selection && { cursor: "pointer", press: { selection } };
}

function begin(): void {
  gesture.value = { base: document.case, selection: drawing.selection, field: activeField.value, edit: {} };
}

function follow(edit: Edit): void {
  if (!gesture.value) return;
  if (edit.drift) camera.shift(minus(edit.drift, drift()));
  gesture.value = { ...gesture.value, edit };
  drawing.apply(edit, gesture.value.base);
}

function end(ending: Ending): void {
  if (ending === "abandon") {
    camera.shift(minus([0, 0], drift()));
    drawing.selection = gesture.value?.selection;
  } else if (gesture.value?.edit.geometry && drawing.obstacle && gesture.value.base === document.case)
    toast(drawing.obstacle);
  else if (gesture.value?.edit.problem) toast(gesture.value.edit.problem);
  else if (gesture.value?.edit.geometry && ["rectangle", "circle"].includes(drawing.tool)) drawing.chooseTool("select");
  gesture.value = hover.value = undefined;
}

function tap(pointer: Pointer): void {
  drawing.selection = undefined;
  if (drawing.tool !== "pen") return;
  camera.hold();
  drawing.draw({ is: "point", at: penPoint(pointer).at });
}

function double(pointer: Pointer): void {
  if (drawing.pen.is === "drawing") drawing.draw({ is: "close" });
  else if (isSelecting.value && drawing.outline)
    drawing.apply(splitTool(drawing.outline, pointer, drawing)?.press ?? {});
}

function endTyping(): void {
  typing.value = undefined;
  canvas.value?.focus();
}

function key(event: KeyboardEvent): void {
  const from = drawing.pen.is === "drawing" && drawing.pen.points.at(-1);
  if (from && /^[\d.]$/.test(event.key) && !event.ctrlKey && !event.metaKey) {
    typing.value = { from, towards: snapped.value?.at ?? from, digit: event.key };
    return event.preventDefault();
  }
  const action = keyAction(drawing, event, gridStep(camera.view));
  if (!action) return;
  event.preventDefault();
  camera.hold();
  action();
}

const hint = computed(() => hintFor(drawing));
const mistake = computed(() => {
  if (drawing.outline && drawing.faults.length > 0) return faultText(drawing.faults[0], document.units);
  if (drawing.isEmpty) return undefined;
  return problems.errors.find(({ path }) => path[0] === "geometry" || path[0] === "boundaries")?.text;
});
</script>

<template>
  <DrawingToolbar @chosen="canvas?.focus()" />
  <CanvasView
    ref="canvas"
    label="Drawing"
    :grab
    :cursor="TOOLS[drawing.tool].draws ? 'crosshair' : undefined"
    shows-grid
    @begin="begin"
    @edit="follow"
    @end="end"
    @hover="hover = $event"
    @tap="tap"
    @double="double"
    @key="key"
  >
    <FlowLayer :run="flow" />
    <BoundaryLayer :run="flow" />
    <SelectionLayer :hovered />
    <DimensionLayer v-if="dimensions" :dimensions="dimensions.lines" :active="activeField" />
    <GuideLayer :snapped :reading="gesture?.edit.reading" :ghost="gesture?.edit.ghost" />
    <template #over>
      <DimensionLabels v-if="dimensions" v-bind="dimensions" :active="activeField" />
      <PenEntry v-if="typing" v-bind="typing" @done="endTyping" />
      <NoticeBox v-if="mistake" class="floating top" tone="error" role="status">{{ mistake }}</NoticeBox>
      <PreviewNote v-else-if="flow && run.isPreview" :result="flow.result" :behind="run.stale" />
      <p v-if="hint" class="floating bottom pill muted">{{ hint }}</p>
    </template>
  </CanvasView>
</template>
