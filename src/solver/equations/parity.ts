import { alongBoundary, inward, type Patch } from "../boundaries/patch";
import type { VelocityConstraints } from "../boundaries/velocity-constraints";
import type { BoundaryEdge } from "../fem/boundary";
import type { Constraints } from "../fem/constraints";
import type { Discretisation } from "../fem/discretisation";
import type { Point } from "../geometry/vector";
import type { Unknown } from "../physics/piece";

const ALIGNED = 1e-6;

/** The factor by which a mirror with this normal multiplies an unknown. None if it mixes it with other components. */
export function signInMirror({ axes = "" }: Unknown, [nx, ny]: Point): number | undefined {
  const count = (axis: string): number => axes.split(axis).length - 1;
  if (Math.abs(nx) < ALIGNED) return (-1) ** count("y");
  if (Math.abs(ny) < ALIGNED) return (-1) ** count("x");
  return count("x") + count("y") === 0 ? 1 : undefined;
}

/**
 * The conditions on a mirror patch, some of whose edges an antisymmetric disturbance crosses. There all that is even in
 * a symmetric flow vanishes: the velocity along the line, the pressure, the normal stresses.
 */
export function imposeOdd(
  patch: Patch,
  oddEdges: ReadonlySet<BoundaryEdge>,
  { form, firstUnknown }: Discretisation,
  velocities: VelocityConstraints,
  constraints: Constraints,
): void {
  patch.nodes.forEach((point, k) => {
    const isOdd = oddEdges.has(patch.edges[Math.floor(k / 3)]);
    velocities.block(point.node, isOdd ? alongBoundary(point) : inward(point));
    if (!isOdd) return;
    // The velocity is the first two unknowns of a node.
    for (let unknown = firstUnknown[point.node] + 2; unknown < firstUnknown[point.node + 1]; unknown++)
      if (signInMirror(form.unknowns[unknown - firstUnknown[point.node]], inward(point)) === 1)
        constraints.fix(unknown, 0);
  });
}
