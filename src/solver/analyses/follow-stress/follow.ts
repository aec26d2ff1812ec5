import { conditionsIn, type FlowProblem } from "../../problem/problem";
import { isAnswer, type Result } from "../../result";
import { fittedTo } from "../../strands/fit";
import type { Flow } from "../../strands/flow";
import { memoryOf } from "../../strands/problem";
import { strandsOf, type Strand } from "../../strands/trace";
import type { RunContext } from "../../study";
import type { Solve } from "../analysis";
import { flowIn, guessStrands, isCovered, remembering } from "./guess";
import { strandWarnings, type Findings } from "./warnings";

/** How often the mesh is fitted anew. A steady flow then takes a step or two, but a run in time starts again. */
const REFITS = { steady: 3, inTime: 1 };
/** A flow in time has settled if no velocity has changed by this part of U for two relaxation times. */
const SETTLED = 0.02;

/**
 * The engine follows the stress unless the user has laid the mesh out, or given it. Strands are traced on the
 * result's mesh, so one that moves with a free surface cannot be fitted to them.
 */
function mayFit(problem: FlowProblem): boolean {
  const { method, mesh, geometry } = problem.input;
  if (conditionsIn(problem).some(({ isFree }) => isFree)) return false;
  const isUsersOwn = "meshFile" in geometry || mesh.cells !== undefined || mesh.kind === "elliptic";
  return method.name === "newton" && !problem.meshes && (mesh.followStress ?? !isUsersOwn);
}

function isSteady(problem: FlowProblem, { u, v }: Flow, { series }: Result): boolean {
  const { time } = problem.input;
  if (!time) return true;
  const frames = series?.frames ?? [];
  const first = frames.findLastIndex(({ value }) => value <= time.end - 2 * memoryOf(problem));
  const isNear = (then?: Flow): boolean =>
    !then || u.every((_, n) => Math.hypot(u[n] - then.u[n], v[n] - then.v[n]) < SETTLED * problem.units.velocity);
  return first > 0 && frames.slice(first).every((frame) => isNear(flowIn(problem, frame)));
}

function findingsOf(problem: FlowProblem, result: Result, fitted: readonly Strand[]): Findings | undefined {
  const flow = flowIn(problem, result);
  if (!flow) return undefined;
  // Where continuation fell short, the polymer is that of the stage reached.
  const part = (result.quantities.weissenberg?.value ?? 0) / problem.scales.weissenberg;
  const strands = strandsOf(flow, part * memoryOf(problem));
  return { flow, strands, fitted, isSteady: isAnswer(result.status) && isSteady(problem, flow, result) };
}

/** The later result, with the work of the earlier one counted in. */
function withWorkOf(earlier: Result, later: Result): Result {
  const [quantities, tables] = [{ ...later.quantities }, { ...later.tables }];
  const { newtonSteps } = quantities;
  if (newtonSteps)
    quantities.newtonSteps = {
      ...newtonSteps,
      value: newtonSteps.value + (earlier.quantities.newtonSteps?.value ?? 0),
    };
  const rowsOf = (name: string): Result["tables"][string]["rows"] =>
    [earlier, later].flatMap((each) => each.tables[name]?.rows ?? []);
  if (tables.residuals)
    tables.residuals = { ...tables.residuals, rows: rowsOf("residuals").map((row, k) => row.with(0, k + 1)) };
  if (tables.phases) {
    const rows = rowsOf("phases");
    const total = (phase: unknown, column: number): number =>
      rows.reduce((sum, row) => sum + (row[0] === phase ? Number(row[column]) : 0), 0);
    const phases = [...new Set(rows.map(([phase]) => phase))];
    tables.phases = { ...tables.phases, rows: phases.map((phase) => [phase, total(phase, 1), total(phase, 2)]) };
  }
  return { ...later, quantities, tables };
}

/** Solves on a mesh fitted to the strands, and again wherever they turn out to lie elsewhere. */
export async function solveFollowing(problem: FlowProblem, context: RunContext, solve: Solve): Promise<Result> {
  const { time } = problem.input;
  const fits = mayFit(problem);
  const guess = fits ? guessStrands(problem, context) : [];
  let result = await solve(fittedTo(problem, guess), context);
  let findings = findingsOf(problem, result, guess);

  for (let refits = fits ? REFITS[time ? "inTime" : "steady"] : 0; findings && refits > 0; refits--) {
    const { flow, strands, fitted } = findings;
    if (isCovered(flow, strands, fitted) || (time && !findings.isSteady)) break;
    context.report({ kind: "stage", text: "Moving the mesh with the strands of stress" });
    const next = await solve(fittedTo(problem, strands), { ...context, previous: result });
    const isFailure = !isAnswer(next.status);
    if (isFailure && (isAnswer(result.status) || !next.mesh)) break;
    result = withWorkOf(result, next);
    findings = findingsOf(problem, result, strands);
    if (isFailure) break;
  }
  if (!findings) return result;
  const warnings = [...result.warnings, ...strandWarnings(problem, result, findings, fits)];
  return remembering({ ...result, warnings }, problem, findings.fitted);
}
