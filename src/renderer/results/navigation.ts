import { refAutoReset } from "@vueuse/core";
import { shallowRef, type Ref } from "vue";
import type { Viewport } from "../../figure/frame/viewport";
import type { Box } from "../../solver/geometry/box";
import type { Point } from "../../solver/geometry/vector";

const KEY_PAN = 48;
export const ZOOM_STEP = 1.4;
/** A gesture is over after this many milliseconds of rest. */
const REST = 150;

const PANS: Record<string, Point> = {
  ArrowLeft: [KEY_PAN, 0],
  ArrowRight: [-KEY_PAN, 0],
  ArrowUp: [0, KEY_PAN],
  ArrowDown: [0, -KEY_PAN],
};
const ZOOMS: Record<string, number> = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP };

export interface Navigation {
  /** Undefined while the figure shows its own ranges. */
  box: Ref<Box | undefined>;
  moving: Ref<boolean>;
  zoom(factor: number): void;
  reset(): void;
  listeners: Record<string, (event: never) => void>;
}

export function pixelOf({ clientX, clientY }: MouseEvent, element: Element): Point {
  const { left, top } = element.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

/** Pan and zoom by pointer, wheel and keys. Input is gathered, and applied once for each frame of the screen. */
export function useNavigation(viewport: () => Viewport | undefined): Navigation {
  const box = shallowRef<Box>();
  const moving = refAutoReset(false, REST);
  let pending: { factor: number; about: Point; by: Point } | undefined;
  let grabbed: Point | undefined;

  function move(factor: number, by: Point, about?: Point): void {
    const { x = 0, y = 0, width = 0, height = 0 } = viewport()?.area ?? {};
    if (!pending)
      requestAnimationFrame(() => {
        if (pending) box.value = viewport()?.moved(pending.factor, pending.about, pending.by);
        moving.value = true;
        pending = undefined;
      });
    pending = {
      factor: factor * (pending?.factor ?? 1),
      about: about ?? [x + width / 2, y + height / 2],
      by: [by[0] + (pending?.by[0] ?? 0), by[1] + (pending?.by[1] ?? 0)],
    };
  }

  const reset = (): void => (box.value = pending = undefined);

  const listeners = {
    pointerdown(event: PointerEvent): void {
      if (event.button > 1 || !viewport()) return;
      grabbed = [event.clientX, event.clientY];
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
    },
    pointermove({ clientX, clientY }: PointerEvent): void {
      if (!grabbed) return;
      move(1, [clientX - grabbed[0], clientY - grabbed[1]]);
      grabbed = [clientX, clientY];
    },
    lostpointercapture: (): void => (grabbed = undefined),
    dblclick: reset,
    wheel(event: WheelEvent): void {
      if (!viewport()) return;
      event.preventDefault();
      // A pinch arrives as a fine wheel with the control key, and some mice count in lines.
      const pixels = event.deltaY * (event.deltaMode ? 30 : event.ctrlKey ? 4 : 1);
      move(
        Math.exp(-Math.max(-300, Math.min(300, pixels)) / 450),
        [0, 0],
        pixelOf(event, event.currentTarget as Element),
      );
    },
    keydown(event: KeyboardEvent): void {
      if (event.ctrlKey || event.metaKey || event.altKey || event.target !== event.currentTarget) return;
      if (event.key === "0") reset();
      else if (event.key in PANS || event.key in ZOOMS) move(ZOOMS[event.key] ?? 1, PANS[event.key] ?? [0, 0]);
      else return;
      event.preventDefault();
    },
  };
  return { box, moving, zoom: (factor) => move(factor, [0, 0]), reset, listeners };
}
