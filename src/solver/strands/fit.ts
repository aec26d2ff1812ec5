import { Polyline } from "../geometry/polyline";
import { samePoint, type Point } from "../geometry/vector";
import { withLayers, type Guide } from "../mesh/layers";
import type { Mesh } from "../mesh/mesh";
import { sizingOf } from "../mesh/sizing";
import { defaultMesh } from "../problem/meshing";
import type { FlowProblem } from "../problem/problem";
import { probe } from "../fem/paths";
import type { Flow } from "./flow";
import { stationsOf, type Strand } from "./trace";

/** The layers on each side of a strand in a normal mesh, and the thinnest as a part of the cell that it is cut from. */
const LAYERS = 6;
const THINNEST = 0.01;

/** The two strands of a saddle make one line through it. */
function guidesOf(strands: readonly Strand[]): Guide[] {
  return strands.flatMap(({ points, anchored }, k): Guide[] => {
    const twin = strands.findIndex((other, j) => j !== k && samePoint(other.points[0], points[0]));
    if (twin < 0) return [{ line: new Polyline(points), anchored }];
    if (twin < k) return [];
    const line = new Polyline([...strands[twin].points.toReversed(), ...points.slice(1)]);
    return [{ line, anchored: [strands[twin].anchored[1], anchored[1]] }];
  });
}

/** The latest fit of each mesh. The same strands give the same object, and so keep its analysis and factors. */
const latest = new WeakMap<Mesh, { key: string; mesh: Mesh }>();

/** The same problem, on meshes with thin cells along the strands. A finer one has more layers, so they stay one family. */
export function fittedTo(problem: FlowProblem, strands: readonly Strand[]): FlowProblem {
  if (strands.length === 0) return problem;
  function meshes(coarsening: number): Mesh {
    const plain = defaultMesh(problem, coarsening);
    const size = sizingOf(problem.input.mesh, {}, coarsening).scale * coarsening;
    const layers = { count: Math.max(2, Math.round(LAYERS / size)), thinnest: THINNEST };
    const key = JSON.stringify([layers, strands]);
    const known = latest.get(plain);
    const mesh = known?.key === key ? known.mesh : withLayers(plain, guidesOf(strands), layers);
    latest.set(plain, { key, mesh });
    return mesh;
  }
  return { ...problem, meshes };
}

const STATIONS = [0.05, 0.15, 0.3, 0.5, 0.7, 0.9];
/** The thin cells must go on for this part of a strand's length. */
const LEAST_LENGTH = 0.7;

/**
 * How far a strand lies from those to which the flow's mesh was fitted, at worst, in widths of the cells there.
 * Infinite if they end too soon.
 */
export function drift(flow: Flow, strand: Strand, fitted: readonly Strand[]): number {
  if (fitted.length === 0) return Infinity;
  const lines = fitted.map(({ points }) => new Polyline(points));
  const own = new Polyline(strand.points);
  const tail = own.pointAt(LEAST_LENGTH * own.length);
  const nearestTo = (at: Point): Polyline =>
    lines.reduce((a, b) => (b.foot(at).distance < a.foot(at).distance ? b : a));
  if (nearestTo(tail).foot(tail, true).along > nearestTo(tail).length) return Infinity;
  const drifts = stationsOf(strand, STATIONS).map(({ at, across }) => {
    const foot = nearestTo(at).foot(at);
    return foot.distance / (probe(flow, foot.at)?.cellLength(across) ?? Number.MIN_VALUE);
  });
  return Math.max(...drifts);
}
