import { boundaryEdges, type BoundaryEdge } from "../../fem/boundary";
import { boundingBox } from "../../geometry/box";
import { extentOf } from "../../geometry/shape";
import { advance, direction, distance, dot, leftOf, minus, type Point } from "../../geometry/vector";
import { nodePoint, type Mesh } from "../../mesh/mesh";
import { conditionOn, type FlowProblem } from "../../problem/problem";

/** A straight line in which the flow is mirrored. All of the drawn domain lies on the side to which the normal points. */
export interface MirrorLine {
  through: Point;
  normal: Point;
  edges: BoundaryEdge[];
}

/** For each mirror line, whether a disturbance is antisymmetric across it. */
export type Parity = readonly boolean[];

/** As a part of the shape's extent. */
const ON_THE_LINE = 1e-7;

export const heightAbove = ({ through, normal }: MirrorLine, point: Point): number =>
  dot(minus(point, through), normal);

export const imageOf = (line: MirrorLine, point: Point): Point =>
  advance(point, line.normal, -2 * heightAbove(line, point));

export const reflected = ({ normal }: MirrorLine, vector: Point): Point =>
  advance(vector, normal, -2 * dot(vector, normal));

/**
 * In the same order on every mesh of a shape. A symmetry boundary that is curved, or whose image would overlap the
 * fluid, is a wall without friction. An axis, or a cylinder round it, has no image in the plane.
 */
export function mirrorLines(problem: FlowProblem, mesh: Mesh): MirrorLine[] {
  const tolerance = ON_THE_LINE * extentOf(boundingBox(mesh.points));
  const pointsOf = ({ nodes }: BoundaryEdge): Point[] => [...nodes].map((node) => nodePoint(mesh, node));
  const lengthOf = (edge: BoundaryEdge): number => distance(pointsOf(edge)[0], pointsOf(edge)[1]);
  const liesOn = (line: MirrorLine, edge: BoundaryEdge): boolean =>
    pointsOf(edge).every((point) => Math.abs(heightAbove(line, point)) < tolerance);

  const lines: MirrorLine[] = [];
  const mirrors = boundaryEdges(mesh).filter((edge) => conditionOn(problem, mesh, edge).isMirror);
  for (const edge of mirrors.sort((a, b) => lengthOf(b) - lengthOf(a))) {
    const [through, end] = pointsOf(edge);
    const line = lines.find((known) => liesOn(known, edge));
    if (line) line.edges.push(edge);
    else lines.push({ through, normal: leftOf(direction(through, end)), edges: [edge] });
  }
  const outline = boundaryEdges(mesh).flatMap(pointsOf);
  const heading = ({ normal }: MirrorLine): number => Math.atan2(-normal[0], normal[1] + 0.1 * normal[0]);
  return lines
    .filter(({ normal }) => !problem.input.axisymmetric || Math.abs(normal[1]) < ON_THE_LINE)
    .filter((line) => outline.every((point) => heightAbove(line, point) > -tolerance))
    .sort((a, b) => heading(a) - heading(b));
}

/** Every choice of parities, the symmetric one first. */
export const paritiesOf = (lines: readonly MirrorLine[]): Parity[] =>
  Array.from({ length: 2 ** lines.length }, (_, bits) => lines.map((_, k) => Boolean((bits >> k) & 1)));
