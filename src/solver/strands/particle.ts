import type { Mode } from "../rheology/constitution";
import { modeLaw, type ModeLaw } from "../rheology/mode-state";

/** ∂u/∂x, ∂u/∂y, ∂v/∂x, ∂v/∂y and the hoop rate v/y. */
export type Straining = [number, number, number, number, number];

/** xx, xy, yy and zz of a conformation. */
type Tensor = [number, number, number, number];

/** The strain of one substep. */
const STRAIN = 0.05;

function eigenvaluesOf([xx, xy, yy, zz]: Tensor): number[] {
  const radius = Math.hypot((xx - yy) / 2, xy);
  return [(xx + yy) / 2 + radius, (xx + yy) / 2 - radius, zz];
}

/** G − ξ D, which is what the chains feel of the gradient. */
function slipped([xx, xy, yx, yy, hoop]: number[], { nonAffine }: ModeLaw): number[] {
  const [kept, shear] = [1 - nonAffine, (nonAffine * (xy + yx)) / 2];
  return [kept * xx, xy - shear, yx - shear, kept * yy, kept * hoop];
}

/** F c Fᵀ, where F = exp(G t) to second order. */
function stretched([xx, xy, yy, zz]: Tensor, straining: number[], span: number): Tensor {
  const [p, q, r, s, hoop] = straining.map((rate) => rate * span);
  const [a, b] = [1 + p + (p * p + q * r) / 2, q + (q * (p + s)) / 2];
  const [c, d] = [r + (r * (p + s)) / 2, 1 + s + (s * s + q * r) / 2];
  return [
    a * a * xx + 2 * a * b * xy + b * b * yy,
    a * c * xx + (a * d + b * c) * xy + b * d * yy,
    c * c * xx + 2 * c * d * xy + d * d * yy,
    zz * Math.exp(2 * hoop),
  ];
}

/** Relaxation keeps the axes. Each eigenvalue decays towards 1 at its present rate, which is exact for Oldroyd-B. */
function relaxed(tensor: Tensor, law: ModeLaw, relaxationTimes: number): Tensor {
  const before = eigenvaluesOf(tensor);
  const trace = before[0] + before[1] + before[2];
  // A substep may have stretched the chains past their limit.
  if (!law.allows(trace) && Number.isFinite(trace))
    return relaxed(tensor.map((part) => 0.99 * part) as Tensor, law, relaxationTimes);
  const [c1, c2, c3] = before.map((c) => {
    const [pull, nudge] = [law.relaxation(c, trace), 1e-6 * Math.max(c, 1)];
    const stiffness = Math.max((pull - law.relaxation(c - nudge, trace - nudge)) / nudge, 1e-9);
    return c + (pull / stiffness) * Math.expm1(-stiffness * relaxationTimes);
  });
  const [xx, xy, yy] = tensor;
  const shrink = before[0] > before[1] ? (c1 - c2) / (before[0] - before[1]) : 0;
  return [(c1 + c2 + shrink * (xx - yy)) / 2, shrink * xy, (c1 + c2 - shrink * (xx - yy)) / 2, c3];
}

/** The polymer in one particle of fluid, from rest. */
export class Particle {
  private readonly laws: ModeLaw[];
  private readonly states: Tensor[];

  constructor(private readonly modes: readonly Mode[]) {
    this.laws = modes.map(modeLaw);
    this.states = modes.map(() => [1, 0, 1, 1]);
  }

  /** Through a time in which the velocity gradient changes evenly, by Strang's splitting. */
  advance(from: Straining, to: Straining, duration: number): void {
    const substeps = Math.ceil((duration * Math.max(Math.hypot(...from), Math.hypot(...to))) / STRAIN) || 1;
    const span = duration / substeps;
    for (let step = 0; step < substeps; step++) {
      const straining = from.map((rate, k) => rate + ((step + 0.5) / substeps) * (to[k] - rate));
      this.modes.forEach(({ relaxationTime }, k) => {
        const [law, half] = [this.laws[k], span / relaxationTime / 2];
        this.states[k] = relaxed(
          stretched(relaxed(this.states[k], law, half), slipped(straining, law), span),
          law,
          half,
        );
      });
    }
  }

  /** τxx + τyy. */
  stressTrace(): number {
    return this.modes.reduce((sum, { polymerViscosity, relaxationTime }, k) => {
      const [c1, c2, c3] = eigenvaluesOf(this.states[k]);
      const [law, trace] = [this.laws[k], c1 + c2 + c3];
      const strain = law.strain(c1, trace) + law.strain(c2, trace);
      return sum + (polymerViscosity / relaxationTime) * strain;
    }, 0);
  }
}
