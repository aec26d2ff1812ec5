// What `import ... from "vena"` gives. It is shipped as it stands, so it imports nothing. See docs/library.md.

/** A case, as in a case file. Vena checks it when it runs. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each study has its own fields, which a script reaches into
export type Case = Record<string, any>;

export interface Table {
  columns: string[];
  rows: (number | string | null)[][];
}

/** What `--json` prints, except that a number which is not finite stays a number. */
export interface Summary {
  /** `diverged` and `not-converged` are failures. Any other word is an answer: `converged`, or a physical end. */
  status: "converged" | "diverged" | "not-converged" | (string & {});
  /** Present exactly when there is no answer. */
  diagnosis?: { cause: string; advice: string };
  warnings: string[];
  quantities: Record<string, number>;
  tables: Record<string, Table>;
}

/** Quadratic cells, anticlockwise, with their nodes in the order of Gmsh and VTK, counted from 0. */
export interface Mesh {
  /** x and y of each node. */
  points: Float64Array;
  /** Nine nodes for each cell. */
  quads: Int32Array;
  /** Six nodes for each cell. */
  triangles: Int32Array;
  /** Start, end and middle node of each edge. The fluid lies to the left. */
  boundaries: { name: string; edges: Int32Array }[];
}

export interface State {
  /** Absent if the study has no fields. */
  mesh?: Mesh;
  /** The value of each field at every node of the mesh. */
  fields: Record<string, Float64Array>;
}

/** A stored point of a sweep, or an instant of a flow in time. */
export interface Frame extends State, Pick<Summary, "quantities" | "tables"> {
  /** The swept value or the time. */
  value: number;
}

export interface Result extends Summary, State {
  frames: Frame[];
}

export interface Project {
  case: Case;
  /** The stored result, as it was read. */
  readonly result?: Result;
  /** What could not be read, and whether the result is stale. */
  readonly warnings: string[];
}

/** The path of a case or project file, a case, or what `readProject` or `run` gave. */
export type Source = string | Case | Project | Result;

export type Progress =
  | { kind: "stage"; text: string }
  /**
   * One step of an iteration or a march, or `count` steps of a long iteration. `parameter` is what is being continued, and
   * `fraction` how far along.
   */
  | {
      kind: "iteration";
      count?: number;
      residual?: number;
      parameter?: { symbol: string; value: number };
      fraction?: number;
    }
  /** The finished points of a sweep. */
  | { kind: "partial"; result: Summary };

export interface RunOptions {
  onProgress?: (progress: Progress) => void;
  /** Ends the solve at once. `run` then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** By default one for each core, of which up to 8 share one solve. */
  threads?: number;
  /** The result of a similar case to start from. By default, that which the source holds. */
  from?: Result;
}

export interface ExportOptions {
  /** The id of one of the project's figures. By default, the first. */
  figure?: string;
  field?: string;
  table?: string;
  /** The swept value or the time. */
  frame?: number;
  /** In millimetres. */
  width?: number;
  /** Of a PNG or a GIF. */
  dpi?: number;
}

/** The options of `vena fit`. */
export interface FitOptions {
  /** Such as "carreau-yasuda" or "giesekus". */
  model: string;
  modes?: number;
  /** In kg/m³. */
  density?: number;
  /** Each is a step's number or name, a sheet's name, or a list such as "1,3-5". */
  step?: (string | number)[];
  masterCurve?: boolean;
  /** The temperature of a master curve, such as "190C". */
  reference?: string;
  shift?: "arrhenius" | "wlf" | "exponential";
  frequencyUnit?: "Hz" | "rad/s";
  /** Such as "frequency=1:Hz,storage=3:kPa,loss=4". */
  columns?: string;
  decimal?: "point" | "comma";
}

export interface Fit extends Summary {
  /** For a case with `units: "si"`. */
  fluid: Case;
  /** Of a master curve: two fields of a case's `thermal`. */
  thermal?: Case;
}

/** Bad input. Its message opens with `path`: the field, option, or file and line at fault. */
export class InputError extends Error {
  constructor(problem: string, path?: string);
  readonly path?: string;
}

/** Solves a case in a thread of its own. It resolves whether or not the solve converged, so look at `status`. */
export function run(source: Source, options?: RunOptions): Promise<Result>;

/** Reads a project (.vena) or a case (.json). */
export function readProject(path: string): Promise<Project>;

/** Writes a .vena file, with the figures and kept runs of the project that the source came from. */
export function writeProject(source: Source, path: string): Promise<void>;

/** Writes a figure, data or the report, in the format that `path` ends in. It resolves to any warnings. */
export function exportFile(source: Source, path: string, options?: ExportOptions): Promise<string[]>;

/** Fits a fluid to one or more of a rheometer's files. */
export function fit(paths: string | string[], options: FitOptions): Promise<Fit>;
