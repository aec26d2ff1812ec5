// The handles by which a mesh is shaped: refinement points, or the attractions of an elliptic grid.
import { tidy } from "../../solver/geometry/dimensions/formulas";
import { roundStep } from "../../figure/frame/ticks";
import { distanceTo } from "../../solver/geometry/curve";
import { advance, distance, minus, type Point } from "../../solver/geometry/vector";
import type { EllipticGrid } from "../../solver/mesh/elliptic/grid";
import * as attraction from "../../solver/mesh/elliptic/handles";
import type { MeshSettings, Refinement } from "../../solver/mesh/schema";
import type { Grip, Pointer } from "../geometry/canvas/drag";
import { snap, snappedLength } from "../geometry/tools/snap";

export type MeshTool = "select" | "refinement" | "xi" | "eta" | "point";

/** What the present kind of mesh is shaped by, if anything. */
export interface Controls {
  refinements?: Refinement[];
  grid?: EllipticGrid;
}

/** An entry in one of the lists of the case's `mesh`. */
export interface Slot {
  field: "refinements" | attraction.AttractionHandle["field"];
  position: number;
}

export interface Handle extends Slot {
  /** A line, or a single point. */
  path: Point[];
  radius?: number;
}

export interface MeshEdit {
  settings?: Partial<MeshSettings>;
  selection?: Slot;
}

export const isSame = (a: Slot, b?: Slot): boolean => a.field === b?.field && a.position === b.position;

export const controlsOf = ({ grid, refinements = [] }: Controls): Handle[] =>
  grid
    ? attraction.attractionHandles(grid)
    : refinements.map(({ at, radius }, position) => ({ field: "refinements", position, path: [at], radius }));

function gapTo({ path, radius = 0 }: Handle, at: Point): number {
  const fromStart = distance(path[0], at);
  const toPieces = path.slice(1).map((to, k) => distanceTo({ from: path[k], to, bulge: 0 }, at));
  return Math.min(fromStart, Math.abs(fromStart - radius), ...toPieces);
}

/** A point comes before a line that passes through it. */
export function handleUnder(handles: readonly Handle[], { at, reach }: Pointer): Handle | undefined {
  const near = handles.filter((handle) => gapTo(handle, at) <= reach);
  return near.sort(
    (a, b) => Math.sign(a.path.length - 1) - Math.sign(b.path.length - 1) || gapTo(a, at) - gapTo(b, at),
  )[0];
}

export function changed({ refinements = [] }: Controls, { position }: Slot, change: Partial<Refinement>): MeshEdit {
  return { settings: { refinements: refinements.with(position, { ...refinements[position], ...change }) } };
}

export function without({ grid, refinements = [] }: Controls, handle: Handle): MeshEdit {
  if (grid) return { settings: attraction.removeAttraction(grid, handle as attraction.AttractionHandle) };
  return { settings: { refinements: refinements.length > 1 ? refinements.toSpliced(handle.position, 1) : undefined } };
}

/** A new refinement is four to ten cells in radius. */
export function added({ grid, refinements = [] }: Controls, tool: MeshTool, at: Point, radius: number): MeshEdit {
  if (grid && tool !== "refinement" && tool !== "select") {
    const settings = attraction.addAttraction(grid, tool, at);
    const field = tool === "point" ? "pointAttractions" : "lineAttractions";
    return { settings, selection: { field, position: settings[field].length - 1 } };
  }
  const refinement = { at, size: tidy(roundStep(radius / 10)), radius: tidy(radius) };
  return {
    settings: { refinements: [...refinements, refinement] },
    selection: { field: "refinements", position: refinements.length },
  };
}

/** An amplitude that suits small cells would fold large ones, so it is eased among those. One of 0 is given a pull. */
function movedAttraction(grid: EllipticGrid, handle: Handle, to: Point): attraction.AttractionEdit {
  const { field, position, path } = handle as attraction.AttractionHandle;
  const edit = attraction.dragAttraction(grid, { field, position, path }, to);
  const moved = edit[field][position];
  const suitedTo = (at: Point): number =>
    attraction.addAttraction(grid, "direction" in moved ? moved.direction : "point", at)[field].at(-1)!.amplitude;
  const easing = suitedTo(to) / suitedTo(path.reduce((a, b) => (distance(b, to) < distance(a, to) ? b : a)));
  if (moved.amplitude === 0) moved.amplitude = suitedTo(to);
  else if (easing < 1) moved.amplitude = Number((easing * moved.amplitude).toPrecision(2));
  return edit;
}

/** A refinement moves by its centre and is resized by its circle. */
function moveGrip(controls: Controls, handle: Handle, start: Pointer, anchors: Point[]): Grip<MeshEdit> {
  const [centre] = handle.path;
  const resizes = !controls.grid && distance(centre, start.at) > start.reach;
  function drag(to: Pointer): MeshEdit {
    if (controls.grid) return { settings: movedAttraction(controls.grid, handle, to.at) };
    if (resizes) return changed(controls, handle, { radius: snappedLength(distance(centre, to.at), to, 2) });
    return changed(controls, handle, {
      at: snap({ ...to, at: advance(centre, minus(to.at, start.at), 1) }, anchors).at,
    });
  }
  return { cursor: resizes ? "nwse-resize" : "move", press: { selection: handle }, drag };
}

export function meshGrip(
  tool: MeshTool,
  controls: Controls,
  pointer: Pointer,
  anchors: Point[],
): Grip<MeshEdit> | undefined {
  if (tool === "select") {
    const handle = handleUnder(controlsOf(controls), pointer);
    return handle && moveGrip(controls, handle, pointer, anchors);
  }
  const at = controls.grid ? pointer.at : snap(pointer, anchors).at;
  const radiusTo = (to: Pointer): number => snappedLength(distance(at, to.at), to, 2) || to.grid;
  return {
    cursor: "crosshair",
    press: added(controls, tool, at, 2 * pointer.grid),
    drag: (to) => added(controls, tool, controls.grid ? to.at : at, radiusTo(to)),
  };
}
