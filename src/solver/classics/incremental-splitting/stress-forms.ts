import { FlowModel } from "../../equations/model";
import type { Snapshot } from "../../equations/restart";
import { momentum } from "../../physics/momentum";
import { quadratic, type Piece } from "../../physics/piece";
import { polymerPiece } from "../../physics/polymer";
import { mapEigenvalues, type Tensor } from "../../physics/polymer/conformation";
import type { Representation } from "../../physics/polymer/mode";
import { modeUnknowns } from "../../physics/polymer/terms";
import type { FlowProblem } from "../../problem/problem";
import type { SplittingOptions } from "./method";

export type StressName = NonNullable<SplittingOptions["stress"]>;

/** How the stress is held, and the equations that follow. */
export interface StressForm {
  model: FlowModel;
  representation: Representation;
  /** The unknowns of each mode. */
  modes: string[][];
  /** The viscosity moved to the left side, in units of the polymer's. With the paper's 1 the sphere fails at Wi = 1.4. */
  damping: number;
}

const DAMPING: Record<StressName, number> = { linear: 5, quadratic: 10, logarithm: 20 };
/** What an eigenvalue of c is raised to, where the discrete c has lost its positivity. */
const LEAST_STRETCH = 0.02;

/** The gradient is quadratic too, since the paper takes its viscous stress straight from the velocity. */
function withQuadraticStress(piece?: Piece): Piece | undefined {
  if (!piece) return undefined;
  const { terms } = piece;
  const unknowns = terms.unknowns.map((unknown) => ({ ...unknown, ...quadratic(unknown.name) }));
  return { ...piece, terms: { ...terms, key: `${terms.key},quadratic`, unknowns } };
}

export function stressForm(problem: FlowProblem, name: StressName): StressForm {
  const representation = name === "logarithm" ? "logarithm" : "conformation";
  const piece = (own: FlowProblem): Piece | undefined =>
    name === "quadratic" ? withQuadraticStress(polymerPiece(own, representation)) : polymerPiece(own, representation);
  const { modes } = problem.fluid;
  const kind = { model: modes[0].model, representation, axisymmetric: problem.input.axisymmetric } as const;
  return {
    model: new FlowModel(problem, [momentum, { piece }]),
    representation,
    modes: modeUnknowns(kind, modes.length),
    damping: DAMPING[name],
  };
}

/** The same flow, with log c in place of c. */
export function inLogarithms({ mesh, fields }: Snapshot, modes: readonly string[][]): Snapshot {
  const converted = { ...fields };
  for (const names of modes) {
    for (const name of names) converted[name] = fields[name].slice();
    fields[names[0]].forEach((_, node) => {
      const c = [0, 1, 2, 3].map((k) => (k < names.length ? fields[names[k]][node] : 1)) as Tensor;
      const s = mapEigenvalues(c, (values) => values.map((value) => Math.log(Math.max(value, LEAST_STRETCH))));
      names.forEach((name, k) => (converted[name][node] = s[k]));
    });
  }
  return { mesh, fields: converted };
}
