import { splitPath, type Path } from "../../solver/case/paths";
import { boundingBox } from "../../solver/geometry/box";
import type { FunctionKind, FunctionSource } from "../../solver/numerics/function-field";
import { useFlow } from "../state/flow";
import { useProblems } from "../state/problems";
import { useCaseForm } from "./case-form";
import type { Sampling, Span } from "./sample-function";
import type { SchemaNode } from "./schema-node";

type Ends = readonly [number | string, number | string];

/** A boundary condition is used on its boundary, until the end time. */
function boundaryEnds(name: unknown): Record<string, Ends> {
  const box = boundingBox(
    useFlow()
      .segments.filter(({ boundary }) => boundary === name)
      .flatMap(({ from, to }) => [...from, ...to]),
  );
  return { x: [box.left, box.right], y: [box.bottom, box.top], t: [0, "time.end"] };
}

/** How to plot the function at a path: over those of its variables that it uses. Undefined if it is constant. */
export function samplingAt(path: Path, node: SchemaNode): Sampling | undefined {
  const form = useCaseForm();
  const source = form.resolved(path) as FunctionSource;
  const { variables = [] } = node;
  if (useProblems().at(path) && !Array.isArray(source)) return undefined;
  const used = variables.filter(
    (name) => Array.isArray(source) || new RegExp(`\\b${name}\\b`, "i").test(String(source ?? "")),
  );
  const ends = path[0] === "boundaries" ? boundaryEnds(path[1]) : { [variables[0]]: node.span, ...node.spans };
  const spans = used.map((variable): Span => {
    const [from, to] =
      ends[variable]?.map((end) => Number(typeof end === "string" ? form.resolved(splitPath(end)) : end)) ?? [];
    return { variable, from, to };
  });
  const plottable = spans.length > 0 && spans.length <= 2 && spans.every(({ from, to }) => from < to);
  const isWhole = !Array.isArray(source) || (source.length > 1 && source.every((row) => Array.isArray(row)));
  return plottable && isWhole ? { source, kind: node as FunctionKind, spans, unit: node.unit } : undefined;
}
