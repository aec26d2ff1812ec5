import { z } from "zod";
import { InputError } from "../../errors";
import { alongEdge, edgesNamed, integrateEdges } from "../../fem/boundary";
import { integrateCells } from "../../fem/integrals";
import { fieldLabel } from "../../solution/field-labels";
import type { FlowFields } from "../../solution/fields";
import { boundaryName, defineMeasure, fieldSchema, KIND } from "../kind";

const fields = {
  field: fieldSchema,
  boundary: boundaryName
    .optional()
    .meta({ title: "Boundary", description: "Without one, it is over the whole fluid." }),
};
type Over = z.output<z.ZodObject<typeof fields>>;

/** The integral of a field and that of 1, over the drawing or a boundary of it. */
function integrals({ field, boundary }: Over, flow: FlowFields): [number, number] {
  const { mesh, problem } = flow;
  const { axisymmetric } = problem.input;
  const values = flow.get(field);
  if (boundary === undefined) return [integrateCells(mesh, axisymmetric, values), integrateCells(mesh, axisymmetric)];
  const edges = edgesNamed(mesh, boundary);
  return [
    integrateEdges(mesh, edges, axisymmetric, (edge, { t }) => alongEdge(values, edge, t)),
    integrateEdges(mesh, edges, axisymmetric, () => 1),
  ];
}

function check({ field }: Over, _problem: unknown, path: string): void {
  if (field === "residenceTime")
    throw new InputError(
      'has no mean or integral, as it has no bound at a wall. Use "bulk" over the outlet.',
      `${path}.field`,
    );
}

const where = ({ boundary }: Over): string => (boundary === undefined ? "the fluid" : `"${boundary}"`);

/** A unit times 1, 2 and 3 lengths, where that has a name of its own. */
const TIMES_LENGTHS: Record<string, (string | undefined)[]> = {
  "W/m³": ["W/m²", "W/m", "W"],
  Pa: ["N/m", "N", "N·m"],
  "m/s": ["m²/s", "m³/s"],
  "1/s": ["m/s", "m²/s", "m³/s"],
};

export const mean = defineMeasure({
  schema: z
    .strictObject({ kind: z.literal("mean").meta(KIND), ...fields })
    .meta({ title: "Mean", description: "The mean of a field over the fluid or a boundary." }),
  check,
  evaluate(measure, flow) {
    const [sum, size] = integrals(measure, flow);
    const { title, unit } = fieldLabel(measure.field, flow.problem.input.axisymmetric);
    // The axis has no area.
    return size > 0 ? { value: sum / size, unit, definition: `${title}: its mean over ${where(measure)}.` } : undefined;
  },
  absence: "that boundary has no area",
});

export const integral = defineMeasure({
  schema: z
    .strictObject({ kind: z.literal("integral").meta(KIND), ...fields })
    .meta({ title: "Integral", description: "The integral of a field over the fluid or a boundary, as drawn." }),
  check,
  evaluate(measure, flow) {
    const { span, input } = flow.problem;
    const { title, unit = "" } = fieldLabel(measure.field, input.axisymmetric);
    const lengths = Number(measure.boundary === undefined) + Number(!span.isPerDepth);
    return {
      value: span.depth * integrals(measure, flow)[0],
      unit: TIMES_LENGTHS[unit]?.[lengths] ?? [unit, ["m", "m²", "m³"][lengths]].filter(Boolean).join("·"),
      definition: `${title}: its integral over ${where(measure)} as drawn, ${span.phrase}.`,
    };
  },
});
