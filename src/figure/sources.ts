import { MODE_FIELDS, PHASE } from "../solver/analyses/stability/verdict";
import type { Figure } from "../solver/figures";
import { InputError } from "../solver/errors";
import type { DrawnGeometry, Geometry } from "../solver/geometry/schema";
import type { Mesh } from "../solver/mesh/mesh";
import type { Field, Frame, Label, Result, Table } from "../solver/result";
import type { Case } from "../solver/study";
import { suggest } from "../solver/suggest";
import { displayUnit, inDisplayUnits, inUnit, unitsOf, type UnitSystem } from "../solver/units";
import { shortName } from "./frame/scale";
import { numberLabel } from "./frame/ticks";
import { literal } from "./text/markup";

/** What figures need to know of a parsed case. All but the units belong to flows. */
export interface FigureCase extends Pick<Case, "units" | "displayUnits" | "parameters"> {
  name?: string;
  /** The case as it was typed, whose formulas tell the units of its parameters. */
  written?: Record<string, unknown>;
  geometry?: Geometry;
  axisymmetric?: boolean;
  boundaries?: Record<string, { type: string }>;
  fluid?: { solventViscosity?: number };
}

export interface RunSource {
  name?: string;
  input: FigureCase;
  result?: Result;
}

/** What a figure is drawn from: the current run, and those kept by name. */
export interface Sources extends RunSource {
  /** The mesh of a case that has not been solved. */
  mesh?: Mesh;
  runs?: RunSource[];
}

/** The entry of that name, which may be any that a user can type. */
export const entry = <Value>(record: Record<string, Value> | undefined, name: string): Value | undefined =>
  record && Object.hasOwn(record, name) ? record[name] : undefined;

function required<Value>(record: Record<string, Value> | undefined, name: string, kind: string): Value {
  const found = entry(record, name);
  if (found) return found;
  const names = Object.keys(record ?? {});
  throw new InputError(`This result has no ${kind} "${name}". ${names.length ? suggest(name, names) : ""}`.trim());
}

export const fieldOf = (result: Result, name: string): Field => required(result.fields, name, "field");
export const tableOf = (result: Result, name: string): Table => required(result.tables, name, "table");

export function resultOf({ result }: RunSource): Result {
  if (!result) throw new InputError("There is no result yet. Run the case first.");
  return result;
}

export function namedRun({ runs = [] }: Sources, name: string): RunSource {
  const found = runs.find((run) => run.name === name);
  if (!found) throw new InputError(`This project has no run named "${name}".`);
  return found;
}

export const runLabel = ({ name }: RunSource): string => literal(name ?? "Current");

/** The stored frames that can be drawn: all of them, but for those whose fields were dropped to save memory. */
export const framesOf = ({ series, fields }: Result): Frame[] =>
  series?.frames.filter((frame) => frame.fields ?? !fields) ?? [];

/** Whether a figure, or with none a result's numbers, would be the same at all phases of a mode. */
export const ignoresPhase = (result?: Result, figure?: Figure): boolean =>
  result?.series?.parameter.name === PHASE.name && !(figure?.kind === "field" && MODE_FIELDS.includes(figure.field));

export function nearestFrame(result: Result, value?: number): Frame | undefined {
  const frames = framesOf(result);
  if (value === undefined) return result.series?.frames.at(-1);
  return frames.reduce((a, b) => (Math.abs(b.value - value) < Math.abs(a.value - value) ? b : a), frames[0]);
}

/** The result as it was at the frame nearest to a swept value or a time. Tables of the whole series remain. */
export function resultAt(result: Result, value?: number): Result {
  const frame = value === undefined ? undefined : nearestFrame(result, value);
  if (!frame) return result;
  const { mesh = result.mesh, fields, quantities, tables } = frame;
  return { ...result, mesh, fields, quantities, tables: { ...result.tables, ...tables } };
}

/** As in "λ = 20 ms". */
export function valueLabel(label: Label, value: number, system: UnitSystem): string {
  const shown = displayUnit(label.unit, system, value);
  return `${shortName(label)} = ${numberLabel(inUnit(value, shown), 4)} ${literal(shown.name)}`.trim();
}

export function frameLabel({ input, result }: RunSource, value?: number): string | undefined {
  const frame = result && nearestFrame(result, value);
  return frame && result.series && valueLabel(result.series.parameter, frame.value, unitsOf(input));
}

/** The label of a result that fell short of its case, as in "Unfinished: Wi = 3 of 8". */
export const shortfall = ({ input, result }: RunSource): string | undefined =>
  result?.reached && literal(`Unfinished: ${inDisplayUnits(result.reached, unitsOf(input))}`);

export const drawnGeometry = ({ geometry }: FigureCase): DrawnGeometry | undefined =>
  geometry && !("meshFile" in geometry) ? geometry : undefined;

/** `wall`, `symmetry`, `inflow` and so on. Only a flow has them. */
export const boundaryType = ({ geometry, boundaries }: FigureCase, name: string): string | undefined =>
  geometry && (entry(boundaries, name)?.type ?? "wall");

export type BoundaryKind = "wall" | "symmetry" | "opening";

export function boundaryKind(input: FigureCase, name: string): BoundaryKind {
  const type = boundaryType(input, name);
  return type === "wall" || type === "symmetry" ? type : "opening";
}

export const positionLabels = ({ axisymmetric }: FigureCase): { x: Label; y: Label } => ({
  x: { title: "", symbol: "x", unit: "m" },
  y: { title: "", symbol: axisymmetric ? "r" : "y", unit: "m" },
});
