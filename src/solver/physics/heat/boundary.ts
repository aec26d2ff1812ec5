import type { Condition, Moment } from "../../boundaries/condition";
import type { Patch, PatchNode } from "../../boundaries/patch";
import { alongEdge, integrateEdges } from "../../fem/boundary";
import type { Constraints } from "../../fem/constraints";
import type { Thermal } from "../../problem/thermal";

/** The temperature that a boundary holds, if it does. An inflow that says nothing holds the reference. */
export function heldTemperature(
  { heat, inflow }: Condition,
  thermal: Thermal,
): ((x: number, y: number, t: number) => number) | undefined {
  return heat ? heat.temperature : inflow && (() => thermal.referenceTemperature);
}

/** The thermal conditions on one mesh. */
export class HeatBoundaries {
  /** Those that hold a temperature, the walls last: where they meet an inflow they rule. */
  private readonly holding: Patch[];

  constructor(
    private readonly patches: readonly Patch[],
    private readonly thermal: Thermal,
    private readonly unitRise: number,
    private readonly exchanging: readonly Condition[],
  ) {
    this.holding = patches
      .filter((patch) => heldTemperature(patch.condition, thermal) && !this.drawsOut(patch))
      .sort((a, b) => Number(!a.condition.passesFluid) - Number(!b.condition.passesFluid));
  }

  impose(constraints: Constraints, { space, units, time }: Moment): void {
    const { thermal, unitRise } = this;
    const offset = space.offsetOf("θ");
    for (const { condition, nodes } of this.holding) {
      const held = heldTemperature(condition, thermal);
      for (const { node, x, y } of held ? nodes : [])
        constraints.fix(
          space.firstUnknown[node] + offset,
          ((held?.(x, y, time) ?? 0) - thermal.referenceTemperature) / unitRise,
        );
    }
    const unitFlux = (thermal.conductivity * unitRise) / units.length;
    for (const { condition, nodes } of this.patches) {
      const k = this.exchanging.indexOf(condition);
      for (const point of k < 0 ? [] : nodes)
        space.nodal(`flux${k}`)[point.node] = fluxInto(condition, point, time, thermal.referenceTemperature) / unitFlux;
    }
  }

  /**
   * What each boundary conducts into the fluid. Where the temperature is held that is the sum of the energy's residuals,
   * and two boundaries of one rank share a node by the lengths of their edges.
   */
  flows(temperature: Float64Array, residual: Float64Array, time: number): Record<string, number> {
    const flows = new Map<string, number>();
    const add = ({ boundary }: Patch, flow: number): unknown => flows.set(boundary, (flows.get(boundary) ?? 0) + flow);
    for (const patch of this.patches) {
      const { mesh, edges, axisymmetric, condition } = patch;
      const exchanges = this.exchanging.includes(condition);
      add(
        patch,
        exchanges
          ? integrateEdges(mesh, edges, axisymmetric, (edge, point) =>
              fluxInto(condition, point, time, alongEdge(temperature, edge, point.t)),
            )
          : 0,
      );
    }
    const claims = new Map<number, [Patch, number][]>();
    for (const patch of this.holding)
      for (const { node, stretch } of patch.nodes) {
        const rivals = (claims.get(node) ?? []).filter(
          ([other]) => other.condition.passesFluid === patch.condition.passesFluid,
        );
        claims.set(node, [...rivals, [patch, stretch]]);
      }
    for (const [node, shares] of claims) {
      const whole = shares.reduce((sum, [, length]) => sum + length, 0);
      for (const [patch, length] of shares) add(patch, (residual[node] * length) / whole);
    }
    return Object.fromEntries(flows);
  }

  /** An inflow that says nothing of heat and draws fluid out leaves the temperature free. */
  private drawsOut({ condition, wholeArea, nodes }: Patch): boolean {
    if (condition.heat) return false;
    const entering = ({ x, y, nx, ny }: PatchNode): number => {
      const [u, v] = condition.velocity?.(x, y, 0) ?? [0, 0];
      return -u * nx - v * ny;
    };
    return (condition.meanVelocity?.(0, wholeArea) ?? nodes.reduce((sum, node) => sum + entering(node), 0)) < 0;
  }
}

/** q + h (ambient − T). */
function fluxInto({ heat }: Condition, { x, y }: { x: number; y: number }, time: number, temperature: number): number {
  const { coefficient = 0, ambient = 0 } = heat?.transfer ?? {};
  return (heat?.flux?.(x, y, time) ?? 0) + coefficient * (ambient - temperature);
}
