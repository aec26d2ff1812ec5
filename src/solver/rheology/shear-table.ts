import type { Mode } from "./constitution";
import { eigenvalues, modeLaw, solveShear, type ModeLaw, type ShearState } from "./mode-state";

/**
 * The steady shear of a mode depends only on Wi and its model's own parameters, so it is solved once and
 * interpolated in ln Wi. The columns are scaled to be constant in slow flow and straight in fast flow.
 */
export enum ShearColumn {
  /** ln(Sxy / Wi) */
  Viscosity,
  /** ln((Sxx − Syy) / Wi²) */
  FirstNormal,
  /** Syy / (Sxx − Syy) */
  StrainYY,
  /** Szz / (Sxx − Syy) */
  StrainZZ,
  /** ln cxx */
  ConformationXX,
  /** ln(cxy / Wi) */
  ConformationXY,
  /** ln cyy */
  ConformationYY,
  /** ln czz */
  ConformationZZ,
}

export type ShearTable = (column: ShearColumn, logWeissenberg: number) => number;

/** The span of ln Wi, in panels of width 1. Below it the errors of order Wi² are smaller than those of rounding. */
const LOWEST = -9;
const HIGHEST = 14;
const DEGREE = 8;
/** Chebyshev–Lobatto points on [0, 1], and their barycentric weights. */
const NODES = Array.from({ length: DEGREE + 1 }, (_, k) => (1 - Math.cos((Math.PI * k) / DEGREE)) / 2);
const WEIGHTS = NODES.map((_, k) => (-1) ** k * (k % DEGREE === 0 ? 0.5 : 1));

/** The long axis lies at an angle θ to the flow, with cos 2θ = tanh q and sin 2θ = 1 / cosh q. */
function columns(law: ModeLaw, state: ShearState, weissenberg: number): number[] {
  const [c1, c2, c3] = eigenvalues(law, state);
  const [s1, s2, s3] = [c1, c2, c3].map((c) => law.strain(c, c1 + c2 + c3));
  const [sin, cos] = [1 / Math.cosh(state[1]), Math.tanh(state[1])];
  const [along, across] = [-2, 2].map((twice) => 1 / (1 + Math.exp(twice * state[1]))); // cos² θ and sin² θ
  const firstNormal = (s1 - s2) * cos;
  return [
    Math.log(((s1 - s2) * sin) / (2 * weissenberg)),
    Math.log(firstNormal / weissenberg ** 2),
    (s1 * across + s2 * along) / firstNormal,
    s3 / firstNormal,
    Math.log(c1 * along + c2 * across),
    Math.log(((c1 - c2) * sin) / (2 * weissenberg)),
    Math.log(c1 * across + c2 * along),
    state[2],
  ];
}

function tabulate(law: ModeLaw): ShearTable {
  const rows: number[][] = [];
  let state: ShearState = [0, Math.exp(LOWEST), 0];

  /** Rows are solved in order of Wi, each from the last, and only as far as they are asked for. */
  function extend(count: number): void {
    for (let row = rows.length; row < count; row++) {
      const weissenberg = Math.exp(LOWEST + Math.floor(row / DEGREE) + NODES[row % DEGREE]);
      state = solveShear(law, weissenberg, state);
      rows.push(columns(law, state, weissenberg));
    }
  }

  return function read(column, x): number {
    if (x > HIGHEST) return read(column, HIGHEST) + (x - HIGHEST) * (read(column, HIGHEST) - read(column, HIGHEST - 1));
    const place = x > LOWEST ? x - LOWEST : 0;
    const panel = Math.floor(place);
    extend(DEGREE * (panel + 1) + 1);
    let sum = 0;
    let total = 0;
    for (let k = 0; k <= DEGREE; k++) {
      const value = rows[DEGREE * panel + k][column];
      const distance = place - panel - NODES[k];
      if (distance === 0) return value;
      sum += (WEIGHTS[k] / distance) * value;
      total += WEIGHTS[k] / distance;
    }
    return sum / total;
  };
}

const MAXIMUM_KEPT = 64;
const kept = new Map<string, ShearTable>();

export function shearTable(mode: Mode): ShearTable {
  const key = JSON.stringify([mode.model.name, mode.parameters]);
  const table = kept.get(key) ?? tabulate(modeLaw(mode));
  if (kept.size >= MAXIMUM_KEPT) kept.clear();
  kept.set(key, table);
  return table;
}
