// What the window may ask of the computer. Both shells offer exactly this.
import type { ImportChoices, ImportOffer } from "../files/import/import-geometry";
import type { Project, RawCase, Run } from "../files/project/project";
import type { Figure } from "../solver/figures";
import type { Mesh } from "../solver/mesh/mesh";
import type { Progress } from "../solver/study";

export interface FileContent {
  name: string;
  bytes: Uint8Array;
}

export interface FileFilter {
  name: string;
  /** Without the dot. */
  extensions: string[];
}

export interface Opened {
  project: Project;
  /** Absent for recovered work that had never been saved. */
  fileName?: string;
  /** What could not be read, to be shown to the user. */
  warnings: string[];
  /** Recovered or repaired work, which no file holds yet. */
  dirty: boolean;
}

export interface RecentFile {
  id: string;
  name: string;
  folder: string;
}

/** Work that was left unsaved when Vena last ended. */
export interface Recoverable {
  id: string;
  name: string;
  /** Milliseconds since 1970. */
  time: number;
}

export type Theme = "light" | "dark" | "system";

export interface Session {
  version: string;
  theme: Theme;
  recent: RecentFile[];
  recoverable: Recoverable[];
}

export type SaveOutcome =
  | { is: "saved"; fileName: string }
  | { is: "cancelled" }
  /** Nothing was written. Ask the user, then save with `overwrite` or save as. */
  | { is: "changed-on-disk"; fileName: string };

export interface Problem {
  case: RawCase;
  importedMesh?: Mesh;
}

export type RunOutcome =
  /** The study returned, converged or not. */
  | { is: "finished"; run: Run }
  /** `run` has the finished points of a sweep, or the last stage of a single solve, if there are any. */
  | { is: "stopped"; run?: Run }
  /** Bad input. `message` opens with `path`, the field at fault. */
  | { is: "refused"; message: string; path?: string; run?: Run }
  /** The solver died, or met a fault of its own. The next run starts a new one. */
  | { is: "crashed"; message: string; run?: Run };

export type ExportFormat = "svg" | "png" | "pdf" | "gif" | "csv" | "vtu" | "zip" | "dxf" | "html" | "msh" | "json";

/** `msh` is the mesh, `zip` a series for ParaView, `json` the case and `html` the report. */
export interface ExportRequest {
  format: ExportFormat;
  /** A figure, or the id of one of the project's. */
  figure?: Figure | string;
  table?: string;
  field?: string;
  /** The swept value or the time. */
  frame?: number;
  /** In millimetres. */
  width?: number;
  /** Dots per inch of a PNG or a GIF. */
  resolution?: number;
}

export interface Imported {
  fileName: string;
  /** A flow case, ready to mesh. */
  case: RawCase;
  importedMesh?: Mesh;
  offer: ImportOffer;
  /** What was left out or assumed. */
  warnings: string[];
}

/** What a native menu may ask of the window. The window handles the keys itself, and prevents their default. */
export type Command =
  | "new"
  | "open"
  | "save"
  | "save-as"
  | "import"
  | "export"
  /** The user is closing a window with unsaved work: ask, then call `close`. */
  | "close"
  | "undo"
  | "redo"
  | "run"
  | "stop"
  | "next-step"
  | "previous-step"
  | "toggle-dock"
  | "theme-light"
  | "theme-dark"
  | "theme-system"
  | "help"
  | "tutorial"
  | "shortcuts"
  | "about";

export interface HostEvents {
  command(command: Command): void;
  /** The system asks for a file, as after a double click. Settle unsaved work, then call `openRecent`. */
  openRequested(file: RecentFile): void;
  /** Only in a browser: the server has gone, or is back. */
  connection(connected: boolean): void;
}

/** A call rejects with an `InputError`, or another error whose message is fit to show. Undefined means cancelled. */
export interface Host {
  readonly shell: "electron" | "browser";
  /** Returns the function that stops listening. */
  on<Name extends keyof HostEvents>(name: Name, listener: HostEvents[Name]): () => void;
  /** Call it once the listeners are in place: a file named at launch is then asked for by `openRequested`. */
  session(): Promise<Session>;
  setTheme(theme: Theme): Promise<void>;

  /** Opens a project or a case: the dropped `file`, or else one that the user chooses. */
  open(file?: FileContent): Promise<Opened | undefined>;
  openRecent(id: string): Promise<Opened>;
  recover(id: string): Promise<Opened>;
  discardRecoverable(id: string): Promise<void>;
  /** Forgets the present file and its unsaved work, before a new project or an example. */
  startNew(): Promise<void>;
  /** Asks where to save if the project has no file yet. */
  save(project: Project, options?: { overwrite?: boolean }): Promise<SaveOutcome>;
  saveAs(project: Project): Promise<SaveOutcome>;
  /** Call it after every change; it is cheap. Dirty work is kept for recovery, and guards the window from closing. */
  edited(project: Project, dirty: boolean): void;
  /** Closes the window and gives up unsaved work. */
  close(): Promise<void>;

  /** Stops any earlier run, and starts from the last result where that helps. */
  run(problem: Problem, onProgress?: (progress: Progress) => void): Promise<RunOutcome>;
  stop(): Promise<void>;
  /** A coarse solve beside any real run. Only the newest call waits its turn; those before it come back `stopped`. */
  preview(problem: Problem): Promise<RunOutcome>;
  /** Solves a case beside any run, from the last run's result. The next run, or the next such call, stops it. */
  runAside(problem: Problem): Promise<RunOutcome>;
  /** The mesh of a flow case, or undefined if a newer call has taken its place. */
  mesh(problem: Problem): Promise<Mesh | undefined>;

  /** Asks where to write, and returns the name of the file. */
  exportFile(project: Project, request: ExportRequest): Promise<string | undefined>;
  /** Copies a `png` as a picture, and any format that is text as text. */
  copy(project: Project, request: ExportRequest): Promise<void>;
  copyText(text: string): Promise<void>;
  /** Reads a DXF drawing or a Gmsh mesh: the dropped `file`, or else one that the user chooses. */
  importGeometry(file?: FileContent): Promise<Imported | undefined>;
  /** Reads the same file again, with the user's choice of its fluid or its unit. */
  importAgain(choices: ImportChoices): Promise<Imported | undefined>;
  /** Any other file of the user's choice, such as a table. */
  chooseFile(filter: FileFilter): Promise<FileContent | undefined>;
  /** Writes bytes that the window has made, under a name that the user may change. */
  saveFile(file: FileContent): Promise<string | undefined>;
}
