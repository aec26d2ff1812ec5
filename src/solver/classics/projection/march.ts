import { inflowRate } from "../uniform-grid/boundary";
import type { Options } from "./method";
import { PressureEquation } from "./pressure";
import type { StaggeredFlow } from "./staggered-flow";

export type Settings = Required<Omit<Options, "cellSize">> & { kinematicViscosity: number };

export interface Step {
  maxDivergence: number;
  sweeps: number;
  /** Whether the sweeps met their tolerance. */
  converged: boolean;
}

/**
 * Forward Euler with a projection. The residual r that the sweeps leave becomes the new divergence:
 *
 *     div grad p = div F + div uⁿ / Δt,    uⁿ⁺¹ = uⁿ + Δt (F − grad p),    div uⁿ⁺¹ = −Δt r.
 *
 * Without the term in div uⁿ, each step adds −Δt r to the divergence instead.
 *
 * With the term, and one sweep a step from the last pressure, r ← M (2 r − r_before), where M is the sweep's matrix.
 * That decays to rounding if the eigenvalues of M lie in (−1/3, 1), as those of Gauss–Seidel do. With much
 * over-relaxation it grows until it meets the tolerance, and stays there.
 */
export class Projection {
  private readonly pressure: PressureEquation;
  private readonly divergence: Float64Array;

  constructor(
    private readonly flow: StaggeredFlow,
    private readonly settings: Settings,
  ) {
    this.pressure = new PressureEquation(
      flow.grid,
      flow.openOutlet,
      settings.pressureRelaxation,
      settings.levelColumns,
    );
    this.divergence = flow.grid.field();
  }

  /** An inflow that is there at t = 0 sets the fluid moving at once, as a potential flow. */
  start(dt: number): void {
    const { flow, pressure, settings } = this;
    const { grid } = flow;
    const rate = inflowRate(grid, flow.boundaries, 0);
    for (let i = 1; i <= grid.cellsX; i++) {
      const [floor, ceiling] = grid.span(i, true);
      flow.u.fill(rate / (grid.y[ceiling] - grid.y[floor]), grid.index(i, floor), grid.index(i, ceiling));
    }
    flow.prescribe(0);
    flow.divergence(pressure.source);
    pressure.solve(flow.p, settings.pressureTolerance * dt, 10 * settings.maxPressureSweeps);
    flow.project(1);
    flow.p.fill(0);
    flow.divergence(this.divergence);
    flow.fillGhosts(0);
  }

  /** Advances by dt to the time t. */
  step(t: number, dt: number): Step {
    const { flow, pressure, divergence, settings } = this;
    const { source } = pressure;
    flow.advance(dt, settings.kinematicViscosity);
    flow.prescribe(t);
    flow.divergence(source);
    const dropped = settings.keepDivergence ? 0 : 1;
    for (let n = 0; n < source.length; n++) source[n] = (source[n] - dropped * divergence[n]) / dt;
    if (settings.pressureStart === "zero") flow.p.fill(0);
    const outcome = pressure.solve(flow.p, settings.pressureTolerance, settings.maxPressureSweeps);
    flow.project(dt);
    flow.fillGhosts(t);
    return { ...outcome, maxDivergence: flow.divergence(divergence) };
  }
}
