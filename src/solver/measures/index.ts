import { z } from "zod";
import { InputError } from "../errors";
import { locate } from "../fem/sampling";
import type { Point } from "../geometry/vector";
import type { Mesh } from "../mesh/mesh";
import type { FlowCase } from "../problem/case";
import { requireBoundary } from "../problem/check";
import type { FlowProblem } from "../problem/problem";
import type { Quantity } from "../result";
import type { FlowFields } from "../solution/fields";
import type { MeasureKind } from "./kind";
import { bulk } from "./kinds/bulk";
import { difference } from "./kinds/difference";
import { maximum, minimum } from "./kinds/extreme";
import { force } from "./kinds/force";
import { heatFlow } from "./kinds/heat-flow";
import { point } from "./kinds/point";
import { shearZero } from "./kinds/shear-zero";

const KINDS = { point, difference, minimum, maximum, force, shearZero, bulk, heatFlow };

export type Measure = z.output<(typeof KINDS)[keyof typeof KINDS]["schema"]>;

declare module "../problem/case" {
  interface FlowCase {
    measure: Record<string, Measure>;
  }
}

const kindOf = ({ kind }: Measure): MeasureKind => KINDS[kind] as MeasureKind;

const MAXIMUM_MEASURES = 200;

/** Names of quantities and columns that Vena itself fills. */
const RESERVED = ["seconds", "unknowns", "iterations", "value", "status", "t"];

const measureName = z
  .string()
  .min(1)
  .max(200)
  .refine((name) => !RESERVED.includes(name), "this name is taken by Vena's own results. Choose another.");

const [first, ...others] = Object.values(KINDS).map(({ schema }) => schema);

export const measuresSchema = z
  .record(measureName, z.discriminatedUnion("kind", [first, ...others]).meta({ title: "Measure" }))
  .refine((measures) => Object.keys(measures).length <= MAXIMUM_MEASURES, `may hold ${MAXIMUM_MEASURES} at most.`);

/** Refuses a measure of what the case does not have. */
export function checkMeasures(problem: FlowProblem): void {
  for (const [name, measure] of Object.entries(problem.input.measure)) {
    if ("boundary" in measure && measure.boundary !== undefined)
      requireBoundary(problem, measure.boundary, `measure.${name}.boundary`);
    if (
      !problem.input.thermal &&
      (kindOf(measure).needsHeat || ("field" in measure && measure.field === "temperature"))
    )
      throw new InputError('needs the temperature, but the case has no "thermal".', `measure.${name}`);
  }
}

/** Refuses a measure that points outside the fluid, before any time is spent on solving. */
export function checkMeasuredPoints({ measure: measures }: FlowCase, mesh: Mesh): void {
  for (const [name, measure] of Object.entries(measures))
    for (const key of kindOf(measure).pointsInside ?? []) {
      const at = (measure as Record<string, unknown>)[key] as Point;
      if (!locate(mesh, ...at))
        throw new InputError(`the point (${at.join(", ")}) lies outside the fluid.`, `measure.${name}.${key}`);
    }
}

/** The case's own measures, but for those that have no value. */
export function measuredQuantities(flow: FlowFields): Record<string, Quantity> {
  return Object.fromEntries(
    Object.entries(flow.problem.input.measure).flatMap(([name, measure]) => {
      const measured = kindOf(measure).evaluate(measure, flow, `measure.${name}`);
      return measured ? [[name, { title: name, ...measured }]] : [];
    }),
  );
}

/** Of measures that have no value, or that ask for a polymer's stress where there is none. */
export function measureWarnings(flow: FlowFields, quantities: Record<string, Quantity>): string[] {
  return Object.entries(flow.problem.input.measure).flatMap(([name, measure]) => {
    if (!Object.hasOwn(quantities, name)) return [`The measure "${name}" has no value, as ${kindOf(measure).absence}.`];
    const instead = "field" in measure && flow.insteadOf(measure.field);
    if (!instead) return [];
    return [
      `The measure "${name}" is 0: ${measure.field} is a polymer's stress, and this fluid has no polymer. For the whole stress, use ${instead}.`,
    ];
  });
}
