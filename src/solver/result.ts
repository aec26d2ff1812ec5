import type { Mesh } from "./mesh/mesh";
import type { Label, Quantity } from "./quantity";

export type { Label, Quantity };

/** `diverged` and `not-converged` are failures. Any other word is an answer: `converged`, or a physical end. */
export type Status = "converged" | "diverged" | "not-converged" | (string & {});

export const isAnswer = (status: Status): boolean => status !== "diverged" && status !== "not-converged";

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
