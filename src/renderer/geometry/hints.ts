import type { Fault } from "../../solver/geometry/validity";
import { inDisplayUnits, withFieldUnit, type UnitSystem } from "../../solver/units";
import type { Drawing } from "./store";
import { TOOLS } from "./tools";

/** What to do next, when that is not plain to see. */
export function hintFor({ pen, tool, isEmpty, outline, template, boundaries }: Drawing): string | undefined {
  if (pen.is === "drawing") return "Type a length, or hold Shift for round angles. Enter closes the loop.";
  if (isEmpty && tool === "pen") return "Click the corners of the fluid, one after another.";
  if (outline && tool === "select" && boundaries.every(({ look }) => look === "wall"))
    return "Every edge is a wall. Click one to make it an inflow or an outflow.";
  const { hint } = TOOLS[tool];
  return hint && template ? `${hint} The template becomes a free outline.` : hint;
}

/** A fault in the words of the canvas, which counts holes from 1 and marks the place itself. */
export function faultText({ path, message }: Fault, units: UnitSystem): string {
  const corner = /(\d+)\]\.(fillet|chamfer)$/.exec(path);
  if (corner) {
    const problem = units === "none" ? message : inDisplayUnits(withFieldUnit(message, "m"), units);
    return `The ${corner[2]} of vertex ${Number(corner[1]) + 1} ${problem}`;
  }
  const subject = path === "geometry.outline" ? "The outline" : path.replace("geometry.h", "H");
  return `${subject} ${message}`
    .replace(/(hole)s\[(\d+)\]/gi, (_, word: string, index: string) => `${word} ${Number(index) + 1}`)
    .replace(/ at \([^)]*\)/, "");
}
