import { z } from "zod";
import { InputError } from "../errors";
import { compileExpression } from "../expression/compile";
import { formula } from "../expression/schema";
import { polyline, spline } from "./interpolation";

export type Interpolation = "spline" | "linear";

declare module "zod" {
  interface GlobalMeta {
    /** Present on a field that also takes a table `[[argument, value], ...]`: how its rows are joined. */
    interpolation?: Interpolation;
    /** Where a function of one variable is used. Each end is a number, or the path of a number in the case. */
    span?: readonly [number | string, number | string];
    /** The same for each variable of a function of several. */
    spans?: Record<string, readonly [number | string, number | string]>;
  }
}

export type FunctionTable = [argument: number, value: number][];

/** A function as the user gives it. */
export type FunctionSource = number | string | FunctionTable;

/** What it takes to read a function field. The field's meta holds all of it. */
export interface FunctionKind {
  variables: readonly string[];
  interpolation?: Interpolation;
  span?: z.GlobalMeta["span"];
  spans?: z.GlobalMeta["spans"];
}

export const MAXIMUM_TABLE_ROWS = 10_000;

/** A table may stop short of its range by this share of it, as when its numbers were rounded. */
const COVERAGE_SLACK = 1e-4;

/** The schema of a number, an expression in the variables or, if the kind has an `interpolation`, a table. */
export function functionField(kind: FunctionKind): z.ZodType<FunctionSource, FunctionSource> {
  const { variables, interpolation } = kind;
  const plain = [z.number(), formula(variables)] as const;
  return z.union(interpolation ? [...plain, functionTable(variables[0], interpolation)] : plain);
}

function functionTable(variable: string, interpolation: Interpolation): z.ZodType<FunctionTable, FunctionTable> {
  const rows = z.array(z.tuple([z.number(), z.number()]));
  return rows
    .min(2)
    .max(MAXIMUM_TABLE_ROWS)
    .superRefine((table, context) => {
      // Straight lines may jump, at an argument that stands twice.
      const mayRepeat = (row: number): boolean => interpolation === "linear" && table[row - 2]?.[0] !== table[row][0];
      const row = table.findIndex(
        ([at], i) => i > 0 && (at < table[i - 1][0] || (at === table[i - 1][0] && !mayRepeat(i))),
      );
      if (row < 0) return;
      const message = `${variable} must rise down the table, but row ${row + 1} has ${table[row][0]} after ${table[row - 1][0]}.`;
      context.addIssue({ code: "custom", message });
    });
}

/** The function that a valid source describes. Its values may be infinite or NaN. */
export function evaluatorOf(source: FunctionSource, kind: FunctionKind): (...values: number[]) => number {
  if (!Array.isArray(source)) return compileExpression(source, kind.variables);
  const join = kind.interpolation === "linear" ? polyline : spline;
  return join(
    source.map(([argument]) => argument),
    source.map(([, value]) => value),
  );
}

/** The same function, but a value that is not finite is an `InputError` on `path`. */
export function finiteEvaluatorOf(
  source: FunctionSource,
  kind: FunctionKind,
  path: string,
): (...values: number[]) => number {
  const evaluate = evaluatorOf(source, kind);
  return (...values) => {
    const value = evaluate(...values);
    if (Number.isFinite(value)) return value;
    const place = kind.variables.map((name, i) => `${name} = ${Number(values[i].toPrecision(6))}`);
    throw new InputError(`has no finite value at ${place.join(", ")}.`, path);
  };
}

/** Refuses a table that would have to be extrapolated to reach `from` or `to`. */
export function requireCoverage(source: FunctionSource | undefined, from: number, to: number, path: string): void {
  if (!Array.isArray(source)) return;
  const [first, last] = [source[0][0], source[source.length - 1][0]];
  const slack = COVERAGE_SLACK * (to - from);
  if (first > from + slack || last < to - slack)
    throw new InputError(`the table runs from ${first} to ${last}, but must cover ${from} to ${to}.`, path);
}
