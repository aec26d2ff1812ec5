import { boundaryEdges } from "../fem/boundary";
import { Discretisation } from "../fem/discretisation";
import type { WeakForm } from "../fem/forms/weak-form";
import type { Mesh } from "../mesh/mesh";
import { conditionOn } from "../problem/problem";
import type { RunContext } from "../study";
import type { FlowModel } from "./model";
import { profiler } from "./profiler";

/** A discretisation, and whether it holds factors. It can serve one case after another. */
export interface Workspace {
  space: Discretisation;
  factored: boolean;
}

interface WorkspaceOptions {
  /** The model's own, or that for some of its unknowns. */
  form?: WeakForm;
  /** For Newton's method on a steady flow, which needs neither the Jacobian as one matrix nor exact solutions with it. */
  maySplit?: boolean;
}

export function workspaceOf(
  mesh: Mesh,
  model: FlowModel,
  context: RunContext,
  { form = model.form, maySplit }: WorkspaceOptions = {},
): Workspace {
  const { memoryLimit, team } = context;
  const all = boundaryEdges(mesh);
  const conditions = all.map((edge) => conditionOn(model.problem, mesh, edge));
  const edges = Object.fromEntries(
    model.edges.map(({ name, appliesTo }) => [name, all.filter((_, k) => appliesTo(conditions[k]))]),
  );
  const space = profiler.time("analysis", () => new Discretisation(mesh, form, { edges, memoryLimit, team, maySplit }));
  return { space, factored: false };
}

/** The latest case's analysis and factors, which the next one takes over if it has the same mesh and equations. */
let kept: { mesh: Mesh; form: WeakForm; integrals: string; workspace: Workspace } | undefined;

export function dropWorkspace(): void {
  kept = undefined;
}

export function keptWorkspace(mesh: Mesh, model: FlowModel, context: RunContext, { maySplit = false } = {}): Workspace {
  const { form, edges, problem } = model;
  const integrals = mesh.boundaries
    .map(({ name }) => edges.map(({ appliesTo }) => appliesTo(problem.condition(name))))
    .join();
  if (kept?.mesh !== mesh || kept.form !== form || kept.integrals !== integrals) {
    kept = undefined;
    kept = { mesh, form, integrals, workspace: workspaceOf(mesh, model, context, { maySplit }) };
  }
  const { workspace } = kept;
  if (!maySplit && workspace.space.split) {
    profiler.time("analysis", () => workspace.space.join());
    workspace.factored = false;
  }
  return workspace;
}
