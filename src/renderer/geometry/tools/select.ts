import { boundingBox } from "../../../solver/geometry/box";
import { dimensioningOf } from "../../../solver/geometry/dimensions/dimensioning";
import type { Values } from "../../../solver/geometry/dimensions/formulas";
import { edgeMover } from "../../../solver/geometry/dimensions/resizing";
import { sideAt } from "../../../solver/geometry/dimensions/skeleton";
import { moveVertex, moveVertices, nearestEdge, nearestVertex } from "../../../solver/geometry/editing";
import type { OutlineGeometry } from "../../../solver/geometry/schema";
import { outlinesOf } from "../../../solver/geometry/shape";
import { advance, dot, minus, type Point } from "../../../solver/geometry/vector";
import type { Grip, Pointer } from "../canvas/drag";
import { circleOf, isSamePart, partsOf, partsWithin, partUnder, selectionOf, verticesIn } from "../selection";
import { wholeLoop, type Part } from "../selection";
import { cutGrip } from "./corner";
import { anchorsOf, snap, snappedLength } from "./snap";
import type { Edit, Tool } from "./tool";

interface Mover {
  moved(by: Point): Edit;
  /** Present if it moves along this line alone. */
  normal?: Point;
}

/** An edge by itself moves across itself, and the other edges keep their directions. Anything else moves freely. */
export function moverOf(geometry: OutlineGeometry, parts: readonly Part[], values: Values): Mover {
  const dimensioning = parts.length === 1 && parts[0].is === "edge" && dimensioningOf(geometry, values);
  if (!dimensioning) return { moved: (by) => ({ geometry: moveVertices(geometry, verticesIn(geometry, parts), by) }) };
  const normal = sideAt(dimensioning.skeleton, parts[0])!.inwards;
  const move = edgeMover(dimensioning, parts[0]);
  return { normal, moved: (by) => move(dot(by, normal)) };
}

/** The points that move with some parts. The first is the one that snaps. */
function pointsOf(geometry: OutlineGeometry, parts: readonly Part[]): Point[] {
  const outlines = outlinesOf(geometry);
  const centres = parts.flatMap(({ is, loop }) => (is === "loop" ? [circleOf(geometry, loop)?.centre ?? []] : []));
  const vertices = verticesIn(geometry, parts).map(({ loop, index }) => outlines[loop][index].at);
  return [...centres.filter((centre): centre is Point => centre.length > 0), ...vertices];
}

/** It keeps to the line on which it began, until the pointer clearly leaves it. */
export function moveGrip(geometry: OutlineGeometry, parts: Part[], start: Pointer, values: Values = {}): Grip<Edit> {
  let mover: Mover | undefined;
  return {
    cursor: "move",
    drag(to) {
      mover ??= moverOf(geometry, parts, values);
      const { normal } = mover;
      const moving = pointsOf(geometry, parts);
      const by = minus(to.at, start.at);
      if (normal && !normal.includes(0))
        return mover.moved(advance([0, 0], normal, snappedLength(dot(by, normal), to, 2)));
      const { at, guides } = snap({ ...to, at: advance(moving[0], by, 1) }, anchorsOf(geometry, moving));
      const stays = (k: number): boolean => normal?.[k] === 0 || (!to.free && Math.abs(by[k]) < to.reach / 2);
      const held = at.map((value, k) => (stays(k) ? moving[0][k] : value)) as Point;
      if (normal) return mover.moved(minus(held, moving[0]));
      const isVertex = parts.length === 1 && parts[0].is === "vertex";
      const edit = isVertex ? { geometry: moveVertex(geometry, parts[0], held) } : mover.moved(minus(held, moving[0]));
      return { ...edit, snapped: { at: held, guides } };
    },
  };
}

/** With Shift, a click adds a part to the selection or takes it out, and a drag adds what lies in a box. */
function extendingGrip(geometry: OutlineGeometry, chosen: Part[], part: Part | undefined, start: Pointer): Grip<Edit> {
  const apartFrom = (others: Part[]): Part[] => chosen.filter((one) => !others.some((other) => isSamePart(one, other)));
  return {
    cursor: "cell",
    click() {
      const rest = apartFrom(part ? [part] : []);
      return { selection: selectionOf(part && rest.length === chosen.length ? [...chosen, part] : rest) ?? null };
    },
    drag(to) {
      const box = boundingBox([...start.at, ...to.at]);
      const { left, right, bottom, top } = box;
      const within = partsWithin(geometry, box);
      const ghost = [left, bottom, right, bottom, right, top, left, top, left, bottom];
      return { selection: selectionOf([...apartFrom(within), ...within]) ?? null, ghost };
    },
  };
}

export const selectTool: Tool = (geometry, pointer, { selection, values }) => {
  if (!geometry) return;
  const [chosen, under] = [partsOf(selection), partUnder(geometry, pointer)];
  const part = under && circleOf(geometry, under.loop) ? wholeLoop(under.loop) : under;
  if (pointer.shifted) return extendingGrip(geometry, chosen, part, pointer);
  if (!under || !part) return;
  const held = new Set(
    selection?.is === "several" ? verticesIn(geometry, chosen).map(({ loop, index }) => `${loop} ${index}`) : [],
  );
  if (verticesIn(geometry, [part]).every(({ loop, index }) => held.has(`${loop} ${index}`)))
    return { ...moveGrip(geometry, chosen, pointer, values), click: () => ({ selection: part }) };
  const { cut } = nearestEdge(geometry, pointer.at);
  if (cut && nearestVertex(geometry, pointer.at).distance > pointer.reach && under.is === "vertex")
    return cutGrip(geometry, under, cut, pointer);
  return { ...moveGrip(geometry, [under], pointer, values), press: { selection: part } };
};
