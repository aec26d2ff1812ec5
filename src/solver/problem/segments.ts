import type { VelocityField } from "../boundaries/condition";
import { boundaryLoops } from "../fem/boundary";
import { flatten } from "../geometry/curve";
import type { Geometry } from "../geometry/schema";
import { shapeOf } from "../geometry/shape";
import { advance, between, distance, type Point } from "../geometry/vector";
import { nodePoint, type Mesh } from "../mesh/mesh";

/** A straight piece of the boundary, with the fluid to its left. */
export interface Segment {
  boundary: string;
  from: Point;
  to: Point;
}

/** The loops of a case's boundary as straight pieces. There are none for a mesh file that has not been read. */
export function loopsOf(geometry: Geometry, mesh?: Mesh): Segment[][] {
  if (!("meshFile" in geometry))
    return shapeOf(geometry).loops.map((loop) =>
      loop.flatMap((edge) =>
        flatten(edge).map((from, k, points) => ({ boundary: edge.boundary, from, to: points[k + 1] ?? edge.to })),
      ),
    );
  if (!mesh) return [];
  return boundaryLoops(mesh).map((loop) =>
    loop.map(({ boundary, nodes }) => ({ boundary, from: nodePoint(mesh, nodes[0]), to: nodePoint(mesh, nodes[1]) })),
  );
}

export const segmentsOf = (geometry: Geometry, importedMesh?: Mesh): Segment[] =>
  loopsOf(geometry, importedMesh).flat();

/** The length of the segments, or the area that they sweep round the axis. */
export const areaOf = (segments: readonly Pick<Segment, "from" | "to">[], axisymmetric: boolean): number =>
  segments.reduce(
    (sum, { from, to }) => sum + distance(from, to) * (axisymmetric ? Math.PI * (from[1] + to[1]) : 1),
    0,
  );

/** The centroid of the segments' length. */
export function centreOf(segments: readonly Segment[]): Point {
  const length = areaOf(segments, false);
  return segments.reduce<Point>(
    (sum, { from, to }) => advance(sum, between(from, to, 0.5), distance(from, to) / length),
    [0, 0],
  );
}

const SAMPLES = 200;

/** The rate at which a velocity carries fluid in through the segments, and its greatest speed on them. */
export function inflowOf(
  segments: readonly Segment[],
  velocity: VelocityField,
  t: number,
  axisymmetric: boolean,
): { rate: number; speed: number } {
  const samples = Math.ceil(SAMPLES / segments.length);
  let [rate, speed] = [0, 0];
  for (const { from, to } of segments)
    for (let k = 0; k < samples; k++) {
      const [x, y] = between(from, to, (k + 0.5) / samples);
      const [u, v] = velocity(x, y, t);
      rate += ((v * (to[0] - from[0]) - u * (to[1] - from[1])) * (axisymmetric ? 2 * Math.PI * y : 1)) / samples;
      speed = Math.max(speed, Math.hypot(u, v));
    }
  return { rate, speed };
}

export function byBoundary(segments: readonly Segment[]): Map<string, Segment[]> {
  const groups = new Map<string, Segment[]>();
  for (const segment of segments) {
    if (!groups.has(segment.boundary)) groups.set(segment.boundary, []);
    groups.get(segment.boundary)?.push(segment);
  }
  return groups;
}
