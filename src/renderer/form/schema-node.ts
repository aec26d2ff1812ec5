// A study's schema as JSON Schema, which keeps our meta and is simpler to walk than zod's own tree.
import { z } from "zod";
import "../../solver/studies/form-meta";
import { isRecord, valueAtPath, type Path } from "../../solver/case/paths";

export interface SchemaNode extends z.GlobalMeta {
  type?: string | string[];
  const?: unknown;
  enum?: (string | number)[];
  default?: unknown;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  properties?: Record<string, SchemaNode>;
  required?: string[];
  additionalProperties?: SchemaNode | boolean;
  prefixItems?: SchemaNode[];
  items?: SchemaNode | boolean;
  minItems?: number;
  maxItems?: number;
  anyOf?: SchemaNode[];
  oneOf?: SchemaNode[];
}

export type Kind =
  "function" | "number" | "toggle" | "choice" | "text" | "tuple" | "numbers" | "list" | "record" | "group";

const converted = new WeakMap<z.ZodType, SchemaNode[]>();

/** @param isRound gives the fields the names that they have in an axisymmetric case. */
export function rootNode(schema: z.ZodType, isRound = false): SchemaNode {
  const both = converted.get(schema) ?? [];
  converted.set(schema, both);
  return (both[Number(isRound)] ??= z.toJSONSchema(schema, {
    io: "input",
    unrepresentable: "any",
    override: ({ jsonSchema }) => void Object.assign(jsonSchema, isRound && jsonSchema.round),
  }) as SchemaNode);
}

export const branchesOf = (node: SchemaNode): SchemaNode[] => (node.anyOf ?? node.oneOf)?.flatMap(branchesOf) ?? [node];

/** The name of the constant field that tells a branch from the others. */
export const tagOf = (branch: SchemaNode): string | undefined =>
  Object.entries(branch.properties ?? {}).find(([, field]) => field.const !== undefined)?.[0];

/** The branch of a union that a value is meant to be, even if it is not yet valid. */
export function branchFor(node: SchemaNode, value: unknown): SchemaNode {
  const likeness = ({ properties = {} }: SchemaNode): number =>
    Object.entries(isRecord(value) ? value : {})
      .filter(([name]) => Object.hasOwn(properties, name))
      .reduce((sum, [name, given]) => sum + (properties[name].const === given ? 1000 : 1), 0);
  return branchesOf(node).reduce((best, branch) => (likeness(branch) > likeness(best) ? branch : best));
}

export function childNode(node: SchemaNode, key: string | number, value: unknown): SchemaNode | undefined {
  const { properties = {}, prefixItems, items, additionalProperties } = branchFor(node, value);
  if (Object.hasOwn(properties, key)) return properties[key];
  return [prefixItems?.[Number(key)], items, additionalProperties].find((child) => typeof child === "object");
}

export function nodeAt(root: SchemaNode, path: Path, valueAt: (path: Path) => unknown): SchemaNode | undefined {
  return path.reduce<SchemaNode | undefined>(
    (node, key, depth) => node && childNode(node, key, valueAt(path.slice(0, depth))),
    root,
  );
}

/** A whole number that can take only two values is a choice between them. */
const isEitherOr = ({ type, minimum = NaN, maximum }: SchemaNode): boolean =>
  type === "integer" && maximum === minimum + 1;

export function choicesOf(node: SchemaNode): (string | number)[] {
  if (isEitherOr(node)) return [node.minimum!, node.maximum!];
  return branchesOf(node).flatMap((branch) => branch.enum ?? (branch.const as string | number | undefined) ?? []);
}

export function kindOf(node: SchemaNode): Kind {
  const [first] = branchesOf(node);
  if (first.prefixItems) return "tuple";
  if (node.variables) return "function";
  if (first.enum || first.const !== undefined || isEitherOr(first)) return "choice";
  if (first.type === "number" || first.type === "integer") return "number";
  if (first.type === "boolean") return "toggle";
  if (typeof first.items === "object") return kindOf(first.items) === "number" ? "numbers" : "list";
  if (first.type === "object") return first.properties ? "group" : "record";
  return "text";
}

/** Whether a field matters, given its siblings: see the meta `when`. */
export const applies = (node: SchemaNode, sibling: (name: string) => unknown): boolean =>
  Object.entries<readonly unknown[]>(node.when ?? {}).every(([name, values]) => values.includes(sibling(name)));

/** What is wrong with a number by its own bounds. */
export function boundProblem(
  node: SchemaNode,
  value: number,
  show: (bound: number) => string = String,
): string | undefined {
  const { minimum = -Infinity, maximum = Infinity, exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity } = node;
  if (value <= exclusiveMinimum) return `Must be greater than ${show(exclusiveMinimum)}.`;
  // A length's least value only guards against underflow.
  if (value <= 0 && minimum > 0 && minimum < 1e-20) return "Must be greater than 0.";
  if (value < minimum) return `Must be at least ${show(minimum)}.`;
  if (value >= exclusiveMaximum) return `Must be less than ${show(exclusiveMaximum)}.`;
  return value > maximum ? `Must be at most ${show(maximum)}.` : undefined;
}

/** A bounded range up to this wide gets a slider without asking for one. */
const WIDEST_IMPLIED_SLIDER = 2;
/** Unless its ends differ by more than this factor, as a tolerance's do, of which a slider could reach only the top. */
const WIDEST_IMPLIED_RATIO = 1e4;

export function sliderSpan(node: SchemaNode): readonly [number, number] | undefined {
  const low = node.minimum ?? node.exclusiveMinimum ?? -Infinity;
  const high = node.maximum ?? node.exclusiveMaximum ?? Infinity;
  const spansDecades = low > 0 && high > WIDEST_IMPLIED_RATIO * low;
  return node.slider ?? (high - low <= WIDEST_IMPLIED_SLIDER && !spansDecades ? [low, high] : undefined);
}

/** A valid value to start from. Of an object, it keeps those fields of `kept` that still have a place. */
export function starterOf(node: SchemaNode, kept?: unknown): unknown {
  const [first] = branchesOf(node);
  if (node.default !== undefined && kept === undefined) return node.default;
  switch (kindOf(node)) {
    case "group":
      return Object.fromEntries(
        Object.entries(first.properties ?? {}).flatMap(([name, field]) => {
          const value = field.const ?? valueAtPath(kept, [name]);
          if (value !== undefined) return [[name, value]];
          return first.required?.includes(name) ? [[name, starterOf(field)]] : [];
        }),
      );
    case "number":
    case "function":
      return [0, 1, first.minimum, 0.5, node.slider?.[0]].find(
        (value) => value !== undefined && !boundProblem(first, value),
      );
    case "tuple":
      return first.prefixItems?.map((item) => starterOf(item));
    case "numbers":
    case "list":
      return Array.from({ length: first.minItems ?? 0 }, () => starterOf(first.items as SchemaNode));
    case "choice":
      return choicesOf(node)[0];
    case "toggle":
      return false;
    case "record":
      return {};
    case "text":
      return (node.examples as string[] | undefined)?.[0] ?? "";
  }
}

/** A parsed value without the fields that only repeat their defaults. */
export function withoutDefaults(node: SchemaNode, value: unknown): unknown {
  if (!isRecord(value)) return value;
  const differs = ([name, given]: [string, unknown]): boolean =>
    JSON.stringify(childNode(node, name, value)?.default) !== JSON.stringify(given);
  return Object.fromEntries(Object.entries(value).filter(differs));
}
