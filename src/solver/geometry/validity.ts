import { InputError } from "../errors";
import { BoxTree } from "./box-tree";
import { cutOf } from "./corners";
import { boxOf, flatten, lengthOf, pointAt } from "./curve";
import { contacts, encloses, plainlyApart } from "./intersection";
import { MAXIMUM_VERTICES, type Cut, type Place } from "./outline";
import type { DrawnGeometry } from "./schema";
import { cornersOf, loopArea, outlinesOf, shapeBox, shapeOf, toleranceOf, type Edge, type Shape } from "./shape";
import { distance, samePoint, type Point } from "./vector";

export type { Place };

export interface Fault {
  kind:
    "too-many" | "repeated-point" | "corner" | "crossing" | "no-area" | "hole-outside" | "hole-in-hole" | "below-axis";
  message: string;
  /** The field at fault. */
  path: string;
  at: Point;
  /** The edges to mark. */
  edges: Place[];
}

const MOST_FAULTS = 50;

export const pointText = ([x, y]: Point): string => `(${+x.toPrecision(6)}, ${+y.toPrecision(6)})`;
const loopPath = (loop: number): string => (loop === 0 ? "geometry.outline" : `geometry.holes[${loop - 1}]`);
const loopName = (loop: number): string => (loop === 0 ? "the outline" : `holes[${loop - 1}]`);

function loopFault(kind: Fault["kind"], { loops }: Shape, loop: number, message: string): Fault {
  const edges = loops[loop].map(({ index }) => ({ loop, index }));
  return { kind, message, path: loopPath(loop), at: loops[loop][0].from, edges };
}

function* repeatedPoints({ loops }: Shape, tolerance: number): Generator<Fault> {
  for (const [loop, edges] of loops.entries())
    for (const { from, to, index } of edges) {
      if (distance(from, to) > tolerance) continue;
      const message = `repeats the point ${pointText(from)}, so an edge has no length. Remove one of the two.`;
      yield { kind: "repeated-point", message, path: loopPath(loop), at: from, edges: [{ loop, index }] };
    }
}

function* badCorners(geometry: DrawnGeometry): Generator<Fault> {
  for (const [loop, outline] of outlinesOf(geometry).entries()) {
    if (!outline.some(cutOf)) continue;
    const fault = (index: number, cut: Cut, message: string): Fault => {
      return { kind: "corner", message, path: `${loopPath(loop)}[${index}].${cut}`, at: outline[index].at, edges: [] };
    };
    for (const [index, { fillet, chamfer }] of outline.entries())
      if (fillet && chamfer)
        yield fault(index, "chamfer", "is on a corner that has a fillet too. Keep one of the two.");
    const corners = cornersOf(outline);
    for (const { index, cut, size } of corners.misfits) {
      const most = +corners.largest(index, cut, size).toPrecision(6);
      const advice = most > 1e-6 * size ? `the most that does is ${most}` : "they have no room left";
      yield fault(index, cut, `does not fit between the two edges of its corner; ${advice}.`);
    }
  }
}

/** Where two edges meet, other than at a vertex that joins them. */
function crossingOf(a: Edge, b: Edge, adjacent: boolean, tolerance: number): Point | undefined {
  if (plainlyApart(a, b, tolerance)) return;
  const joints = adjacent ? [a.from, a.to].filter((end, k) => samePoint(end, k === 0 ? b.to : b.from)) : [];
  // Edges that join in a cusp stay within the tolerance for some way.
  const reach = 2e-3 * Math.min(lengthOf(a), lengthOf(b)) + 2 * tolerance;
  return contacts(a, b, tolerance).find((point) => joints.every((joint) => distance(joint, point) > reach));
}

