import { boundaryJoints, edgePoint, type BoundaryEdge } from "../fem/boundary";
import { locate } from "../fem/sampling";
import { angleBetween, distance, type Point } from "../geometry/vector";
import { cellNodes, nodePoint } from "../mesh/mesh";
import { conditionOn } from "../problem/problem";
import type { FieldName } from "../solution/field-labels";
import type { FlowFields } from "../solution/fields";
import type { Measured } from "./kind";

/** A wall that turns into the fluid by more than this has an unbounded stress, which grows visibly with the mesh. */
const SHARP = Math.PI / 9;
/** The peak may lie this many edges from the corner. */
const REACH = 2;

/** Whether the stress is unbounded where two edges meet: at a sharp re-entrant corner, or a jump in what holds the fluid. */
function isSingular({ mesh, problem }: FlowFields, before: BoundaryEdge, after: BoundaryEdge): boolean {
  const [a, b] = [edgePoint(mesh, before, 1), edgePoint(mesh, after, 0)];
  const [first, second] = [before, after].map((edge) => conditionOn(problem, mesh, edge));
  const turn = angleBetween([a.nx, a.ny], [b.nx, b.ny]);
  if (!first.isSolid && !second.isSolid) return false;
  if (turn < -SHARP || (first.isSolid !== second.isSolid && turn < SHARP)) return true;
  const time = problem.input.time?.end ?? 0;
  const [v, w] = [first, second].map(({ velocity, slipVelocity }) =>
    slipVelocity ? undefined : velocity?.(a.x, a.y, time),
  );
  return Boolean(v && w && distance(v, w) > 0.01 * problem.units.velocity);
}

/** What to say of a peak of stress at one of these nodes, if the exact one there has no bound. */
export function singularityCaveat(flow: FlowFields, nodes: readonly number[]): string | undefined {
  const { mesh } = flow;
  const lengthOf = (edge: BoundaryEdge): number => edgePoint(mesh, edge, 0.5).stretch;
  const isBeside = boundaryJoints(mesh).some(([before, after]) => {
    const [corner, reach] = [nodePoint(mesh, after.nodes[0]), REACH * Math.max(lengthOf(before), lengthOf(after))];
    return nodes.some((node) => distance(nodePoint(mesh, node), corner) <= reach) && isSingular(flow, before, after);
  });
  return isBeside
    ? "lies at a sharp corner or a jump in the boundary's velocity, where it has no bound: its value is the mesh's. Round the corner, or measure away from it"
    : undefined;
}

/** The fields that stay bounded at a sharp corner. */
const BOUNDED: readonly FieldName[] = [
  "u",
  "v",
  "speed",
  "streamFunction",
  "temperature",
  "viscosity",
  "residenceTime",
];

/** A measure of a field that takes its value at some points, with the caveat of the cells that hold them. */
export function readAt(
  measured: Measured | undefined,
  flow: FlowFields,
  field: FieldName,
  points: readonly Point[],
): Measured | undefined {
  if (!measured || BOUNDED.includes(field)) return measured;
  const cells = points.flatMap((at) => locate(flow.mesh, ...at)?.cell ?? []);
  return {
    ...measured,
    caveat: singularityCaveat(
      flow,
      cells.flatMap((cell) => [...cellNodes(flow.mesh, cell)]),
    ),
  };
}
