import { distance, type Point } from "../../../solver/geometry/vector";

/** The pointer, in the units of the case. */
export interface Pointer {
  at: Point;
  /** Whatever lies this near is under the pointer. */
  reach: number;
  /** The spacing of the grid on show. */
  grid: number;
  /** Snapping is off. */
  free: boolean;
  /** Shift is down. */
  shifted?: boolean;
}

/** What a tool has taken hold of. Each edit stands alone, made from how things were at the press. */
export interface Grip<Edit> {
  cursor: string;
  press?: Edit;
  click?(): Edit | undefined;
  drag?(to: Pointer): Edit | undefined;
}

export type Drag<Edit> = { is: "idle" } | { is: "pressed" | "dragging"; from: Point; grip: Grip<Edit> };

export type DragInput<Edit> =
  | { is: "press"; pointer: Pointer; grip: Grip<Edit> }
  | { is: "move"; pointer: Pointer }
  | { is: "release" }
  | { is: "cancel" };

export type Ending = "commit" | "abandon";

/** A hand that shakes during a click has not begun to drag. */
export const hasLeft = (from: Point, { at, reach }: Pointer): boolean => distance(from, at) > reach / 2;

export function dragStep<Edit>(
  state: Drag<Edit>,
  input: DragInput<Edit>,
): { next: Drag<Edit>; edit?: Edit; ending?: Ending } {
  if (state.is === "idle")
    return input.is === "press"
      ? { next: { is: "pressed", from: input.pointer.at, grip: input.grip }, edit: input.grip.press }
      : { next: state };
  switch (input.is) {
    case "press":
      return { next: state };
    case "move":
      if (state.is === "pressed" && !hasLeft(state.from, input.pointer)) return { next: state };
      return { next: { ...state, is: "dragging" }, edit: state.grip.drag?.(input.pointer) };
    case "release":
      return {
        next: { is: "idle" },
        edit: state.is === "pressed" ? state.grip.click?.() : undefined,
        ending: "commit",
      };
    case "cancel":
      return { next: { is: "idle" }, ending: "abandon" };
  }
}
