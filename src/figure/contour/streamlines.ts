import { ELEMENTS } from "../../solver/mesh/elements";
import type { Range } from "../../solver/figures";
import type { Box } from "../../solver/geometry/box";
import type { Point } from "../../solver/geometry/vector";
import type { Mesh } from "../../solver/mesh/mesh";
import { contains, encloses, isRing, type Polyline } from "../paths/polyline";
import { extent } from "../statistics";
import { dividingLines } from "./dividing";
import { contours } from "./isolines";
import { boundaryPolylines, boundaryLoops, sharpCorners } from "./boundary";

export interface Streamlines {
  lines: Polyline[];
  /** Those that part a vortex from the flow around it. */
  dividing: Polyline[];
  /** Which of all those belong to each vortex beside the main flow, and whether a dividing line closes it. */
  eddies: { lines: Polyline[]; isAttached: boolean }[];
}

export const NO_STREAMLINES: Streamlines = { lines: [], dividing: [], eddies: [] };

interface Vortex {
  centre: Point;
  /** The stream function on the walls that bound it, and how far that at the centre lies above. */
  base: number;
  depth: number;
}

const MAIN_STREAM_TUBES = 10;
const MOST_VORTICES = 16;
/** A vortex that carries less than this part of the whole flow is rounding error. */
const WEAKEST = 1e-9;
/** The dividing line is drawn at this part of the depth, which keeps it off the walls. */
const JUST_INSIDE = 1e-6;
/** As parts of the depth, these space the rings about evenly, since ψ is quadratic at the wall and at the centre. */
const WEAK_RINGS = [0.1, 0.35, 0.65, 0.9];
const STRONG_RINGS = [0.005, 0.04, 0.12, 0.25, 0.4, 0.55, 0.7, 0.84, 0.94, 0.99];

/** The values that the stream function keeps along several edges of the boundary, in rising order. */
function wallLevels(sorted: Float64Array, tolerance: number): number[] {
  const SEVERAL_NODES = 6;
  const levels: number[] = [];
  for (let first = 0, next = 0; first < sorted.length; first = next) {
    while (next < sorted.length && sorted[next] - sorted[first] <= tolerance) next++;
    if (next - first >= SEVERAL_NODES) levels.push(sorted[(first + next) >> 1]);
  }
  return levels;
}

/** The inner nodes that are the highest or the lowest of every cell they belong to, with 1 or −1 for which. */
function extrema(mesh: Mesh, psi: Float64Array, boundaryNodes: number[]): [node: number, sign: number][] {
  const [HAS_HIGHER, HAS_LOWER] = [1, 2];
  const neighbours = new Uint8Array(psi.length);
  for (const node of boundaryNodes) neighbours[node] = HAS_HIGHER | HAS_LOWER;
  for (const { shape, quadratic } of ELEMENTS)
    for (let at = 0, cells = mesh[shape]; at < cells.length; at += quadratic.size) {
      let low = Infinity;
      let high = -Infinity;
      for (let k = at; k < at + quadratic.size; k++) {
        low = Math.min(low, psi[cells[k]]);
        high = Math.max(high, psi[cells[k]]);
      }
      for (let k = at; k < at + quadratic.size; k++)
        neighbours[cells[k]] |= (psi[cells[k]] < high ? HAS_HIGHER : 0) | (psi[cells[k]] > low ? HAS_LOWER : 0);
    }
  const found: [number, number][] = [];
  for (let node = 0; node < psi.length; node++)
    if (neighbours[node] === HAS_LOWER || neighbours[node] === HAS_HIGHER)
      found.push([node, neighbours[node] === HAS_LOWER ? 1 : -1]);
  return found;
}

