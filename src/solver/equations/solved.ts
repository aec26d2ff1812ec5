import type { FlowProblem } from "../problem/problem";
import type { Result } from "../result";
import type { RunContext } from "../study";
import { FlowEquations } from "./equations";
import { FlowModel } from "./model";
import { drawnMesh, stateFrom, warmStart } from "./restart";
import { keptWorkspace } from "./workspace";

/** Steady equations, and the state that solves them. */
export interface Solved {
  equations: FlowEquations;
  state: Float64Array;
}

/** The equations behind a steady result of the engine, on its own mesh. Straight after the solve they reuse its memory. */
export function solvedOf(problem: FlowProblem, result: Result, context: RunContext): Solved | undefined {
  const model = new FlowModel(problem);
  const mesh = drawnMesh(result);
  const start = mesh && warmStart(result, model, mesh);
  if (!start) return undefined;
  const equations = new FlowEquations(keptWorkspace(mesh, model, context), model);
  const state = stateFrom(start.snapshot, equations);
  equations.moveTo(model.finalStage, state);
  return { equations, state };
}
