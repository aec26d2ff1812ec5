import { z } from "zod";
import type { Figure } from "./figures";
import type { Team } from "./linalg/team";
import type { Mesh } from "./mesh/mesh";
import type { Column, Result } from "./result";
import { KIND_NAMES, KINDS, offeredUnits } from "./units/kinds";
import type { DisplayUnits } from "./units";

// The window's content security policy forbids generated code.
z.config({ jitless: true });

declare module "zod" {
  /** With `title` and `description`, this is what the form, the messages and the reference know of a field. */
  interface GlobalMeta {
    symbol?: string;
    /** The SI unit. */
    unit?: string;
    /** A numerical setting with a working default. */
    advanced?: boolean;
    /** The variables of a field that takes an expression. */
    variables?: readonly string[];
    /** The span of a slider, where the valid range is open or too wide to be useful. */
    slider?: readonly [number, number];
  }
}

export const CASE_FORMAT = 1;
export const MAXIMUM_SWEEP_VALUES = 1000;
const MAXIMUM_MAP_POINTS = 10_000;
export const MAXIMUM_PARAMETERS = 500;

const line = z.strictObject({
  parameter: z.string().meta({ title: "Parameter", description: "The path of a number, as in fluid.relaxationTime." }),
  values: z.array(z.number()).min(1).max(MAXIMUM_SWEEP_VALUES).meta({ title: "Values" }),
});

const sweep = line
  .extend({
    across: line
      .optional()
      .meta({ title: "Across", description: "A second number, swept at each value of the first." }),
  })
  .refine(({ parameter, across }) => parameter !== across?.parameter, {
    path: ["across", "parameter"],
    message: "is the number that is swept already. Choose another.",
  })
  .refine(({ values, across }) => values.length * (across?.values.length ?? 1) <= MAXIMUM_MAP_POINTS, {
    path: ["across", "values"],
    message: `give more than the limit of ${MAXIMUM_MAP_POINTS} points in all.`,
  });

const displayUnits: z.ZodType<DisplayUnits, DisplayUnits> = z.strictObject(
  Object.fromEntries(
    KIND_NAMES.map((name) => [name, z.enum(offeredUnits(KINDS[name])).optional().meta({ title: KINDS[name].title })]),
  ),
);

/** The fields that every case has. Spread them into a study's `z.strictObject`. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the type is the schema's own
export const caseFields = <Name extends string>(study: Name) => ({
  $schema: z.string().optional().meta({ title: "Schema", description: "Where an editor finds the JSON Schema." }),
  format: z.literal(CASE_FORMAT).meta({ title: "Format" }),
  study: z.literal(study).meta({ title: "Study" }),
  name: z.string().max(500).optional().meta({ title: "Name" }),
  description: z.string().max(10_000).optional().meta({ title: "Description" }),
  units: z.enum(["none", "si"]).default("none").meta({
    title: "Units",
    description: "Numbers are in any consistent units, or are declared to be SI.",
  }),
  displayUnits: displayUnits.optional().meta({
    title: "Display units",
    description: "The unit in which each kind of quantity is shown and typed. The case's own numbers stay SI.",
  }),
  parameters: z.record(z.string(), z.number()).optional().meta({
    title: "Parameters",
    description: "Named numbers. Any number of the case may be a formula of them, and so may they.",
  }),
  sweep: sweep.optional().meta({ title: "Sweep", description: "Solves the case for each value of one number." }),
});

/** A case of any study after parsing, with its defaults filled in. */
export type Case = z.output<z.ZodObject<ReturnType<typeof caseFields<string>>>>;

export type Progress =
  | { kind: "stage"; text: string }
  /** One step of an iteration or a march. `parameter` is what is being continued, and `fraction` how far along. */
  | {
      kind: "iteration"; /** The iterations since the last report, if not 1. */
      count?: number;
      residual?: number;
      parameter?: { symbol: string; value: number };
      fraction?: number;
    }
  /** The result so far, as after each point of a sweep. That of a single solve has `reached`. */
  | { kind: "partial"; result: Result };

