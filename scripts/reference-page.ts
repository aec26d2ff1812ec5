import { branchesOf, choicesOf, kindOf, tagOf, type SchemaNode } from "../src/renderer/form/schema-node";
import { markdownTable } from "../validation/section";

/** docs/cases.md describes the fields that all studies have. */
const COMMON = ["$schema", "format", "study", "name", "description", "units", "sweep"];
/** Zod's own bounds on a whole number. */
const UNBOUNDED = 1e15;

const code = (value: unknown): string => `\`${typeof value === "string" ? value : JSON.stringify(value)}\``;
const escaped = (text: string): string => text.replace(/[|*_<]/g, "\\$&");

function rangeOf({ minimum, exclusiveMinimum, maximum, exclusiveMaximum }: SchemaNode): string {
  const bounds = Object.entries({ "≥": minimum, ">": exclusiveMinimum, "≤": maximum, "\\<": exclusiveMaximum });
  return bounds
    .flatMap(([sign, bound]) => (Math.abs(bound ?? Infinity) < UNBOUNDED ? `${sign} ${bound}` : []))
    .join(", ");
}

function valuesOf(node: SchemaNode): string {
  const branches = branchesOf(node);
  const [first] = branches;
  switch (kindOf(node)) {
    case "number":
      return `${first.type === "integer" ? "whole number" : "number"} ${rangeOf(first)}`;
    case "function":
      return `number, formula in ${node.variables?.join(", ")}${branches.some(({ type }) => type === "array") ? ", or table" : ""}`;
    case "choice":
      return choicesOf(node).map(code).join(", ");
    case "tuple":
      return `${first.prefixItems?.length} values, each a ${valuesOf(first.prefixItems?.[0] ?? {})}`;
    case "toggle":
      return "true or false";
    case "numbers":
    case "list":
      return first.maxItems ? `list of up to ${first.maxItems}` : "list";
    case "text":
      return "text";
    default:
      return "object";
  }
}

/** The objects inside a field, with the path by which a case reaches them. */
function objectsIn(node: SchemaNode, path: string): [path: string, node: SchemaNode][] {
  return branchesOf(node).flatMap((branch): [string, SchemaNode][] => {
    if (branch.properties) return [[path, branch]];
    if (typeof branch.items === "object") return objectsIn(branch.items, `${path}[]`);
    return typeof branch.additionalProperties === "object"
      ? objectsIn(branch.additionalProperties, `${path}.NAME`)
      : [];
  });
}

function tableOf(fields: readonly [string, SchemaNode][], required: readonly string[]): string {
  const rows = fields.map(([name, field]) => [
    code(name),
    escaped([field.title && `${field.title}.`, field.description].filter(Boolean).join(" ")),
    valuesOf(field),
    field.unit ?? "",
    field.default !== undefined ? code(field.default) : required.includes(name) ? "required" : "",
  ]);
  return rows.length ? markdownTable(["Field", "Meaning", "Values", "SI unit", "Default"], rows) : "";
}

function sectionsOf(path: string, node: SchemaNode, written: Set<string>): string[] {
  const tag = tagOf(node);
  const fields = Object.entries(node.properties ?? {}).filter(
    ([name]) => name !== tag && (path || !COMMON.includes(name)),
  );
  const variant = path && tag ? ` with ${code(tag)} ${code(node.properties?.[tag].const)}` : "";
  const own = [
    path && `## ${code(path)}${variant}`,
    path && escaped(node.description ?? ""),
    tableOf(fields, node.required ?? []),
  ]
    .filter(Boolean)
    .join("\n\n");
  if (written.has(own)) return [];
  written.add(own);
  const inner = fields.flatMap(([name, field]) => objectsIn(field, path ? `${path}.${name}` : name));
  return [own, ...inner.flatMap(([innerPath, object]) => sectionsOf(innerPath, object, written))];
}

export const referencePage = (name: string, summary: string, root: SchemaNode): string =>
  [
    `# Case reference: ${name}`,
    `${summary} These fields stand beside [those of every case](../cases.md). \`npm run reference\` makes this page from the study's schema.`,
    ...sectionsOf("", root, new Set()),
  ].join("\n\n");
