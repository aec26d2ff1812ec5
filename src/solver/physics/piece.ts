import type { Patch } from "../boundaries/patch";
import type { Condition, EdgeIntegral, Moment } from "../boundaries/condition";
import type { Constraints } from "../fem/constraints";
import type { Discretisation } from "../fem/discretisation";
import type { Term } from "../fem/forms/graph";
import type { Scope } from "../fem/forms/scope";
import type { FieldSpace } from "../fem/forms/weak-form";
import type { NewtonOptions, NewtonOutcome, NonlinearSystem } from "../fem/newton";
import type { Ramp, Stage } from "../fem/ramp";
import type { FlowProblem } from "../problem/problem";
import type { Diagnosis } from "../result";
import type { Constitution } from "../rheology/constitution";
import type { FlowState } from "../solution/state";

export interface Unknown extends FieldSpace {
  /** If it has a time derivative, that is this parameter times the unknown, plus the known field `past_name`. */
  pace?: string;
  /** Its equation says nothing until there is a flow, so the first solve from rest holds it at 0. */
  waitsForFlow?: boolean;
  /** Of a vector's or tensor's component, as in "y" or "xy". They give its sign in a mirror. A scalar has none. */
  axes?: string;
}

/** An edge integral, on the boundaries whose conditions pass a test. */
export interface EdgeTerm extends EdgeIntegral {
  appliesTo(condition: Condition): boolean;
}

/** What a piece adds to the weak form, in the flow's own units. Cases with the same keys share one compiled form. */
export interface Terms {
  key: string;
  unknowns: readonly Unknown[];
  known?: readonly string[];
  /** Names what other pieces and the boundaries use. Pieces do so in order, before any integrand. */
  define?(scope: Scope): void;
  cell(scope: Scope): Term;
  edges?: readonly EdgeTerm[];
}

/** A steady flow, small disturbances of one, or a flow in time that starts from rest. */
export type Regime = "steady" | "disturbed" | "fromRest";

/** A piece's own boundary values on one mesh. */
export interface BoundaryValues {
  impose(constraints: Constraints, moment: Moment, regime: Regime): void;
  /** A step in time that ended at this moment is final. */
  accept?(moment: Moment): void;
}

/** The discrete equations, as a piece's own iterations see them. */
export interface FormSystem extends NonlinearSystem {
  readonly space: Discretisation;
  parameters: Record<string, number>;
}

/** The dimensionless fields at the nodes, by name. */
export type NodalFields = (name: string) => Float64Array;

/** A solution, in the flow's own units. */
export interface Solved {
  nodal: NodalFields;
  /** Of each unknown's equation, before any value is fixed. */
  residual: NodalFields;
  patches: readonly Patch[];
  moment: Moment;
}

export type Report = Partial<Omit<FlowState, "fields">> & { fields?: Partial<FlowState["fields"]> };

/** A number by which the user follows continuation. */
export interface Gauge {
  symbol: string;
  title: string;
  at(stage: Stage): number;
}

/** A piece of physics, fitted to one problem. Of `gauge`, `iterate` and `diagnose`, the last piece's rules. */
export interface Piece {
  terms: Terms;
  ramps: readonly Ramp[];
  parameters(stage: Stage, regime: Regime): Record<string, number>;
  /** The fluid as it is at a stage. */
  stageFluid?(fluid: Constitution, stage: Stage): Constitution;
  /** The fluid as it is on a patch. While nothing changes it is the same object. */
  patchFluid?(patch: Patch, moment: Moment): Constitution;
  boundaryValues?(patches: readonly Patch[]): BoundaryValues;
  /** What it adds to, or changes in, what the pieces before it have reported, in the user's units. */
  report(solved: Solved, earlier: FlowState): Report;
  /** What the user should know before trusting it. */
  warnings?(state: FlowState): string[];

  /** Meshes with fewer cells are too crude to show the way to a finer one. */
  leastCells?: number;
  /** Its fields at a sharp corner follow the size of the cells there. Meshes that keep that size need only so many. */
  leastSketchCells?: number;
  /** It pays to solve the cells at sharp corners alone. The last piece to say rules. */
  solvesCornersApart?: boolean;
  /** Takes the place of Newton's method. */
  iterate?(system: FormSystem, state: Float64Array, options: NewtonOptions): NewtonOutcome;
  /** Brings a state on which Newton's method failed near enough for it, in place. False if it cannot. */
  rescue?(system: FormSystem, state: Float64Array, onCorrection: (size: number) => void): boolean;

  gauge?: Gauge;
  /** How far a stage is along its ramps, as in "Wi = 2 of 5". */
  progress(stage: Stage): string[];
  /** Why no steady flow, or no step in time, was found beyond a stage, if this piece is the likely cause. */
  diagnose?(stage: Stage, regime: Regime): Diagnosis | undefined;
  /** Why not even the start of a cold path was found. */
  cannotStart?: Diagnosis;
}

/** A folder of `physics/`. */
export interface Physics {
  /** Throws an `InputError` for a case that it cannot take. It follows each edit, so it must be quick. */
  check?(problem: FlowProblem): void;
  /** Nothing, where the case does not have it. */
  piece(problem: FlowProblem): Piece | undefined;
}

/** The speed at which fluid enters through an edge, and 0 where it leaves. */
export const ENTERING = "un = u * nx + v * ny;  entering = (sqrt(un^2 + 1e-12) - un) / 2";

export const linear = (name: string): Unknown => ({ name, basis: "linear" });
export const quadratic = (name: string): Unknown => ({ name, basis: "quadratic" });

export function scaled(values: Float64Array, factor: number): Float64Array {
  const products = new Float64Array(values.length);
  for (let node = 0; node < values.length; node++) products[node] = factor * values[node];
  return products;
}