/** The numbers of the case being run, by paths such as `parameters.gap` or `fluid.viscosity`. */
export interface CaseNumbers {
  /** The case as it was written, without its sweep. */
  written: Record<string, unknown>;
  /** The case with some of them replaced, parsed afresh. A wrong path or an invalid case is an `InputError`. */
  varied(numbers: Readonly<Record<string, number>>): Case;
  label(path: string): Column;
  /** None if the case has no number there. */
  value(path: string): number | undefined;
  /** Those of the case with some of them replaced. */
  after(numbers: Readonly<Record<string, number>>): CaseNumbers;
}

/** Solves that follow one another, as plain data. Their results depend on this alone, whichever thread does them. */
export interface Errand {
  /** As written, without a sweep. */
  case: Record<string, unknown>;
  /** The numbers to replace for each solve, and the words by which its progress is announced. */
  points: { numbers: Readonly<Record<string, number>>; stage: string }[];
  /** What the first starts from. Each of the others starts from the one before. */
  previous?: Result;
  /** That start is a guess at a better one: if the first solve fails, the errand ends with no result. */
  isTentative?: boolean;
  heldMesh?: Mesh;
  /** Its results are points of a sweep, which need no frames of their own. */
  dropsFrames?: boolean;
}

export interface ErrandListener {
  /** Each comes once, and in order. */
  solved(result: Result, index: number): void;
  /** Only one errand at a time is heard. */
  report(progress: Progress): void;
  watched?: boolean;
}

export interface Offer {
  /** Works on this errand, or on others while another thread has it, until it has ended. Rejects with its error. */
  finish(): Promise<void>;
  withdraw(): void;
}

/** Threads for whole solves. They take errands in the order of offering, from the next call of `finish` on. */
export interface Pool {
  /** The number of threads, the caller's included. */
  readonly size: number;
  offer(errand: Errand, listener: ErrandListener): Offer;
}

/**
 * What each of some cases takes from the result of the one before: nothing; a start that saves iterations on the way to
 * the only solution; that and factors, which save nearly all the work; or the branch of solutions to stay on.
 */
export type Reliance = "nothing" | "start" | "factors" | "branch";

/** What a study may ask of its caller. A run is stopped from outside, by ending its process or thread. */
export interface RunContext {
  report(progress: Progress): void;
  /** For an analysis that solves neighbouring cases. `runCase` always gives it. */
  numbers?: CaseNumbers;
  /** The result of a similar case, from which this one may start. */
  previous?: Result;
  /** The mesh that `geometry.meshFile` names, already read. */
  importedMesh?: Mesh;
  /** A mesh to solve on in place of the case's own. */
  heldMesh?: Mesh;
  /** Someone is looking on, so the states on the way to the result are worth reporting. */
  watched?: boolean;
  /** Nobody will draw or store the result, so fields that no number needs may be left out. */
  numbersOnly?: boolean;
  /** Trade accuracy for speed, to follow a drag. */
  preview?: boolean;
  /** Bytes that the run may use. */
  memoryLimit?: number;
  /** Threads that share the heavy work of one solve. */
  team?: Team;
  /** The same threads, for solves that do not depend on one another. */
  pool?: Pool;
}

export interface Study<Parsed extends Case = Case> {
  title: string;
  summary: string;
  /** The sources of its methods, for the report. */
  references: readonly string[];
  schema: z.ZodType<Parsed>;
  /** Solves one case, ignoring `sweep`. Bad input is an `InputError`; failure to converge is a status. */
  run(input: Parsed, context: RunContext): Result | Promise<Result>;
  /** It decides how a sweep is shared among threads. A study that reads `previous` must have it. */
  reliance?(inputs: readonly Parsed[], context: RunContext): Promise<Reliance>;
  /** Lets go of whatever is kept from run to run and could change the last digits of the next. */
  forget?(): Promise<void>;
  /** The default figures, the most telling first. */
  figures(input: Parsed, result: Result): Figure[];
}
