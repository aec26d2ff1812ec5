import { integrateEdges, type EdgePoint } from "../fem/boundary";
import type { Constraints } from "../fem/constraints";
import { advance, direction, dot, type Point } from "../geometry/vector";
import { edgeShape } from "../mesh/elements";
import type { Moment, VelocityField } from "./condition";
import { inward, type Patch } from "./patch";

/** Where boundaries meet, the velocity is that of the higher rank. */
export const RANK = { inflow: 1, movingWall: 2, restingWall: 3 };

/** Directions that differ by more than 30° at a node make a corner, where the fluid cannot slide. */
const SAME_DIRECTION = Math.cos(Math.PI / 6);
/** A formula's flow through an edge is integrated in so many pieces, as it may have a kink or a jump. */
const PIECES = 8;
const STILL: Point = [0, 0];

/** The rate at which the velocities at a patch's nodes carry fluid in through its k-th edge. */
export function rateThrough({ mesh, edges, axisymmetric }: Patch, k: number, velocities: readonly Point[]): number {
  return integrateEdges(mesh, [edges[k]], axisymmetric, (_, point) =>
    velocities.reduce((sum, velocity, node) => sum + edgeShape(node, point.t) * dot(velocity, inward(point)), 0),
  );
}

/** The rates at which a formula carries fluid in through each edge of a patch. */
export function ratesOf({ mesh, edges, axisymmetric }: Patch, velocity: VelocityField, time: number): number[] {
  const entering = (_: unknown, point: EdgePoint): number => dot(velocity(point.x, point.y, time), inward(point));
  return edges.map((edge) => {
    let rate = 0;
    for (let k = 0; k < PIECES; k++)
      rate += integrateEdges(mesh, [edge], axisymmetric, entering, (k + 1) / PIECES, k / PIECES);
    return rate;
  });
}

/** Collects what each boundary asks of the velocity, in the user's units, and settles it where they meet. */
export class VelocityConstraints {
  private readonly held = new Map<number, { velocity: Point; rank: number }>();
  /** A corner has no `along`, and is held. */
  private readonly blocked = new Map<number, { along?: Point; velocity: Point }>();
  private readonly carried = new Map<Patch, readonly number[]>();

  hold(node: number, velocity: Point, rank: number): void {
    if (rank >= (this.held.get(node)?.rank ?? 0)) this.held.set(node, { velocity, rank });
  }

  /** Along a unit direction the fluid moves as the boundary does. Across it, the fluid is free. */
  block(node: number, along: Point, velocity?: Point): void {
    const earlier = this.blocked.get(node) ?? { along, velocity: STILL };
    const agreement = earlier.along ? dot(earlier.along, along) : 0;
    const isSmooth = earlier.along && Math.abs(agreement) > SAME_DIRECTION;
    this.blocked.set(node, {
      along: isSmooth ? direction(STILL, advance(earlier.along ?? along, along, Math.sign(agreement))) : undefined,
      velocity: velocity ?? earlier.velocity,
    });
  }

  /** Each edge of a patch whose nodes are held lets in this rate, whichever boundary rules at its ends. */
  carry(patch: Patch, rates: readonly number[]): void {
    this.carried.set(patch, rates);
  }

  applyTo(constraints: Constraints, { space, units }: Moment): void {
    for (const [patch, rates] of this.carried) rates.forEach((rate, k) => this.makeUp(patch, k, rate));
    for (const [node, { along, velocity }] of this.blocked) {
      if (this.held.has(node)) continue;
      if (along) constraints.block(space.firstUnknown[node], along, dot(along, velocity) / units.velocity);
      else this.hold(node, velocity, 0);
    }
    for (const [node, { velocity }] of this.held)
      velocity.forEach((value, k) => constraints.fix(space.firstUnknown[node] + k, value / units.velocity));
  }

  /** The middle node belongs to its edge alone, so it can make up what the edge lacks. */
  private makeUp(patch: Patch, k: number, rate: number): void {
    const nodes = patch.nodes.slice(3 * k, 3 * k + 3);
    const velocities = nodes.map(({ node }) => this.held.get(node)?.velocity ?? STILL);
    const normal = inward(nodes[2]);
    const lack = (rate - rateThrough(patch, k, velocities)) / rateThrough(patch, k, [STILL, STILL, normal]);
    if (Math.abs(lack) > 1e-12 * Math.hypot(...velocities[2]))
      this.hold(nodes[2].node, advance(velocities[2], normal, lack), Infinity);
  }
}
