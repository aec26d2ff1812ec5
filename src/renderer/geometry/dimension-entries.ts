import {
  DIMENSION_SYMBOLS,
  DIMENSION_TITLES,
  keyOf,
  type OutlineDimension,
} from "../../solver/geometry/dimensions/dimension";
import { formulaOf } from "../../solver/geometry/dimensions/resizing";
import type { Formula } from "../../solver/geometry/outline";
import { useCaseForm } from "../form/case-form";
import { boundProblem } from "../form/schema-node";
import { withParameterRenamed } from "../parameters/edits";
import { useParameters } from "../parameters/store";
import { useDocument } from "../state/document";
import { useProblems } from "../state/problems";
import { withDimension, withDimensionNamed, withField, withFieldNamed } from "./dimension-edits";
import { withoutDimensionName, type Outcome } from "./dimension-edits";
import { useDrawing } from "./store";
import { bareName, parametersIn } from "./typed-geometry";

/** A dimension as its label on the canvas and its row in the panel see it. */
export interface DimensionEntry {
  key: string;
  title: string;
  symbol?: string;
  unit: string;
  value: number;
  formula?: string;
  /** Its parameter. */
  name?: string;
  isWrong?: boolean;
  resized(wanted: Formula): Outcome;
  /** The empty name takes the old one away. */
  named(name: string): Outcome;
}

const textOf = (formula: unknown): string | undefined => (typeof formula === "string" ? formula : undefined);

export function useDimensionEntries(): {
  ofOutline: (dimension: OutlineDimension) => DimensionEntry;
  ofTemplate: (field: string, value: number) => DimensionEntry;
} {
  const document = useDocument();
  const drawing = useDrawing();
  const form = useCaseForm();
  const problems = useProblems();
  const parameters = useParameters();

  const unlessBroken = (edit: () => Outcome): Outcome => (drawing.obstacle ? { problem: drawing.obstacle } : edit());

  function renamed(from: string, to: string): Outcome {
    const problem = parameters.problemWith(to);
    return problem ? { problem } : { case: withParameterRenamed(document.study!.schema, document.case, from, to) };
  }

  /** A name that is a parameter already ties the dimension to it. */
  function ifFree(name: string, edit: () => Outcome): Outcome {
    const problem = name && !Object.hasOwn(parameters.values, name) && parameters.problemWith(name);
    return problem ? { problem } : edit();
  }

  function ofOutline(dimension: OutlineDimension): DimensionEntry {
    const { kind, value, parameter } = dimension;
    return {
      key: keyOf(dimension),
      title: DIMENSION_TITLES[kind],
      symbol: DIMENSION_SYMBOLS[kind],
      unit: kind === "angle" ? "°" : "m",
      value,
      formula: textOf(parameter ? parametersIn(document.case)[parameter] : formulaOf(drawing.dimensioning!, dimension)),
      name: parameter,
      resized: (wanted) =>
        unlessBroken(() => {
          const name = parameter ? undefined : bareName(document.case, wanted);
          return name
            ? withDimensionNamed(document.case, dimension, name)
            : withDimension(document.case, dimension, wanted);
        }),
      named: (name) =>
        unlessBroken(() => {
          if (!parameter) return ifFree(name, () => withDimensionNamed(document.case, dimension, name));
          return name ? renamed(parameter, name) : { case: withoutDimensionName(document.case, parameter) };
        }),
    };
  }

  function ofTemplate(field: string, value: number): DimensionEntry {
    const path = ["geometry", field];
    const node = form.node(path) ?? {};
    const name = bareName(document.case, document.get(path));
    return {
      key: field,
      title: node.title ?? field,
      symbol: node.symbol,
      unit: node.unit ?? "m",
      value,
      formula: textOf(document.get(name ? ["parameters", name] : path)),
      name,
      isWrong: problems.at(path) !== undefined,
      resized(wanted) {
        const problem =
          typeof wanted === "number" && boundProblem(node, wanted, (bound) => drawing.valueText(bound, node.unit));
        return problem ? { problem } : { case: withField(document.case, field, wanted) };
      },
      named: (to) =>
        name && to ? renamed(name, to) : ifFree(to, () => ({ case: withFieldNamed(document.case, field, to, value) })),
    };
  }

  return { ofOutline, ofTemplate };
}
