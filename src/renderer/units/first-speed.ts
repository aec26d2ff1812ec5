// A new shape or inlet comes with a speed of 1. In SI that is 1 m/s, which few real flows in a small channel reach.
import type { RawCase } from "../../files/project/project";
import { inspectWith } from "../../solver/case/parse";
import { valueAtPath } from "../../solver/case/paths";
import { InputError } from "../../solver/errors";
import { flowProblem } from "../../solver/problem/problem";
import type { FlowCase } from "../../solver/studies/flow/schema";
import type { Study } from "../../solver/study";
import { unitsOf } from "../../solver/units";
import { conditionsIn } from "../geometry/case-edits";
import { edited } from "../state/edit";
import { orMistake } from "../state/mistake";
import { proposedSpeed } from "./real-flow";

const SPEEDS = [["meanVelocity"], ["velocity", 0]];

const unitSpeedsOf = (raw: RawCase): { name: string; condition: unknown; path: (string | number)[] }[] =>
  [...conditionsIn(raw)].flatMap(([name, condition]) =>
    SPEEDS.filter((path) => valueAtPath(condition, path) === 1).map((path) => ({ name, condition, path })),
  );

/** The case after an edit of its shape, with each speed of 1 that the edit brought set to one that suits the fluid. */
export function withSuitableSpeeds(study: Study, next: RawCase, before: RawCase): RawCase {
  // Where a speed of 1 m/s stood already, it was meant.
  const brought = unitsOf(next) === "none" || unitSpeedsOf(before).length > 0 ? [] : unitSpeedsOf(next);
  const parsed = brought.length > 0 ? inspectWith(study, next) : undefined;
  if (!parsed || "faults" in parsed) return next;
  const problem = orMistake(() => flowProblem(parsed.input as FlowCase));
  if (problem instanceof InputError) return next;
  const { input, scales } = problem;
  const speed = Number((proposedSpeed(input.fluid, scales.length.value) / scales.velocity.value).toPrecision(2));
  return brought.reduce(
    (raw, { name, condition, path }) => edited(raw, ["boundaries", name], edited(condition, path, speed)),
    next,
  );
}
