import type { FlowProblem } from "../../problem/problem";
import { isAnswer, type Result } from "../../result";
import type { RunContext } from "../../study";
import type { Solve } from "../analysis";
import { withFinding } from "./describe";
import { examine } from "./examine";
import { followInTime, followSteadily } from "./follow";
import { findOnset } from "./onset";

export async function runStability(asked: FlowProblem, context: RunContext, solve: Solve): Promise<Result> {
  const { time, stability: { onset, follow } = {} } = asked.input;
  if (onset) return findOnset(asked, onset, context, solve);

  const problem = { ...asked, input: { ...asked.input, time: undefined } };
  const result = await solve(problem, context);
  if (!isAnswer(result.status)) return result;
  const subject = { problem, result, context, solve };
  const finding = await examine(subject);
  if (time) return followInTime(subject, finding, time);
  return follow ? followSteadily(subject, finding) : withFinding(result, finding, problem);
}