/** The strongest first. */
function findVortices(mesh: Mesh, psi: Float64Array, boundaryNodes: number[], walls: number[], span: number): Vortex[] {
  return extrema(mesh, psi, boundaryNodes)
    .flatMap(([node, sign]): Vortex[] => {
      const base = sign > 0 ? walls.findLast((wall) => wall < psi[node]) : walls.find((wall) => wall > psi[node]);
      if (base === undefined || Math.abs(psi[node] - base) < WEAKEST * span) return [];
      return [{ centre: [mesh.points[2 * node], mesh.points[2 * node + 1]], base, depth: psi[node] - base }];
    })
    .sort((a, b) => Math.abs(b.depth) - Math.abs(a.depth))
    .slice(0, MOST_VORTICES);
}

/** Levels that cut the stream through `region` into tubes. If no fluid enters the domain, there are none. */
function mainLevels(
  { points }: Mesh,
  psi: Float64Array,
  through: Range,
  region: Box,
  squared: boolean,
  tubes: number,
): number[] {
  const inRegion = extent(psi, (_, node) => contains(region, points[2 * node], points[2 * node + 1]));
  const [least, most] = [Math.max(through[0], inRegion[0]), Math.min(through[1], inRegion[1])];
  if (!(most - least > 1e-3 * (inRegion[1] - inRegion[0]))) return [];
  const [from, to] = Math.abs(least) <= Math.abs(most) ? [least, most] : [most, least];
  const level = (k: number): number => from + (to - from) * (k / tubes) ** (squared ? 2 : 1);
  return Array.from({ length: tubes - 1 }, (_, k) => level(k + 1));
}

/**
 * Contours of the stream function. The main stream is cut into tubes of equal flow. Where ψ grows as a square, from an
 * axis or across a boundary layer, `squared` makes them of about equal width instead. Each vortex has levels of its
 * own, so that one a millionth as strong as the stream still shows.
 */
export function streamlines(
  mesh: Mesh,
  psi: Float64Array,
  region: Box,
  squared: boolean,
  separations: Point[] = [],
  tubes = MAIN_STREAM_TUBES,
): Streamlines {
  const [low, high] = extent(psi);
  const span = high - low;
  if (!(span > 0)) return NO_STREAMLINES;
  const boundaryNodes = boundaryLoops(mesh).flatMap((loop) => loop.flatMap(([start, , middle]) => [start, middle]));
  const onBoundary = Float64Array.from(boundaryNodes, (node) => psi[node]).sort();
  const vortices = findVortices(mesh, psi, boundaryNodes, wallLevels(onBoundary, WEAKEST * span), span);

  const main = mainLevels(mesh, psi, [onBoundary[0], onBoundary[onBoundary.length - 1]], region, squared, tubes);
  const levelsOf = ({ base, depth }: Vortex): number[] =>
    [JUST_INSIDE, ...(Math.abs(depth) > 0.4 * span ? STRONG_RINGS : WEAK_RINGS)].map((part) => base + part * depth);

  const levels = [...new Set([...main, ...vortices.flatMap(levelsOf)])].sort((a, b) => a - b);
  const linesAt = new Map(contours(mesh, psi, levels).map(({ level, lines }) => [level, lines]));
  const found: Streamlines = { lines: main.flatMap((level) => linesAt.get(level) ?? []), dividing: [], eddies: [] };
  const drawn: { sign: number; rings: Polyline[] }[] = [];
  for (const vortex of vortices) {
    const sign = Math.sign(vortex.depth);
    const surrounds = (line: Polyline): boolean => isRing(line) && encloses(line, vortex.centre);
    if (drawn.some((other) => other.sign === sign && other.rings.some(surrounds))) continue;
    const [edge, ...inner] = levelsOf(vortex).map((level) => (linesAt.get(level) ?? []).filter(surrounds));
    // The main vortex of a closed flow is bounded by walls, and by the dividing lines of the others.
    if (main.length > 0 || vortex !== vortices[0]) {
      const anchors = [...separations, ...sharpCorners(mesh)];
      const dividing = edge.flatMap((ring) => dividingLines(ring, boundaryPolylines(mesh), anchors));
      found.dividing.push(...dividing);
      found.eddies.push({ lines: [...dividing, ...inner.flat()], isAttached: edge.length > 0 });
    }
    found.lines.push(...inner.flat());
    drawn.push({ sign, rings: inner.flat() });
  }
  return found;
}
