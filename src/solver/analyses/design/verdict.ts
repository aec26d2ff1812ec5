import { HIT, type Search } from "../../numerics/search/search";
import type { Diagnosis, Result } from "../../result";
import { formatNumber, inText } from "../../units";
import { valueAt, valuesOf, type Leader, type Trials } from "./trials";

/** A failed trial this near the best, in parts of each range, may be what stopped the search. */
const BESIDE = 0.005;

const quoted = (texts: readonly string[]): string => texts.map((text) => `"${text}"`).join(" and ");

/** Why the best trial is not the design that was asked for, if it is not. */
export function shortfallOf(trials: Trials, best: Leader, search: Search, hasSettled: boolean): Diagnosis | undefined {
  const { goal, all } = trials;
  if (search.isMet && hasSettled) return undefined;
  if (!hasSettled)
    return {
      cause: `The search had not settled after ${all.length} trials. The best of them is shown.`,
      advice: "Take this design into the case and run again, narrow the ranges, or raise design.trials.",
    };
  const broken = goal?.broken(best.finding, 0) ?? [];
  if (broken.length > 0)
    return {
      cause: `None of ${all.length} trials meets all the constraints. The nearest is shown, which breaks ${quoted(broken)}.`,
      advice: "Widen the ranges, or ease a constraint.",
    };
  const nearest = (goal?.aims ?? []).map(({ text, valueAt: of }) => {
    const unit = best.result.quantities[text]?.unit;
    return `${text} = ${inText(of(best.values), unit, best.problem.input.units, 7)}`;
  });
  return {
    cause: `The target was not reached in ${all.length} trials. The nearest is shown, with ${nearest.join(" and ")}.`,
    advice: "Widen the ranges, or vary another number.",
  };
}

/** Of a best design that is held by something other than its goal. */
export function edgeWarnings({ all, variables, settings }: Trials, best: Leader): string[] {
  const onBounds = variables.flatMap((variable, i) => {
    if (settings.target || Math.min(best.at[i], 1 - best.at[i]) > 1e-4) return [];
    const value = inText(valueAt(variable, best.at[i]), variable.unit, best.problem.input.units);
    return `The best design has ${variable.name} at the end of its range, ${value}. A wider range may hold a better one.`;
  });
  const failed = all.filter(({ failure }) => failure);
  const beside = failed.find(({ at }) => at.every((x, i) => Math.abs(x - best.at[i]) < BESIDE));
  if (beside)
    return [...onBounds, `The best design lies next to trial ${beside.number}, which failed: ${beside.failure}`];
  if (failed.length === 0) return onBounds;
  return [...onBounds, `${failed.length} of ${all.length} trials failed. The table of trials says why.`];
}

/** Of a best design that no longer does what was asked once it is solved on finer meshes. */
export function driftWarnings({ goal, settings }: Trials, best: Leader, examined: Result): string[] {
  const finding = goal?.judge(valuesOf(best.problem, examined));
  if (!goal || !finding) return [];
  const miss = settings.target ? Math.max(...finding.values.map(Math.abs)) : 0;
  const broken = goal.broken(finding, HIT);
  const faults = [
    ...(miss > 10 * HIT ? [`misses its target by ${formatNumber(100 * miss, 2)} %`] : []),
    ...(broken.length > 0 ? [`breaks ${quoted(broken)}`] : []),
  ];
  if (faults.length === 0) return [];
  return [`On the mesh of these numbers, which is not that of the trials, the design ${faults.join(" and ")}.`];
}
