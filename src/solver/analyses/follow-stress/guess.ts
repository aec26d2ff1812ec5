import { z } from "zod";
import { checkedMesh } from "../../equations/levels";
import { FlowModel } from "../../equations/model";
import type { FlowProblem } from "../../problem/problem";
import type { Frame, Result } from "../../result";
import { constitution } from "../../rheology/constitution";
import { drift } from "../../strands/fit";
import type { Flow } from "../../strands/flow";
import { flowOn, memoryOf, mustStagnate } from "../../strands/problem";
import { strandsOf, type Strand } from "../../strands/trace";
import type { RunContext } from "../../study";
import { solveSteady } from "../steady/steady";
import { solveTransient } from "../transient/transient";

/** A strand may lie this many of the thinnest cells from where the mesh was fitted. Tracing is no more exact. */
const ALLOWED_DRIFT = 1.5;

export const isCovered = (flow: Flow, strands: readonly Strand[], fitted: readonly Strand[]): boolean =>
  strands.every((strand) => drift(flow, strand, fitted) <= ALLOWED_DRIFT);

export const flowIn = (
  problem: FlowProblem,
  { mesh, fields }: Partial<Pick<Frame, "mesh" | "fields">>,
): Flow | undefined => mesh && fields?.u && fields.v && flowOn(problem, mesh, fields.u.values, fields.v.values);

const pair = z.tuple([z.number(), z.number()]);
const strandSchema = z.object({
  points: z.array(pair).min(2),
  anchored: z.tuple([z.boolean(), z.boolean()]),
  stretched: pair,
  strength: z.number(),
  leavesWall: z.boolean(),
});
/** A restart may come from a file, so it is checked like any input. */
const restartSchema = z.object({
  fit: z.object({ shape: z.string(), velocity: z.number().positive(), strands: z.array(strandSchema) }),
});

const shapeOf = ({ input, boundaries, condition }: FlowProblem): string =>
  JSON.stringify([input.geometry, input.axisymmetric, [...boundaries.keys()].map((name) => condition(name).type)]);

/** A result from which the next case can take up the strands to which its mesh was fitted. */
export function remembering(result: Result, problem: FlowProblem, strands: readonly Strand[]): Result {
  if (!result.restart) return result;
  const fit = { shape: shapeOf(problem), velocity: problem.units.velocity, strands };
  return { ...result, restart: { ...result.restart, fit } };
}

/** The strands that this fluid would form in the previous flow through the same shape. The old ones, if they serve. */
function fromPrevious(problem: FlowProblem, previous?: Result): Strand[] | undefined {
  const fit = restartSchema.safeParse(previous?.restart).data?.fit;
  const flow = previous && fit?.shape === shapeOf(problem) && flowIn(problem, previous);
  if (!fit || !flow) return undefined;
  const strands = strandsOf(flow, (memoryOf(problem) * problem.units.velocity) / fit.velocity);
  return strands.length > 0 && isCovered(flow, strands, fit.strands) ? fit.strands : strands;
}

/** A run in time is scouted at this many instants. */
const INSTANTS = 8;

/** The strands that this fluid would form in the Newtonian flow. In time that is creeping flow, at its most stretching. */
function fromNewtonian(problem: FlowProblem, context: RunContext): Strand[] {
  const { input, fluid, units } = problem;
  const newtonian = {
    model: "newtonian" as const,
    density: input.time ? 0 : fluid.density,
    viscosity: units.viscosity,
  };
  const simple = { ...problem, input: { ...input, fluid: newtonian, measure: {} }, fluid: constitution(newtonian) };
  const quiet = { ...context, previous: undefined, watched: false, report: () => {} };
  const { state, series } = input.time
    ? solveTransient(simple, { end: input.time.end, step: input.time.end / INSTANTS }, quiet)
    : solveSteady(simple, quiet);
  const flows = [
    state && flowOn(problem, state.mesh, state.fields.u, state.fields.v),
    ...(series?.frames ?? []).map((frame) => flowIn(problem, frame)),
  ];
  return flows
    .map((flow) => (flow ? strandsOf(flow, memoryOf(problem)) : []))
    .reduce((most, strands) => ((strands[0]?.strength ?? 0) > 1.01 * (most[0]?.strength ?? 0) ? strands : most));
}

/** Where the strands of a case will be, as far as that can be known cheaply. A plain duct is not worth a look. */
export function guessStrands(problem: FlowProblem, context: RunContext): Strand[] {
  const known = problem.input.time ? undefined : fromPrevious(problem, context.previous);
  if (known || !mustStagnate(problem)) return known ?? [];
  // A case that is too large, or measures outside its fluid, is refused before any time is spent.
  checkedMesh(new FlowModel(problem), context);
  context.report({ kind: "stage", text: "Looking for strands of stress" });
  return fromNewtonian(problem, context);
}
