import { advance } from "../../solver/geometry/vector";
import { ARROWS, isDeleteKey, isUndoKey } from "./canvas/keys";
import { neighbour, partsOf, selectionOf, wholeLoop } from "./selection";
import type { Drawing } from "./store";
import { moverOf } from "./tools/select";

function penAction(drawing: Drawing, event: KeyboardEvent): (() => void) | undefined {
  if (event.key === "Escape") return () => drawing.draw({ is: "cancel" });
  if (event.key === "Enter") return () => drawing.draw({ is: "close" });
  if (isDeleteKey(event) || isUndoKey(event)) return () => drawing.draw({ is: "back" });
}

/** What a key does on the drawing, if anything. An arrow moves by a step of the grid, five with Shift, a tenth with Alt. */
export function keyAction(drawing: Drawing, event: KeyboardEvent, grid: number): (() => void) | undefined {
  if (drawing.pen.is === "drawing") return penAction(drawing, event);
  const { outline, selection, tool } = drawing;
  if (event.key === "Escape")
    return () => (tool === "select" ? (drawing.selection = undefined) : drawing.chooseTool("select"));
  if (!outline) return;
  if (event.key === "]" || event.key === "[")
    return () => (drawing.selection = neighbour(outline, selection, event.key === "]" ? 1 : -1));
  if (event.key === "a" && (event.ctrlKey || event.metaKey))
    return () =>
      (drawing.selection = selectionOf([outline.outline, ...(outline.holes ?? [])].map((_, loop) => wholeLoop(loop))));
  const parts = partsOf(selection);
  if (parts.length === 0) return;
  if (isDeleteKey(event)) return drawing.deleteSelection;
  const arrow = ARROWS[event.key];
  const step = grid * (event.shiftKey ? 5 : event.altKey ? 0.1 : 1);
  return arrow && (() => drawing.apply(moverOf(outline, parts, drawing.values).moved(advance([0, 0], arrow, step))));
}
