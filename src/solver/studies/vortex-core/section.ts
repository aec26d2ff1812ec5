/** The unknowns of a node. Each node has its own copy of the radius, which keeps the Jacobian banded. */
export const [PSI, U, K, P, R] = [0, 1, 2, 3, 4];
export const UNKNOWNS = 5;

/** The flow at one x: ψ, u, k = r v, p and R at the nodes r = j R/N, node after node. */
export interface Section {
  x: number;
  state: Float64Array;
}

/** A scheme for one step. It returns nothing if its iteration fails. */
export interface Stepper {
  readonly iterations: number;
  advance(x: number, last: Section, older?: Section): Section | undefined;
}

export const intervalsOf = ({ state }: Section): number => state.length / UNKNOWNS - 1;

/** A section taken apart, with an entry for each node. */
export interface Profile {
  x: number;
  r: Float64Array;
  u: Float64Array;
  v: Float64Array;
  p: Float64Array;
  psi: Float64Array;
}

export function profileOf(section: Section): Profile {
  const { x, state } = section;
  const n = intervalsOf(section);
  const pick = (unknown: number): Float64Array => new Float64Array(n + 1).map((_, j) => state[UNKNOWNS * j + unknown]);
  const r = pick(R).map((radius, j) => (radius * j) / n);
  return { x, r, u: pick(U), v: pick(K).map((k, j) => j && k / r[j]), p: pick(P), psi: pick(PSI) };
}

/** −ν ∂u/∂r at the boundary. */
export function wallShear({ r, u }: Profile, viscosity: number): number {
  const n = r.length - 1;
  return (-viscosity * (3 * u[n] - 4 * u[n - 1] + u[n - 2])) / (2 * r[1]);
}

/** The largest |v|, between nodes too. */
export function peakSwirl({ v }: Profile): number {
  const j = v.reduce((best, value, i) => (Math.abs(value) > Math.abs(v[best]) ? i : best), 0);
  if (j === 0 || j === v.length - 1) return Math.abs(v[j]);
  return Math.abs(v[j] - (v[j + 1] - v[j - 1]) ** 2 / (8 * (v[j + 1] - 2 * v[j] + v[j - 1])));
}

/**
 * Benjamin's criterion: long waves can travel upstream if this equation has a solution with f(0) = 0 and a second zero.
 *
 *     f″ − f′/r + (2 k k′/(r³ u²) − (u″ − u′/r)/u) f = 0
 */
export function isSubcritical({ r, u, v }: Profile, lastNode: number): boolean {
  const d = r[1];
  const k = v.map((swirl, j) => swirl * r[j]);
  let [before, f] = [0, 1];
  for (let j = 1; j < lastNode; j++) {
    const [inward, outward] = [1 + 0.5 / j, 1 - 0.5 / j];
    const stiffness = (k[j] * (k[j + 1] - k[j - 1]) * d) / (r[j] ** 3 * u[j] ** 2);
    const bending = (outward * u[j + 1] - 2 * u[j] + inward * u[j - 1]) / u[j];
    [before, f] = [f, ((2 - stiffness + bending) * f - inward * before) / outward];
    if (f <= 0) return true;
  }
  return false;
}
