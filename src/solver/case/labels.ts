import { z } from "zod";
import type { Column } from "../result";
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
export function parameterLabel(schema: z.ZodType, input: unknown, parameter: string): Column {
  const { title = parameter, symbol, unit } = metaAt(schema, splitPath(parameter), input) ?? {};
  return { name: parameter, title, symbol, unit };
}

/** The same for any number of a case, one of its named parameters included. */
export function numberLabel({ study, input, raw }: ParsedCase, path: string): Column {
  const [head, name] = splitPath(path).map(String);
  if (head !== "parameters") return parameterLabel(study.schema, input, path);
  return { name: path, title: name, unit: parameterUnits(study.schema, raw).get(name) || undefined };
}
