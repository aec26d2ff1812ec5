import { z } from "zod";
import { liftOf } from "../fem/forms/weak-form";
import { transfer } from "../fem/transfer";
import { nodeCount, type Mesh } from "../mesh/mesh";
import type { Result } from "../result";
import type { Stage } from "../fem/ramp";
import type { FlowEquations } from "./equations";
import type { FlowModel } from "./model";
import { profiler } from "./profiler";

/** The engine's dimensionless fields on a mesh. */
export interface Snapshot {
  mesh: Mesh;
  fields: Record<string, Float64Array>;
}

export const snapshotOf = ({ space }: FlowEquations, state: Float64Array): Snapshot => ({
  mesh: space.mesh,
  fields: Object.fromEntries(space.form.unknowns.map(({ name }) => [name, space.extract(state, name)])),
});

/** A state for these equations, from a snapshot on any mesh of about the same shape. */
export function stateFrom({ mesh, fields }: Snapshot, { space }: FlowEquations): Float64Array {
  const state = new Float64Array(space.size);
  const names = space.form.unknowns.map(({ name }) => name);
  const carried = profiler.time("transfer", () =>
    transfer(
      mesh,
      names.map((name) => fields[name]),
      space.mesh,
    ),
  );
  names.forEach((name, k) => space.insert(state, name, carried[k]));
  return state;
}

/** A restart may come from a file, so it is checked like any input. */
const restartSchema = z.object({
  setting: z.string(),
  stage: z.record(z.string(), z.number()),
  /** Of a run that was cut short: how far along its path it had come. */
  fraction: z.number().min(0).max(1).optional(),
  fields: z.record(z.string(), z.instanceof(Float64Array)),
  /** Of the mesh as drawn, where the result's own has moved. */
  points: z.instanceof(Float64Array).optional(),
});

/** What two cases must share for one to start from the other: the kind of shape, conditions and fluid. */
function settingOf({ problem, form }: FlowModel, mesh: Mesh): string {
  const { geometry, fluid } = problem.input;
  const types = mesh.boundaries.map(({ name }) => `${name} ${problem.condition(name).type}`);
  return JSON.stringify(["template" in geometry && geometry.template, fluid.model, form.key, types.sort()]);
}

export function restartOf(model: FlowModel, stage: Stage, { mesh, fields }: Snapshot, fraction?: number): unknown {
  return {
    setting: settingOf(model, mesh),
    stage,
    fields,
    ...(liftOf(model.form) && { points: mesh.points }),
    ...(fraction !== undefined && { fraction }),
  };
}

/** The mesh on which a result was solved: its own, before any free surface moved it. */
export function drawnMesh({ mesh, restart }: Result): Mesh | undefined {
  const points = restartSchema.safeParse(restart).data?.points;
  return mesh && points?.length === mesh.points.length ? { ...mesh, points } : mesh;
}

/** The previous result as a start for this case, if it is of the same setting. */
export function warmStart(
  previous: Result | undefined,
  model: FlowModel,
  mesh: Mesh,
): { snapshot: Snapshot; stage: Stage; fraction?: number } | undefined {
  const { data } = restartSchema.safeParse(previous?.restart);
  const from = previous && drawnMesh(previous);
  if (!data || !from || data.setting !== settingOf(model, mesh)) return undefined;
  const fits = model.form.unknowns.every(({ name }) => data.fields[name]?.length === nodeCount(from));
  if (!fits || !model.ramps.every(({ name }) => name in data.stage)) return undefined;
  const isSame = from.points.length === mesh.points.length && from.points.every((value, k) => value === mesh.points[k]);
  return { snapshot: { mesh: isSame ? mesh : from, fields: data.fields }, stage: data.stage, fraction: data.fraction };
}
