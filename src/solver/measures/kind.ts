import { z } from "zod";
import { InputError } from "../errors";
import { pointSchema } from "../geometry/outline";
import type { Point } from "../geometry/vector";
import type { FlowProblem } from "../problem/problem";
import type { Quantity } from "../result";
import { FIELD_NAMES, fieldLabel, type FieldName } from "../solution/field-labels";
import type { FlowFields } from "../solution/fields";

export interface Measured extends Omit<Quantity, "title"> {
  /** Why it should not be trusted, as a clause that follows its name. */
  caveat?: string;
}

/** The other quantities of a result, and the parameters. */
export interface Others {
  names(): string[];
  valueOf(name: string): number;
}

export interface MeasureKind<Schema extends z.ZodObject = z.ZodObject> {
  /** A strict object with a literal `kind`. A field called `boundary` is checked against the shape. */
  schema: Schema;
  /** The fields whose points must lie in the fluid. They are checked before any time is spent on solving. */
  pointsInside?: readonly string[];
  /** Throws an `InputError` if the problem cannot have it. */
  check?(measure: z.output<Schema>, problem: FlowProblem, path: string): void;
  /** Its value, unit and definition. */
  evaluate(measure: z.output<Schema>, flow: FlowFields, path: string, others?: Others): Measured | undefined;
  /** Why it may have no value, as a clause. */
  absence?: string;
}

export const defineMeasure = <Schema extends z.ZodObject>(kind: MeasureKind<Schema>): MeasureKind<Schema> => kind;

export const KIND = { title: "Kind" };
export const fieldSchema = z.enum(FIELD_NAMES).meta({ title: "Field" });
export const boundaryName = z.string().meta({ title: "Boundary" });
export const place = (title: string): z.GlobalMeta => ({ title, description: "x and y.", unit: "m" });
export const placeSchema = (title: string): typeof pointSchema => pointSchema.meta(place(title));

export const written = ([x, y]: Point): string => `(${x}, ${y})`;

export function requireHeat({ input }: FlowProblem, path: string): void {
  if (!input.thermal) throw new InputError('needs the temperature, but the case has no "thermal".', path);
}

/** A value of a field, whose title begins the definition. Only the residence time is not a number within the fluid. */
export function ofField(
  flow: FlowFields,
  field: FieldName,
  value: number,
  where: string,
  path: string,
): Measured | undefined {
  if (Number.isNaN(value) && field === "residenceTime") return undefined;
  if (Number.isNaN(value)) throw new InputError("it lies outside the fluid.", path);
  const { title, unit } = fieldLabel(field, flow.problem.input.axisymmetric);
  return { value, unit, definition: `${title}${where}.` };
}
