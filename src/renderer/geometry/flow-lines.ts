import { NO_STREAMLINES, streamlines, type Streamlines } from "../../figure/contour/streamlines";
import { encloses, isRing, pointsOf, type Polyline } from "../../figure/paths/polyline";
import { sample } from "../../solver/fem/sampling";
import type { Box } from "../../solver/geometry/box";
import { between, dot, minus, type Point } from "../../solver/geometry/vector";
import type { Mesh } from "../../solver/mesh/mesh";
import type { Result } from "../../solver/result";

/** Of a ring's length: along so much of it the fluid must go the same way round. */
const ONE_WAY = 0.9;

/** The mesh of a run whose free surface has left the shape as drawn. */
export const movedMesh = (run?: { result: Result }): Mesh | undefined => run?.result.tables.surface && run.result.mesh;

/** Whether the fluid goes round a ring. An error of the stream function makes rings that it only flows through. */
function circulates(ring: Polyline, velocityAt: (point: Point) => Point): boolean {
  const points = pointsOf(ring);
  let [ahead, behind] = [0, 0];
  for (let k = 1; k < points.length; k++) {
    const step = minus(points[k], points[k - 1]);
    if (dot(velocityAt(between(points[k - 1], points[k], 0.5)), step) > 0) ahead += Math.hypot(...step);
    else behind += Math.hypot(...step);
  }
  return Math.max(ahead, behind) >= ONE_WAY * (ahead + behind);
}

/**
 * The streamlines on the drawing. In a preview an eddy has no edge, which would be ragged, and only those
 * rings that the velocity bears out.
 */
export function flowLines(result: Result, region: Box, isRound: boolean): Pick<Streamlines, "lines" | "dividing"> {
  const { mesh, fields } = result.finer ?? result;
  if (!mesh || !fields?.streamFunction) return NO_STREAMLINES;
  const all = streamlines(mesh, fields.streamFunction.values, region, isRound);
  if (!result.finer) return all;
  const velocityAt = (point: Point): Point =>
    [fields.u, fields.v].map(({ values }) => sample(mesh, values, ...point)) as Point;
  // The rings of a ripple at the edge of a stronger eddy go round that too, along the walls.
  const ripples = all.eddies.flatMap(({ lines }, k) => {
    const stronger = all.eddies.slice(0, k).flatMap((eddy) => eddy.lines.slice(-1));
    return lines.filter((line) => isRing(line) && stronger.some(([x, y]) => encloses(line, [x, y])));
  });
  const isTrue = (line: Polyline): boolean =>
    !isRing(line) || (!ripples.includes(line) && circulates(line, velocityAt));
  return { lines: all.lines.filter(isTrue), dividing: [] };
}
