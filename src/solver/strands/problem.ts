import { angleBetween, minus } from "../geometry/vector";
import type { Mesh } from "../mesh/mesh";
import { isOnAxis, type FlowProblem } from "../problem/problem";
import type { Flow } from "./flow";

export function flowOn(problem: FlowProblem, mesh: Mesh, u: Float64Array, v: Float64Array): Flow {
  function roleOf(boundary: string): ReturnType<Flow["roleOf"]> {
    const { isMirror, isAtRest } = problem.condition(boundary);
    return isMirror ? "mirror" : isAtRest ? "wall" : "other";
  }
  return { mesh, u, v, axisymmetric: problem.input.axisymmetric, length: problem.units.length, roleOf };
}

/** The time for which the fluid remembers a stretch: its longest relaxation time, or the whole of a shorter run. */
export const memoryOf = ({ fluid, input }: FlowProblem): number =>
  Math.min(Math.max(...fluid.modes.map(({ relaxationTime }) => relaxationTime)), input.time?.end ?? Infinity);

/** Whether the shape itself makes a stagnation point: by a body, a junction, or a mirror line that ends at a wall or another mirror. */
export function mustStagnate(problem: FlowProblem): boolean {
  const [outer, ...holes] = problem.loops;
  const sides = outer.map(({ boundary, from, to }) => {
    const { isMirror, isSolid, passesFluid } = problem.condition(boundary);
    return { passesFluid, isSolid, isMirror: isMirror || isOnAxis(problem, [from[1], to[1]]), along: minus(to, from) };
  });
  const joints = sides.map((side, k) => [side, sides[(k + 1) % sides.length]]);
  const ports = joints.filter(([a, b]) => b.passesFluid && !a.passesFluid);
  const endsMirror = joints.some(([a, b]) =>
    a.isMirror && b.isMirror
      ? Math.abs(angleBetween(a.along, b.along)) > 1e-6
      : (a.isMirror && b.isSolid) || (a.isSolid && b.isMirror),
  );
  return holes.length > 0 || ports.length > 2 || endsMirror;
}
