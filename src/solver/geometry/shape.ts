import { boundingBox, type Box } from "./box";
import { Corners, cutOf } from "./corners";
import { boxOf, curvatureOf, segmentArea, tangentAt, type Curve } from "./curve";
import { holeOutline, type Edge, type Outline } from "./outline";
import type { DrawnGeometry } from "./schema";
import { templateOf } from "./templates";
import { angleBetween, cross, minus, samePoint } from "./vector";

export type { Edge };

/** The boundary and then the holes, each turned so that the fluid lies to the left of its edges. */
export interface Shape {
  loops: Edge[][];
}

/** The boundary and then the holes, in the direction in which they were given, with their corners sharp. */
export function outlinesOf(geometry: DrawnGeometry): Outline[] {
  if ("template" in geometry) return [templateOf(geometry).outline(geometry)];
  return [geometry.outline, ...(geometry.holes ?? []).map(holeOutline)];
}

export const edgesOf = (outline: Outline): Edge[] =>
  outline.map(({ at, boundary, bulge }, index) => ({
    from: at,
    to: outline[(index + 1) % outline.length].at,
    bulge: Math.abs(bulge) < 1e-12 ? 0 : bulge,
    boundary,
    index,
  }));

/** Positive for an anticlockwise loop. */
export function loopArea(loop: readonly Curve[]): number {
  let area = 0;
  for (const edge of loop)
    area += cross(minus(edge.from, loop[0].from), minus(edge.to, loop[0].from)) / 2 + segmentArea(edge);
  return area;
}

const reversed = (loop: Edge[]): Edge[] =>
  loop.map((edge) => ({ ...edge, from: edge.to, to: edge.from, bulge: 0 - edge.bulge })).reverse();

/** An outline may be closed by repeating its first point. */
function opened(outline: Outline): Outline {
  const [first, last] = [outline[0], outline[outline.length - 1]];
  if (outline.length <= 2 || !samePoint(first.at, last.at)) return outline;
  return outline.slice(0, -1).with(0, { fillet: last.fillet, chamfer: last.chamfer, ...first });
}

export const cornersOf = (outline: Outline): Corners => new Corners(opened(outline), edgesOf(opened(outline)));

/** The edges in the direction given, with the fillets and chamfers that fit. */
export const cutEdgesOf = (outline: Outline): Edge[] =>
  outline.some(cutOf) ? cornersOf(outline).cut() : edgesOf(opened(outline));

export function shapeOf(geometry: DrawnGeometry): Shape {
  const loops = outlinesOf(geometry).map(cutEdgesOf);
  return { loops: loops.map((loop, k) => (loopArea(loop) >= 0 === (k === 0) ? loop : reversed(loop))) };
}

export const shapeArea = ({ loops }: Shape): number => loops.reduce((sum, loop) => sum + loopArea(loop), 0);

export function shapeBox({ loops }: Shape): Box {
  const boxes = loops.flat().map(boxOf);
  return boundingBox(boxes.flatMap(({ left, right, bottom, top }) => [left, bottom, right, top]));
}

export const areJoined = (a: Curve, b: Curve): boolean => samePoint(a.to, b.from) || samePoint(b.to, a.from);

export const extentOf = ({ left, right, bottom, top }: Box): number => Math.max(right - left, top - bottom);

/** Points of a shape that are closer than this count as one. */
export function toleranceOf(shape: Shape): number {
  const box = shapeBox(shape);
  return Math.max(1e-9 * extentOf(box), 1e-13 * Math.max(-box.left, box.right, -box.bottom, box.top));
}

/** The angle on the fluid's side between an edge and the next: above π at a re-entrant corner. */
export function cornerAngle(before: Curve, after: Curve): number {
  const turn = angleBetween(tangentAt(before, 1), tangentAt(after, 0));
  const parting = curvatureOf(before) + curvatureOf(after);
  if (Math.PI - Math.abs(turn) > 1e-6 || parting === 0) return Math.PI - turn;
  // At a cusp, the curvatures tell on which side the fluid is.
  return parting < 0 ? 0 : 2 * Math.PI;
}

export const boundaryNames = ({ loops }: Shape): string[] => [...new Set(loops.flat().map((edge) => edge.boundary))];

/** The part of a geometry on which a picture is framed. */
export const regionOfInterest = (geometry: DrawnGeometry): Box =>
  "template" in geometry ? templateOf(geometry).regionOfInterest(geometry) : shapeBox(shapeOf(geometry));
