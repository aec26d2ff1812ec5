import { z } from "zod";
import type { Column } from "../result";
import { inDisplayUnits, type UnitSystem } from "../units";
import { parameterUnits } from "./parameter-units";
import type { ParsedCase } from "./parse";
import { splitPath, valueAtPath, type Path } from "./paths";

/** The meta of the field at `path`. Of a union it follows the branch that `value` satisfies. */
function metaAt(schema: z.ZodType, path: Path, value: unknown): z.GlobalMeta | undefined {
  const own = path.length === 0 ? schema.meta() : undefined;
  if (own?.title) return own;
  const within = (child: unknown): z.GlobalMeta | undefined =>
    child ? metaAt(child as z.ZodType, path.slice(1), valueAtPath(value, path.slice(0, 1))) : undefined;

  if (schema instanceof z.ZodUnion) {
    const options = schema.options as z.ZodType[];
    const fitting = options.filter((option) => option.safeParse(value).success);
    return [...fitting, ...options].map((option) => metaAt(option, path, value)).find(Boolean);
  }
  if (schema instanceof z.ZodPipe)
    return metaAt(schema.in as z.ZodType, path, value) ?? metaAt(schema.out as z.ZodType, path, value);
  if ("innerType" in schema.def) return metaAt(schema.def.innerType as z.ZodType, path, value);
  if (schema instanceof z.ZodLazy) return metaAt(schema.unwrap() as z.ZodType, path, value);
  if (path.length === 0) return undefined;
  if (schema instanceof z.ZodObject) return within(schema.shape[path[0]]);
  if (schema instanceof z.ZodArray) return within(schema.element) ?? schema.meta();
  if (schema instanceof z.ZodRecord) return within(schema.valueType);
  return schema instanceof z.ZodTuple ? (within(schema.def.items[Number(path[0])]) ?? schema.meta()) : undefined;
}

/** How a number of a case is presented, as its schema describes it. */
export function parameterLabel(
  schema: z.ZodType,
  input: unknown,
  parameter: string,
  isRound = valueAtPath(input, ["axisymmetric"]) === true,
): Column {
  const meta = metaAt(schema, splitPath(parameter), input);
  const { title = parameter, symbol, unit } = { ...meta, ...(isRound ? meta?.round : {}) };
  return { name: parameter, title, symbol, unit };
}

/** The same for any number of a case, one of its named parameters included. */
export function numberLabel({ study, input, raw }: ParsedCase, path: string): Column {
  const keys = splitPath(path).map(String);
  if (keys[0] === "parameters")
    return { name: path, title: keys[1], unit: parameterUnits(study.schema, raw).get(keys[1]) || undefined };
  const label = parameterLabel(study.schema, input, path);
  const [index, field, axis] = keys.slice(-3);
  const isVertex = field === "at" && keys[0] === "geometry";
  return isVertex ? { ...label, title: `${"xy"[Number(axis)]} of vertex ${Number(index) + 1}` } : label;
}

/** A field's path, its name in camel case, or a choice in quotes. */
export const MENTION =
  /"[a-z-]+"|(?<![\p{L}\p{N}_".])(?:parameters\.[\p{L}\p{N}_]+|[a-z]+(?:[A-Z]\w*|(?:\.[a-z]\w+)+))/gu;

/** A message of the solver as the user reads it: in the units on show, and with fields called as the form calls them. */
export function inUsersWords(text: string, schema: z.ZodType, input: unknown, units: UnitSystem): string {
  return inDisplayUnits(text, units).replace(MENTION, (name) => {
    const path = splitPath(name);
    const title =
      path[0] === "parameters"
        ? path[1]
        : metaAt(schema, path, input)?.title && parameterLabel(schema, input, name).title;
    return title ? `“${title}”` : name;
  });
}
