<script setup lang="ts" generic="Edit">
import { useEventListener, useMagicKeys, useResizeObserver } from "@vueuse/core";
import { computed, onUnmounted, shallowRef, useTemplateRef } from "vue";
import { distance, minus, type Point } from "../../../solver/geometry/vector";
import { useDocument } from "../../state/document";
import type { Gesture } from "../../state/history";
import { useWorkbench } from "../../state/workbench";
import { useDrawing } from "../store";
import { rounded } from "../tools/snap";
import { useCamera } from "./camera";
import "./canvas.css";
import CanvasGrid from "./CanvasGrid.vue";
import CanvasRulers from "./CanvasRulers.vue";
import { dragStep, type Drag, type DragInput, type Ending, type Grip, type Pointer } from "./drag";
import { ARROWS, isUndoKey } from "./keys";
import { gridStep, toPlane } from "./view";

/** A plane that pans and zooms. A press on something that `grab` takes hold of is one undo step. */
const props = defineProps<{
  label: string;
  grab: (pointer: Pointer) => Grip<Edit> | undefined;
  cursor?: string;
  showsGrid?: boolean;
}>();
const emit = defineEmits<{
  begin: [];
  edit: [edit: Edit];
  end: [ending: Ending];
  hover: [pointer: Pointer | undefined];
  /** A click that nothing took hold of. */
  tap: [pointer: Pointer];
  double: [pointer: Pointer];
  /** A key that is left alone goes on to pan or zoom. */
  key: [event: KeyboardEvent];
}>();

const REACH_PIXELS = 8;
const PAN_PIXELS = 40;

const document = useDocument();
const workbench = useWorkbench();
const drawing = useDrawing();
const camera = useCamera();
const surface = useTemplateRef("surface");
const { space } = useMagicKeys();
useResizeObserver(surface, ([{ contentRect }]) => {
  camera.size = { width: contentRect.width, height: contentRect.height };
});

const drag = shallowRef<Drag<Edit>>({ is: "idle" });
const pan = shallowRef<{ last: Point; moved: boolean }>();
const hoverCursor = shallowRef<string>();
let gesture: Gesture | undefined;

const shownCursor = computed(() => {
  if (drag.value.is !== "idle") return drag.value.grip.cursor;
  return pan.value?.moved ? "grabbing" : space.value ? "grab" : (hoverCursor.value ?? props.cursor);
});

/** The focus ring is for those who arrive by the Tab key. */
const isRingless = shallowRef(false);
function focus(): void {
  isRingless.value = true;
  surface.value?.focus();
}

function pixelOf({ clientX, clientY }: MouseEvent): Point {
  const { left, top } = surface.value!.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

const pointerOf = (event: MouseEvent): Pointer => ({
  at: toPlane(camera.view, pixelOf(event)),
  reach: REACH_PIXELS / camera.view.scale,
  grid: gridStep(camera.view),
  free: event.altKey || !drawing.snaps,
  shifted: event.shiftKey,
});

function advance(input: DragInput<Edit>): void {
  const { next, edit, ending } = dragStep(drag.value, input);
  drag.value = next;
  if (edit) emit("edit", edit);
  if (!ending) return;
  gesture?.[ending]();
  emit("end", ending);
}

function press(event: PointerEvent): void {
  if (event.button > 1 || drag.value.is !== "idle") return;
  surface.value?.setPointerCapture(event.pointerId);
  // Taking the focus enters what was being typed, which must come before the gesture.
  focus();
  const onlyPans = event.button === 1 || space.value;
  const pointer = pointerOf(event);
  const grip = onlyPans ? undefined : props.grab(pointer);
  if (!grip) return void (pan.value = { last: pixelOf(event), moved: onlyPans });
  if (grip.drag) camera.hold();
  gesture = document.beginGesture();
  emit("begin");
  advance({ is: "press", pointer, grip });
}

function move(event: PointerEvent): void {
  const [pixel, pointer] = [pixelOf(event), pointerOf(event)];
  const [x, y] = pointer.at.map((value) => drawing.lengthText(rounded(value, pointer.grid / 10)));
  workbench.cursor = `x = ${x}, y = ${y}`;
  if (drag.value.is !== "idle") return advance({ is: "move", pointer });
  if (!pan.value) {
    hoverCursor.value = props.grab(pointer)?.cursor;
    return emit("hover", pointer);
  }
  if (!pan.value.moved && distance(pixel, pan.value.last) < REACH_PIXELS / 2) return;
  camera.pan(minus(pixel, pan.value.last));
  pan.value = { last: pixel, moved: true };
}

function release(event: PointerEvent): void {
  if (pan.value && !pan.value.moved) emit("tap", pointerOf(event));
  pan.value = undefined;
  advance({ is: "release" });
}

function cancel(): void {
  pan.value = undefined;
  advance({ is: "cancel" });
}

function leave(): void {
  workbench.cursor = "";
  emit("hover", undefined);
}

/** A pinch arrives as a wheel with Ctrl, in small steps. */
const wheel = (event: WheelEvent): void =>
  camera.zoom(Math.exp(-event.deltaY * (event.ctrlKey && Math.abs(event.deltaY) < 50 ? 0.01 : 0.002)), pixelOf(event));

function keydown(event: KeyboardEvent): void {
  if (drag.value.is === "idle") emit("key", event);
  const arrow = ARROWS[event.key];
  if (arrow && !event.defaultPrevented) camera.pan([-PAN_PIXELS * arrow[0], PAN_PIXELS * arrow[1]]);
}

function interrupt(event: KeyboardEvent): void {
  if (drag.value.is === "idle" || !(event.key === "Escape" || isUndoKey(event))) return;
  event.preventDefault();
  event.stopPropagation();
  cancel();
}
useEventListener("keydown", interrupt, { capture: true });
onUnmounted(cancel);
defineExpose({ focus });
</script>

<template>
  <div class="plane">
    <div
      ref="surface"
      class="surface"
      :class="{ ringless: isRingless }"
      role="application"
      tabindex="0"
      :aria-label="label"
      :style="{ cursor: shownCursor }"
      @pointerdown="press"
      @pointermove="move"
      @pointerup="release"
      @pointercancel="cancel"
      @pointerleave="leave"
      @dblclick="emit('double', pointerOf($event))"
      @wheel.prevent="wheel"
      @keydown="keydown"
      @blur="isRingless = false"
    >
      <template v-if="camera.size.width > 0">
        <slot name="under" />
        <svg aria-hidden="true">
          <CanvasGrid v-if="showsGrid" />
          <slot />
          <CanvasRulers />
        </svg>
      </template>
    </div>
    <slot v-if="camera.size.width > 0" name="over" />
  </div>
</template>

<style scoped>
.plane {
  position: relative;
  flex: 1;
  overflow: clip;
}

.surface,
svg {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}

.surface {
  touch-action: none;
  user-select: none;

  &.ringless {
    outline: none;
  }
}

svg {
  font-size: var(--text-small);
  pointer-events: none;
}
</style>
