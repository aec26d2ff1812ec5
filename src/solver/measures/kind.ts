import { z } from "zod";
import { InputError } from "../errors";
import { pointSchema } from "../geometry/outline";
import type { Point } from "../geometry/vector";
import type { Quantity } from "../result";
import { FIELD_NAMES, fieldLabel, type FieldName } from "../solution/field-labels";
import type { FlowFields } from "../solution/fields";

export type Measured = Omit<Quantity, "title">;

export interface MeasureKind<Schema extends z.ZodObject = z.ZodObject> {
  /** A strict object with a literal `kind`. A field called `boundary` is checked against the shape. */
  schema: Schema;
  /** The fields whose points must lie in the fluid. They are checked before any time is spent on solving. */
  pointsInside?: readonly string[];
  needsHeat?: boolean;
  /** Its value, unit and definition. */
  evaluate(measure: z.output<Schema>, flow: FlowFields, path: string): Measured | undefined;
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

/** A value of a field, whose title begins the definition. Outside the fluid a field is not a number. */
export function ofField(flow: FlowFields, field: FieldName, value: number, where: string, path: string): Measured {
  if (Number.isNaN(value)) throw new InputError("it lies outside the fluid.", path);
  const { title, unit } = fieldLabel(field, flow.problem.input.axisymmetric);
  return { value, unit, definition: `${title}${where}.` };
}
