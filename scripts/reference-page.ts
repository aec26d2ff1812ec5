import { branchesOf, choicesOf, kindOf, tagOf, type SchemaNode } from "../src/renderer/form/schema-node";
import { markdownTable } from "../validation/section";

/** docs/cases.md describes the fields that all studies have. */
const COMMON = ["$schema", "format", "study", "name", "description", "units", "sweep"];
/** Zod's own bounds on a whole number. */
const UNBOUNDED = 1e15;

export const code = (value: unknown): string => `\`${typeof value === "string" ? value : JSON.stringify(value)}\``;
export const escaped = (text: string): string => text.replace(/[|*_<]/g, "\\$&");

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

interface Section {
  path: string;
  /** The tag that chooses the object, or the one that holds it, and the values of it that lead here. */
  choice?: { tag: string; values: unknown[] };
  isTagged: boolean;
  firstField: string;
  body: string;
}

function sectionsOf(path: string, node: SchemaNode, outer?: Section["choice"]): Section[] {
  const tag = tagOf(node);
  const fields = Object.entries(node.properties ?? {}).filter(
    ([name]) => name !== tag && (path || !COMMON.includes(name)),
  );
  const choice = path && tag ? { tag, values: [node.properties?.[tag].const] } : outer;
  const body = [path && escaped(node.description ?? ""), tableOf(fields, node.required ?? [])].join("\n\n");
  const inner = fields.flatMap(([name, field]) => objectsIn(field, path ? `${path}.${name}` : name));
  return [
    { path, choice, isTagged: choice !== outer, firstField: fields[0]?.[0], body },
    ...inner.flatMap(([innerPath, object]) => sectionsOf(innerPath, object, choice)),
  ];
}

/** An object that several choices share stands once, and names them all. */
function withoutRepeats(sections: readonly Section[]): Section[] {
  const kept = new Map<string, Section>();
  for (const section of sections) {
    const { path, choice, isTagged, body } = section;
    const key = JSON.stringify([path, isTagged && choice, body]);
    const first = kept.get(key);
    if (!first) kept.set(key, structuredClone(section));
    else if (choice && !isTagged) first.choice?.values.push(...choice.values);
  }
  return [...kept.values()];
}

/** Objects at one path are told apart by their tag, or else by their first field. */
function headingOf({ path, choice, isTagged, firstField }: Section, all: readonly Section[]): string {
  if (!path) return "";
  if (!isTagged && all.filter((other) => other.path === path).length === 1) return `## ${code(path)}`;
  const mark = choice ? `${code(choice.tag)} ${choice.values.map(code).join(" or ")}` : code(firstField);
  return `## ${code(path)} with ${mark}`;
}

export const referencePage = (name: string, summary: string, root: SchemaNode): string =>
  [
    `# Case reference: ${name}`,
    `${summary} These fields stand beside [those of every case](../cases.md). \`npm run reference\` makes this page from the study's schema.`,
    ...withoutRepeats(sectionsOf("", root)).flatMap((section, _, all) => [headingOf(section, all), section.body]),
  ].join("\n\n");
