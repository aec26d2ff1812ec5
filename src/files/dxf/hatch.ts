import type { Curve } from "../../solver/geometry/curve";
import { reversed } from "../../solver/geometry/regions/walks";
import { distance, type Point } from "../../solver/geometry/vector";
import { arc, DEGREE, ellipse, lightVertices, line, polyline } from "./entities";
import type { DxfRecord } from "./records";
import { splineCurves } from "./spline";

/** Flags of a path. */
const [POLYLINE, ROUND_TEXT] = [2, 8];

/** A clockwise edge measures its angles clockwise too. These run anticlockwise over the same stretch. */
function anglesOf(edge: DxfRecord): number[] {
  const [start, end] = [edge.number(50) * DEGREE, edge.number(51) * DEGREE];
  return edge.number(73, 1) ? [start, end] : [-end, -start];
}

function edgeCurves(edge: DxfRecord): Curve[] {
  const [start, end] = anglesOf(edge);
  // An ellipse's edge gives true angles, where the entity gives values of the parameter.
  const parameter = (angle: number): number => Math.atan2(Math.sin(angle), edge.number(40, 1) * Math.cos(angle));
  switch (edge.number(72)) {
    case 1:
      return line(edge);
    case 2:
      return arc(edge, start, end);
    case 3:
      return ellipse(edge, parameter(start), parameter(end));
    case 4:
      return splineCurves(edge, { degree: 94, weight: 42 });
    default:
      return edge.refuse(`has an edge of the unknown kind ${edge.number(72)}.`);
  }
}

/** Edges come in order but face either way. Each is turned to follow the last, and what gap is left is bridged. */
function chained(edges: Curve[][]): Curve[] {
  const ends = (edge: Curve[]): Point[] => [edge[0].from, edge[edge.length - 1].to];
  const gap = (point: Point, edge: Curve[]): number => Math.min(...ends(edge).map((end) => distance(point, end)));
  const chain: Curve[] = [];
  for (const edge of edges) {
    const [from, to] = ends(edge);
    const last = chain.at(-1)?.to;
    const backwards = last
      ? distance(last, to) < distance(last, from)
      : edges[1] && gap(from, edges[1]) < gap(to, edges[1]);
    for (const curve of backwards ? edge.map(reversed).reverse() : edge) chain.push(curve);
  }
  return chain.flatMap((curve, k) => [curve, { from: curve.to, to: chain[(k + 1) % chain.length].from, bulge: 0 }]);
}

/** The closed paths round a hatch and its islands. The pattern, which follows them from the code 75 on, is not read. */
export function hatchCurves(record: DxfRecord): Curve[] {
  return record.split(92, 75).flatMap((path) => {
    if (path.number(92) & ROUND_TEXT) return [];
    if (path.number(92) & POLYLINE) return polyline(lightVertices(path), true);
    const edges = path.split(72).map(edgeCurves);
    return chained(edges.filter((edge) => edge.length > 0));
  });
}

/** The corners of a SOLID or a TRACE are listed in a zigzag. A triangle repeats the third, or lacks the fourth. */
export function solidCurves(record: DxfRecord): Curve[] {
  const corners = [10, 11, 13, 12].filter((code) => record.codes.includes(code));
  return polyline(
    corners.map((code) => ({ at: record.point(code), bulge: 0 })),
    true,
  );
}
