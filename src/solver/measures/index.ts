import { z } from "zod";
import { InputError } from "../errors";
import { locate } from "../fem/sampling";
import type { Point } from "../geometry/vector";
import type { Mesh } from "../mesh/mesh";
import type { FlowCase } from "../problem/case";
import { requireBoundary } from "../problem/check";
import { conditionsIn, type FlowProblem } from "../problem/problem";
import type { Quantity } from "../result";
import type { FlowFields } from "../solution/fields";
import { yieldStressOf } from "../solution/views";
import { requireHeat, type Measured, type MeasureKind, type Others } from "./kind";
import { bulk } from "./kinds/bulk";
import { difference } from "./kinds/difference";
import { maximum, minimum } from "./kinds/extreme";
import { flowRate } from "./kinds/flow-rate";
import { force } from "./kinds/force";
import { formula } from "./kinds/formula";
import { heatFlow } from "./kinds/heat-flow";
import { integral, mean } from "./kinds/integral";
import { point } from "./kinds/point";
import { shearZero } from "./kinds/shear-zero";
import { singularity } from "./kinds/singularity";
import { torque } from "./kinds/torque";
import { wallShear } from "./kinds/wall-shear";

const KINDS = {
  point,
  difference,
  minimum,
  maximum,
  force,
  shearZero,
  singularity,
  flowRate,
  mean,
  integral,
  bulk,
  wallShear,
  torque,
  heatFlow,
  formula,
};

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
    const field = "field" in measure ? measure.field : undefined;
    if (field === "temperature") requireHeat(problem, `measure.${name}`);
    if (field === "yieldRatio" && !yieldStressOf(problem.input.fluid))
      throw new InputError("this fluid has no yield stress.", `measure.${name}.field`);
    if (field === "zeta" && problem.input.fluid.model !== "second-order")
      throw new InputError("is found for a second-order fluid only.", `measure.${name}.field`);
    if (field === "residenceTime" && problem.input.time)
      throw new InputError("is found for steady flows only.", `measure.${name}.field`);
    kindOf(measure).check?.(measure, problem, `measure.${name}`);
  }
}

const pointsOf = (measure: Measure): [key: string, at: Point][] =>
  (kindOf(measure).pointsInside ?? []).map((key) => [key, (measure as Record<string, unknown>)[key] as Point]);

/** Refuses a measure that points outside the fluid, before any time is spent on solving. */
export function checkMeasuredPoints({ measure: measures }: FlowCase, mesh: Mesh): void {
  for (const [name, measure] of Object.entries(measures))
    for (const [key, at] of pointsOf(measure)) {
      if (!locate(mesh, ...at))
        throw new InputError(`the point (${at.join(", ")}) lies outside the fluid.`, `measure.${name}.${key}`);
    }
}

/** Where a free surface moves the mesh, no point can be checked beforehand, and one may be in the fluid only at times. */
function missesJet(measure: Measure, { problem, mesh }: FlowFields): boolean {
  return conditionsIn(problem).some(({ isFree }) => isFree) && pointsOf(measure).some(([, at]) => !locate(mesh, ...at));
}

/** A quantity, with why it should not be trusted. */
export type MeasuredQuantity = Quantity & Pick<Measured, "caveat">;

/**
 * The case's own measures, but for those that have no value.
 * @param builtIn the result's other quantities. Without them, formulas are left out.
 */
export function measuredQuantities(
  flow: FlowFields,
  builtIn?: () => Record<string, Quantity>,
): Record<string, MeasuredQuantity> {
  const { measure: measures, parameters = {} } = flow.problem.input;
  const [done, begun] = [new Map<string, Measured | undefined>(), new Set<string>()];
  let known: Record<string, Quantity> | undefined;
  const others: Others | undefined = builtIn && {
    names: () => [...Object.keys(measures), ...Object.keys((known ??= builtIn())), ...Object.keys(parameters)],
    valueOf: (name) =>
      (Object.hasOwn(measures, name) ? measured(name)?.value : (known?.[name]?.value ?? parameters[name])) ?? NaN,
  };
  function measured(name: string): Measured | undefined {
    if (done.has(name)) return done.get(name);
    if (begun.has(name)) throw new InputError("depends on itself.", `measure.${name}`);
    if (missesJet(measures[name], flow)) return undefined;
    begun.add(name);
    return done.set(name, kindOf(measures[name]).evaluate(measures[name], flow, `measure.${name}`, others)).get(name);
  }
  return Object.fromEntries(
    Object.keys(measures).flatMap((name) => {
      const { caveat, ...own } = measured(name) ?? {};
      return "value" in own ? [[name, { title: name, ...own, ...(caveat && { caveat }) } as MeasuredQuantity]] : [];
    }),
  );
}

const UNREACHED = "no path leads there from an inlet: it is on a wall or in a closed eddy";

/** Of measures that have no value or a doubtful one, or that ask for a polymer's stress where there is none. */
export function measureWarnings(flow: FlowFields, quantities: Record<string, MeasuredQuantity>): string[] {
  return Object.entries(flow.problem.input.measure).flatMap(([name, measure]) => {
    const absence = "field" in measure && measure.field === "residenceTime" ? UNREACHED : kindOf(measure).absence;
    if (missesJet(measure, flow)) return [`The measure "${name}" has no value, as its point lies outside the fluid.`];
    if (!Object.hasOwn(quantities, name)) return [`The measure "${name}" has no value, as ${absence}.`];
    if (quantities[name].caveat) return [`The measure "${name}" ${quantities[name].caveat}.`];
    const instead = "field" in measure && flow.insteadOf(measure.field);
    if (!instead) return [];
    return [
      `The measure "${name}" is 0: ${measure.field} is a polymer's stress, and this fluid has no polymer. For the whole stress, use ${instead}.`,
    ];
  });
}
