// Finds the numbers and formulas of a case by walking it beside its schema, so that no study has to list them.
import { z } from "zod";
import { isRecord, type Path } from "./paths";

/** A place where the schema wants a number, or a function of some variables. */
export interface NumberField<Given = number | string> {
  path: Path;
  given: Given;
  /** The SI unit of its value. */
  unit?: string;
  /** Present where the field is a function, such as a velocity in x, y and t. */
  variables?: readonly string[];
  takes: { numbers: boolean; onlyWhole: boolean };
}

/** One of the types that a value may have, with the unit and variables that it has from the schemas round it. */
interface Option extends Pick<z.GlobalMeta, "unit" | "variables"> {
  schema: z.ZodType;
}

function optionsOf(schema: z.ZodType, outer: Omit<Option, "schema">): Option[] {
  const meta = schema.meta();
  const known = { unit: outer.unit ?? meta?.unit, variables: outer.variables ?? meta?.variables };
  const within = (inner: unknown): Option[] => optionsOf(inner as z.ZodType, known);
  if (schema instanceof z.ZodUnion) return schema.options.flatMap(within);
  if (schema instanceof z.ZodPipe) return within(schema.in);
  if (schema instanceof z.ZodLazy) return within(schema.unwrap());
  return "innerType" in schema.def ? within(schema.def.innerType) : [{ schema, ...known }];
}

/** Whether an object's tag, such as its `model`, says that it is of another type. */
const isRuledOut = ({ schema }: Option, value: object): boolean =>
  schema instanceof z.ZodObject &&
  Object.entries(value).some(([key, given]) => {
    const field: unknown = schema.shape[key];
    return field instanceof z.ZodLiteral && typeof given === "string" && !field.values.has(given);
  });

function childOptions({ schema, unit }: Option, key: string | number): Option[] {
  if (schema instanceof z.ZodObject) return Object.hasOwn(schema.shape, key) ? optionsOf(schema.shape[key], {}) : [];
  if (schema instanceof z.ZodRecord) return optionsOf(schema.valueType as z.ZodType, {});
  const item =
    schema instanceof z.ZodArray ? schema.element : schema instanceof z.ZodTuple && schema.def.items[Number(key)];
  return item ? optionsOf(item as z.ZodType, { unit }) : [];
}

function fieldOf(options: readonly Option[], given: number | string, path: Path): NumberField | undefined {
  const number = options.find(({ schema }) => schema instanceof z.ZodNumber);
  const word = options.find(
    ({ schema }) => schema instanceof z.ZodString || (typeof given === "string" && schema.safeParse(given).success),
  );
  const field = word ? word.variables && word : number;
  if (!field) return undefined;
  const onlyWhole = (number?.schema as z.ZodNumber | undefined)?.format?.includes("int") ?? false;
  return { path, given, unit: field.unit, variables: word?.variables, takes: { numbers: !!number, onlyWhole } };
}

/** A copy of a case with each number and formula replaced. Parts that stay as they were are shared with the original. */
export function mapNumbers(
  schema: z.ZodType,
  raw: unknown,
  replace: (field: NumberField) => unknown,
  onlyFormulas = false,
): unknown {
  function visit(options: readonly Option[], value: unknown, path: Path): unknown {
    if (typeof value === "string" || typeof value === "number") {
      const field = fieldOf(options, value, path);
      return field ? replace(field) : value;
    }
    if (options.length === 0 || !(Array.isArray(value) || isRecord(value))) return value;
    const fitting = options.filter((option) => !isRuledOut(option, value));
    const entries: [string | number, unknown][] = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
    const children = entries.map(([key, child]) => {
      if (onlyFormulas && typeof child === "number") return child;
      const inner = fitting.flatMap((option) => childOptions(option, key));
      return visit(inner, child, [...path, key]);
    });
    if (children.every((child, k) => child === entries[k][1])) return value;
    return Array.isArray(value) ? children : Object.fromEntries(entries.map(([key], k) => [key, children[k]]));
  }
  return visit(optionsOf(schema, {}), raw, []);
}

export type FormulaField = NumberField<string>;

export const mapFormulas = (schema: z.ZodType, raw: unknown, replace: (field: FormulaField) => unknown): unknown =>
  mapNumbers(schema, raw, (field) => replace(field as FormulaField), true);

export function formulasOf(schema: z.ZodType, raw: unknown): FormulaField[] {
  const fields: FormulaField[] = [];
  mapFormulas(schema, raw, (field) => (fields.push(field), field.given));
  return fields;
}
