import { solvedOf } from "../../equations/solved";
import { InputError } from "../../errors";
import type { FlowProblem } from "../../problem/problem";
import { isAnswer, type Result } from "../../result";
import type { RunContext } from "../../study";
import type { Solve } from "../analysis";
import { carrierOf, numbersOf, onMesh, plain, requireNumber, variedProblem } from "../neighbours";
import { derivativesBy, scaleOf, type Probe } from "./derivatives";
import { Linearised } from "./linearised";
import { sensitivityTables, type Sensitivity } from "./tables";

/** As parts of a number. A whole solve is less exact than a linear step, and so needs a longer one. */
const STEP = { linear: 1e-4, solved: 3e-3 };

function valueOf(path: string, context: RunContext): number {
  const value = numbersOf(context).value(path);
  requireNumber(context, path, value ?? 1, "sensitivities");
  if (value === undefined) throw new InputError(`"${path}" has no value in this case. Give it one.`, "sensitivities");
  return value;
}

function warningsOf({ path, derivatives }: Sensitivity): string[] {
  if (!derivatives)
    return [`There are no sensitivities to ${path}: a small change of it could not be solved on this mesh.`];
  const rough = Object.keys(derivatives).filter((name) => derivatives[name] === null);
  return rough.length > 0
    ? [`There is no derivative of ${rough.join(", ")} by ${path}: it jumps or has a kink here.`]
    : [];
}

/** The result of a case, with the derivatives of its quantities by some of its numbers. */
export async function runSensitivities(problem: FlowProblem, context: RunContext, solve: Solve): Promise<Result> {
  const asked = [...new Set(problem.input.sensitivities)].map((path) => ({ path, value: valueOf(path, context) }));
  const result = await solve(problem, context);
  const solved = isAnswer(result.status) && solvedOf(problem, result, context);
  if (!solved) return result;

  const carry = carrierOf(problem, result, context);
  const linearised = Linearised.of(solved);
  const own = linearised?.quantitiesOf(problem, solved.equations.space.mesh);
  const quiet = { ...context, previous: result, watched: false, report: () => {} };
  const probes = (path: string, value: number): Record<keyof typeof STEP, Probe> => {
    const neighbourAt = (change: number): FlowProblem =>
      plain(variedProblem(problem, context, { [path]: value + change }));
    return {
      linear(change) {
        if (change === 0) return Promise.resolve(own);
        const neighbour = neighbourAt(change);
        const mesh = carry(neighbour);
        return Promise.resolve(mesh && linearised?.quantitiesOf(neighbour, mesh));
      },
      async solved(change) {
        if (change === 0) return own;
        const neighbour = neighbourAt(change);
        const mesh = carry(neighbour);
        const next = mesh && (await solve(onMesh(neighbour, mesh), quiet));
        if (!next || !isAnswer(next.status)) return undefined;
        return Object.fromEntries(Object.entries(next.quantities).filter(([name]) => own && name in own));
      },
    };
  };

  const found: Sensitivity[] = [];
  // Whole solves spoil the factors, so they come last. They serve where the change brings new terms into the equations.
  for (const way of ["linear", "solved"] as const)
    for (const [k, { path, value }] of asked.entries()) {
      if (found[k]?.derivatives) continue;
      const { title, unit } = numbersOf(context).label(path);
      context.report({ kind: "stage", text: `Sensitivities to ${title}` });
      const step = STEP[way] * (Math.abs(value) || scaleOf(unit, problem));
      found[k] = { path, value, derivatives: await derivativesBy(probes(path, value)[way], step, problem) };
    }
  return {
    ...result,
    warnings: [...result.warnings, ...found.flatMap(warningsOf)],
    tables: { ...sensitivityTables(found, own ?? {}, problem), ...result.tables },
  };
}
