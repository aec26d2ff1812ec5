import { Polyline } from "../geometry/polyline";
import { samePoint } from "../geometry/vector";
import { withLayers, type Guide } from "../mesh/layers";
import type { Mesh } from "../mesh/mesh";
import { probe, type Flow } from "./flow";
import { stationsOf, type Strand } from "./trace";

/** The layers on each side of a strand at normal resolution, and the thinnest as a part of the cell that it is cut from. */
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

/**
 * A mesh with thin cells along the strands.
 * @param size of the cells of `mesh`, relative to the normal ones. The layers grow in number as it falls, so that
 * meshes of several sizes are still one family.
 */
export const fittedMesh = (mesh: Mesh, strands: readonly Strand[], size: number): Mesh =>
  withLayers(mesh, guidesOf(strands), { count: Math.max(2, Math.round(LAYERS / size)), thinnest: THINNEST });

const STATIONS = [0.05, 0.15, 0.3, 0.5, 0.7, 0.9];

/** How far a strand lies from those to which the flow's mesh was fitted, at worst, in widths of the cells there. */
export function drift(flow: Flow, strand: Strand, fitted: readonly Strand[]): number {
  const lines = fitted.map(({ points }) => new Polyline(points));
  const drifts = stationsOf(strand, STATIONS).map(({ at, across }) => {
    const [foot] = lines.map((line) => line.foot(at)).sort((a, b) => a.distance - b.distance);
    return foot ? foot.distance / (probe(flow, foot.at)?.cellLength(across) ?? 0) : Infinity;
  });
  return Math.max(...drifts);
}
