import { largestMagnitude } from "../convergence";
import { DirectSource } from "./direct-source";
import type { StreamFlow } from "./flow";
import type { Factors } from "./local-relaxation";
import { ZetaMarch, type ZetaScheme } from "./zeta";

const BLOWN_UP = 1e9;

export interface CycleSettings extends Factors {
  cycle: "webster" | "crochetPilate" | "davies";
  zetaScheme: ZetaScheme;
  zetaRelaxation: number;
  streamSweeps: number;
  vorticitySweeps: number;
}

/**
 * One cycle of Webster (1986), or of a scheme that he compares with, over the three equations of a second-order fluid:
 *
 *     λ u·∇ζ − ζ = −(ρ/η) u·∇ω,    ∇²ω = ζ,    ∇²ψ = −ω.
 *
 * It takes ρ/η, and returns the largest change of any field over that field's largest value.
 */
export function websterCycle(
  flow: StreamFlow,
  relaxationTime: number,
  settings: CycleSettings,
): (inverseViscosity: number) => number {
  const { grid, psi, omega, zeta } = flow;
  const march = new ZetaMarch(flow, settings.zetaScheme, relaxationTime);
  const direct = new DirectSource(flow, relaxationTime);
  const { cycle } = settings;
  const marched = grid.field();
  const boundaryNodes = [...flow.boundaryNodes];
  const outflow = boundaryNodes.filter(([, node]) => node.outflow);
  const sweep = poissonSweep(flow);
  let startSize = 0;
  const height = grid.y[grid.cellsY] - grid.y[0];

  return (inverseViscosity) => {
    let [zetaChange, omegaChange, psiChange] = [0, 0, 0];
    const updatesZeta = cycle === "davies" || (cycle === "webster" && inverseViscosity > 0);
    if (updatesZeta) {
      marched.set(zeta);
      if (cycle === "davies") direct.lagged(marched, inverseViscosity);
      else march.march(marched, inverseViscosity);
      for (let n = 0; n < zeta.length; n++) {
        zetaChange = Math.max(zetaChange, Math.abs(marched[n] - zeta[n]));
        zeta[n] += settings.zetaRelaxation * (marched[n] - zeta[n]);
      }
    }
    for (const [n, node] of boundaryNodes)
      omegaChange = Math.max(omegaChange, Math.abs(flow.relaxBoundary(n, node, settings.wallRelaxation)));
    for (let k = 0; k < settings.vorticitySweeps; k++) {
      const change = cycle === "crochetPilate" ? direct.sweep(inverseViscosity) : sweep(omega, zeta, -1, 1);
      omegaChange = Math.max(omegaChange, change);
    }
    for (let k = 0; k < settings.streamSweeps; k++) {
      psiChange = Math.max(psiChange, sweep(psi, omega, 1, settings.streamRelaxation));
      for (const [n, node] of outflow) flow.relaxBoundary(n, node, 1);
    }
    // ζ vanishes in developed flow, where its changes are judged against ω / height² instead.
    const omegaSize = largestMagnitude(omega) || 1;
    startSize ||= omegaSize;
    const zetaSize = updatesZeta ? Math.max(largestMagnitude(zeta), (0.01 * omegaSize) / height ** 2) : 1;
    // Relative changes stay finite in a blow-up, until the numbers overflow.
    if (omegaSize > BLOWN_UP * startSize) return Infinity;
    return Math.max(zetaChange / zetaSize, omegaChange / omegaSize, psiChange / (largestMagnitude(psi) || 1));
  };
}

type Sweep = (f: Float64Array, source: Float64Array, sign: number, relaxation: number) => number;

/** One SOR sweep of ∇²f + sign · source = 0 over the interior nodes. It returns the largest change. */
function poissonSweep({ grid, x, y }: StreamFlow): Sweep {
  const spans = Array.from(grid.x, (_, i) => grid.span(i, true));
  const { stride } = grid;
  return (f, source, sign, relaxation) => {
    let largest = 0;
    for (let i = 1; i < grid.cellsX; i++) {
      const [west, east, top] = [x.lower[i], x.upper[i], spans[i][1]];
      for (let j = spans[i][0] + 1, n = grid.index(i, j); j < top; j++, n++) {
        const gain = relaxation / (west + east + y.lower[j] + y.upper[j]);
        const others = west * f[n - stride] + east * f[n + stride] + y.upper[j] * f[n + 1] + sign * source[n];
        const old = f[n];
        f[n] = (1 - relaxation) * old + gain * others + gain * y.lower[j] * f[n - 1];
        largest = Math.max(largest, Math.abs(f[n] - old));
      }
    }
    return largest;
  };
}
