import { boxOf, lengthOf, type Curve } from "../../geometry/curve";
import { LONGEST_NAME } from "../../geometry/outline";
import { cornerAngle, type Edge, type Shape } from "../../geometry/shape";
import { between, cross, direction, distance, dot, minus, type Point } from "../../geometry/vector";
import type { Box } from "../../geometry/box";
import { jetCellOf, refuseIfTooMany, slopeOf, type Sizing } from "../sizing";
import { cluster, everywhere, spacing, zone } from "../spacing";

/**
 * A straight passage that ends in an opening. The flow changes slowly along it, so long quadrilaterals do the work
 * of many times as many triangles.
 *
 *     cut.to   +------ after -------+  end.to
 *              |                    |
 *     cut.from +------ before ------+  end.from
 */
export interface Arm {
  cut: Edge;
  before: Edge;
  end: Edge;
  after: Edge;
  /** Of the whole passage, with its mirror image if one side is not a wall. */
  width: number;
}

const MOST_ARMS = 32;
/** The triangles reach this many widths into an arm. */
const LEAD_IN = 1;

const isSquare = (a: Edge, b: Edge): boolean =>
  a.bulge === 0 && b.bulge === 0 && Math.abs(cornerAngle(a, b) - Math.PI / 2) < 1e-6;

/** How far the passage behind an opening runs before another edge or a refinement stands in it. */
function clearDepth(end: Edge, others: Curve[], { refinements }: Sizing): number {
  const [along, width] = [direction(end.from, end.to), lengthOf(end)];
  const local = (point: Point): Point => [dot(along, minus(point, end.from)), cross(along, minus(point, end.from))];
  const boxes = others.map(({ from, to, bulge }) => boxOf({ from: local(from), to: local(to), bulge }));
  const discs = refinements.map(({ at, radius }): Box => {
    const [x, y] = local(at);
    return { left: x - radius - width, right: x + radius + width, bottom: y - radius, top: y + radius + width };
  });
  const inside = [...boxes, ...discs].filter(({ left, right, top }) => right > 0 && left < width && top > 0);
  return inside.reduce((depth, box) => Math.min(depth, box.bottom), Infinity);
}

function armAt({ loops }: Shape, end: Edge, name: string, sizing: Sizing): Arm | undefined {
  const [perimeter] = loops;
  const k = perimeter.indexOf(end);
  const [before, after] = [perimeter[(k || perimeter.length) - 1], perimeter[(k + 1) % perimeter.length]];
  const width = lengthOf(end) * (sizing.isWall(before.boundary) && sizing.isWall(after.boundary) ? 1 : 2);
  const others = loops.flat().filter((edge) => edge !== before && edge !== end && edge !== after);
  const length = Math.min(lengthOf(before), lengthOf(after), clearDepth(end, others, sizing)) - LEAD_IN * width;
  if (k < 0 || length < width) return;
  const from = between(before.to, before.from, length / lengthOf(before));
  const to = between(after.from, after.to, length / lengthOf(after));
  return { cut: { ...end, from, to, boundary: name }, before, end, after, width };
}

/** Cuts the arms off a shape. Each cut is a boundary of the core, with a name that no user can give. */
export function cutArms(shape: Shape, sizing: Sizing): { core: Shape; arms: Arm[] } {
  const [perimeter, ...holes] = shape.loops;
  const openings = perimeter.filter((edge, k) => {
    const sides = [perimeter[(k || perimeter.length) - 1], perimeter[(k + 1) % perimeter.length]];
    const long = sides.every((side) => lengthOf(side) > 2 * lengthOf(edge));
    return long && !sizing.isWall(edge.boundary) && isSquare(sides[0], edge) && isSquare(edge, sides[1]);
  });
  const arms: Arm[] = [];
  let core = shape;
  for (const end of openings.slice(0, MOST_ARMS)) {
    const arm = armAt(core, end, `${arms.length}`.padEnd(LONGEST_NAME + 1), sizing);
    if (!arm) continue;
    const { cut, before, after } = arm;
    const shortened = new Map([
      [before, { ...before, to: cut.from }],
      [end, cut],
      [after, { ...after, from: cut.to }],
    ]);
    core = { loops: [core.loops[0].map((edge) => shortened.get(edge) ?? edge), ...holes] };
    arms.push(arm);
  }
  return { core, arms };
}

/** Cells grow from the cut, slowly for as far as the eddies of a fast flow reach, and shrink again at the opening. */
function stations({ cut, before, end, after, width }: Arm, sizing: Sizing): number[] {
  const { scale, elastic, reynolds } = sizing;
  const length = distance(cut.from, end.from);
  const slope = slopeOf(sizing, elastic ? 1.2 : 1.35);
  const reach = (width * reynolds) / 40;
  const zones = [
    cluster(0, scale * width * (elastic ? 0.1 : 0.2), slope),
    zone(0, reach, scale * Math.max(0.2 * width, reach / 64), slope / Math.min(1 + reynolds / 32, 4)),
    cluster(length, scale * width * 0.15, 2 * slope),
    everywhere(sizing.size),
  ];
  if (sizing.isFree(before.boundary) || sizing.isFree(after.boundary))
    zones.push(everywhere(jetCellOf(sizing, length + LEAD_IN * width)));
  return spacing(0, length, zones, sizing.coarsening).map((station) => station / length);
}

export interface GrowingMesh {
  vertices: number[];
  quads: number[];
  /** The name of the boundary edge that starts at each vertex. */
  names: Map<number, string>;
}

/** Fills an arm by sweeping the vertices of its cut, which are given in order, along it. */
export function sweepArm(arm: Arm, onCut: number[], { vertices, quads, names }: GrowingMesh, sizing: Sizing): void {
  const { cut, before, end, after } = arm;
  const starts = onCut.map((vertex): Point => [vertices[2 * vertex], vertices[2 * vertex + 1]]);
  const ends = starts.map((start) => between(end.from, end.to, distance(cut.from, start) / lengthOf(cut)));
  const fractions = stations(arm, sizing).slice(1);
  refuseIfTooMany(quads.length / 4 + fractions.length * onCut.length);
  let row = onCut;
  for (const fraction of fractions) {
    const following = starts.map((start, k) => vertices.push(...between(ends[k], start, 1 - fraction)) / 2 - 1);
    for (let k = 1; k < row.length; k++) quads.push(row[k - 1], following[k - 1], following[k], row[k]);
    names.set(row[0], before.boundary).set(following[row.length - 1], after.boundary);
    row = following;
  }
  for (const vertex of row.slice(0, -1)) names.set(vertex, end.boundary);
}
