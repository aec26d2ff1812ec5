import { defineStore } from "pinia";
import { computed, type InjectionKey, type Ref } from "vue";
import { MENTION } from "../../solver/case/labels";
import { resolveParameters } from "../../solver/case/parameters";
import { splitPath, valueAtPath, type Path } from "../../solver/case/paths";
import { inDisplayUnits } from "../../solver/units";
import type { Choice } from "../controls/choice";
import { useDocument } from "../state/document";
import { branchesOf, nodeAt, rootNode, withoutDefaults, type SchemaNode } from "./schema-node";

export interface FieldProps {
  path: Path;
  node: SchemaNode;
  label: string;
  /** It may be left out of the case. */
  optional: boolean;
}

/** Choices that only the open case knows, such as its boundaries, by the name of the field. */
export const CHOICES: InjectionKey<Readonly<Ref<Record<string, readonly Choice[]> | undefined>>> = Symbol("choices");

/** The open case as its form sees it: what was typed, over what applies by default. */
export const useCaseForm = defineStore("case form", () => {
  const document = useDocument();
  const isRound = computed(() => document.case.axisymmetric === true);
  const root = computed<SchemaNode>(() => (document.study ? rootNode(document.study.schema, isRound.value) : {}));

  const node = (path: Path): SchemaNode | undefined => nodeAt(root.value, path, value);

  /** What applies where nothing is typed. The parsed case knows best, unless a fault has left it out of date. */
  function fallback(path: Path): unknown {
    const trusted = document.faults.length === 0 || document.get(path.slice(0, -1)) === undefined;
    const parsed = trusted && document.get(path) === undefined ? valueAtPath(document.input, path) : undefined;
    return parsed ?? node(path)?.default;
  }

  const value = (path: Path): unknown => document.get(path) ?? fallback(path);

  const evaluated = computed(() => document.study && resolveParameters(document.study.schema, document.case).resolved);
  /** The same, with a number in place of each formula that has one. */
  const resolved = (path: Path): unknown => valueAtPath(evaluated.value, path) ?? fallback(path);

  /** The SI unit of a field. An entry of a list, such as a coordinate, has that of the list. */
  const unitAt = (path: Path): string | undefined =>
    node(path)?.unit ?? (/^\d+$/.test(String(path.at(-1))) ? unitAt(path.slice(0, -1)) : undefined);

  /** Sets a field. A part of the case that stood only by default, such as a template's inlet, is written out first. */
  function set(path: Path, given: unknown): void {
    const parent = path.slice(0, -1);
    const parentNode = node(parent);
    if (document.get(parent) === undefined && parentNode && !parentNode.additionalProperties)
      document.set(parent, withoutDefaults(parentNode, fallback(parent)));
    document.set(path, given);
  }

  function labelOf(path: Path): string {
    const names = path.map((key, depth) => {
      const parent = node(path.slice(0, depth));
      if (parent?.additionalProperties) return String(key);
      if (parent?.prefixItems) return "xyz"[Number(key)];
      return parent?.items ? String(Number(key) + 1) : (node(path.slice(0, depth + 1))?.title ?? String(key));
    });
    return names.join(" › ");
  }

  /** A message of the solver, in the units on show, with its fields and methods called as the form calls them. */
  function relabelled(text: string, near: Path = []): string {
    const methods = branchesOf(node(["method"]) ?? {});
    return inDisplayUnits(text, document.units).replace(MENTION, (name) => {
      if (name.startsWith("parameters.")) return `“${splitPath(name)[1]}”`;
      const method = methods.find(({ properties }) => `"${properties?.name?.const}"` === name);
      const title = (method ?? node([...near, name]) ?? node(splitPath(name)))?.title;
      return title ? `“${title}”` : name;
    });
  }

  return { relabelled, root, node, value, resolved, unitAt, fallback, set, labelOf };
});