function* crossings({ loops }: Shape, tolerance: number): Generator<Fault> {
  const all = loops.flatMap((edges, loop) => edges.map((edge) => ({ edge, loop, box: boxOf(edge) })));
  const tree = new BoxTree([...all.keys()], (k) => all[k].box);
  for (const [k, { edge, loop, box }] of all.entries())
    for (const earlier of tree.near(box, tolerance)) {
      const other = all[earlier];
      const adjacent = loop === other.loop && (k - earlier === 1 || k - earlier === loops[loop].length - 1);
      const at = earlier < k && crossingOf(edge, other.edge, adjacent, tolerance);
      if (!at) continue;
      const message = `crosses or touches ${loop === other.loop ? "itself" : loopName(other.loop)} at ${pointText(at)}.`;
      const edges = [other, all[k]].map((place) => ({ loop: place.loop, index: place.edge.index }));
      yield { kind: "crossing", message, path: loopPath(loop), at, edges };
    }
}

/** A loop that is flat lies on itself too, but to say that it has no area is more use. */
function* flatLoops(shape: Shape, tolerance: number): Generator<Fault> {
  for (const [loop, edges] of shape.loops.entries()) {
    const fan = edges.map((edge) => Math.abs(loopArea([{ from: edges[0].from, to: edge.from, bulge: 0 }, edge])));
    const length = edges.reduce((sum, edge) => sum + lengthOf(edge), 0);
    if (fan.reduce((sum, area) => sum + area, 0) <= (tolerance * length) / 2)
      yield loopFault(
        "no-area",
        shape,
        loop,
        "encloses no area. It needs three points that are not in line, or an arc.",
      );
  }
}

function* strayHoles(shape: Shape): Generator<Fault> {
  const { loops } = shape;
  const holes = [...loops.keys()].slice(1);
  const tree = new BoxTree(holes, (loop) => shapeBox({ loops: [loops[loop]] }));
  for (const loop of holes) {
    const [x, y] = pointAt(loops[loop][0], 0.5);
    const others = tree.near({ left: x, right: x, bottom: y, top: y }, 0).filter((other) => other !== loop);
    const host = others.find((other) => encloses(loops[other], [x, y]));
    if (host) yield loopFault("hole-in-hole", shape, loop, `lies inside ${loopName(host)}, where there is no fluid.`);
    else if (!encloses(loops[0], [x, y])) yield loopFault("hole-outside", shape, loop, "lies outside the outline.");
  }
}

export const belowAxisMessage = (at: Point): string =>
  `reaches below the axis at ${pointText(at)}. In an axisymmetric flow y is the radius, and cannot be negative.`;

function* belowAxis({ loops }: Shape, tolerance: number): Generator<Fault> {
  for (const edge of loops[0]) {
    if (boxOf(edge).bottom >= -tolerance) continue;
    const at = [...flatten(edge), edge.to].reduce((lowest, point) => (point[1] < lowest[1] ? point : lowest));
    const edges = [{ loop: 0, index: edge.index }];
    yield { kind: "below-axis", message: belowAxisMessage(at), path: loopPath(0), at, edges };
  }
}

/** What keeps a geometry from being meshed. Each kind of fault is sought once the more basic ones are mended. */
export function geometryFaults(geometry: DrawnGeometry, axisymmetric = false): Fault[] {
  const shape = shapeOf(geometry);
  const count = shape.loops.reduce((sum, loop) => sum + loop.length, 0);
  if (count > MAXIMUM_VERTICES) {
    const message = `has ${count} vertices with its holes, and the limit is ${MAXIMUM_VERTICES}.`;
    return [{ ...loopFault("too-many", shape, 0, message), edges: [] }];
  }
  const tolerance = toleranceOf(shape);
  const checks = [repeatedPoints, () => badCorners(geometry), flatLoops, crossings, strayHoles];
  for (const check of axisymmetric ? [...checks, belowAxis] : checks) {
    const faults: Fault[] = [];
    for (const fault of check(shape, tolerance)) if (faults.push(fault) === MOST_FAULTS) break;
    if (faults.length > 0) return faults;
  }
  return [];
}

/** Throws the first fault as an `InputError`. */
export function requireValid(geometry: DrawnGeometry, axisymmetric = false): void {
  const [fault] = geometryFaults(geometry, axisymmetric);
  if (!fault) return;
  if ("outline" in geometry) throw new InputError(fault.message, fault.path);
  throw new InputError(`has a dimension too small beside the others, near ${pointText(fault.at)}.`, "geometry");
}
