import type { Mesh } from "./mesh/mesh";

/** `diverged` and `not-converged` are failures. Any other word is an answer: `converged`, or a physical end. */
export type Status = "converged" | "diverged" | "not-converged" | (string & {});

export const isAnswer = (status: Status): boolean => status !== "diverged" && status !== "not-converged";

/** How a number is presented. Symbols are plain text, with `_x` or `_{xx}` for a subscript and `^` likewise. */
export interface Label {
  title: string;
  symbol?: string;
  /** The SI unit, such as `Pa·s`, even when the case does not declare units. Absent for a pure number. */
  unit?: string;
}

export interface Quantity extends Label {
  value: number;
  definition: string;
  /** Describes the computation (unknowns, seconds, iterations) rather than the flow. */
  numerical?: boolean;
}

export interface Column extends Label {
  name: string;
}

export type Cell = number | string | null;

export interface Table {
  title: string;
  columns: Column[];
  rows: Cell[][];
}

/** One value at every node of the mesh. */
export interface Field extends Label {
  values: Float64Array;
  /** Whether it changes sign across a level mirror line, where its name does not tell. */
  isOdd?: boolean;
}

/** A stored point of a sweep, or an instant of a flow in time. */
export interface Frame {
  value: number;
  mesh?: Mesh;
  fields?: Record<string, Field>;
  quantities: Record<string, Quantity>;
  tables: Record<string, Table>;
}

export interface Diagnosis {
  cause: string;
  advice: string;
}

/** What every study returns. It holds only plain objects and typed arrays, so it can be cloned and stored. */
export interface Result {
  status: Status;
  /** Present whenever the status is a failure. */
  diagnosis?: Diagnosis;
  /** What the fields and numbers are of, where that falls short of the case, as in "Wi = 17 of 4000". */
  reached?: string;
  warnings: string[];
  quantities: Record<string, Quantity>;
  tables: Record<string, Table>;
  mesh?: Mesh;
  fields?: Record<string, Field>;
  series?: { parameter: Column; frames: Frame[] };
  /** What the study needs to start a similar case from this one. Only that study reads it. */
  restart?: unknown;
  /** Of a preview: its velocity and stream function on smaller cells, from which to draw streamlines. */
  finer?: Pick<Result, "mesh" | "fields">;
}
