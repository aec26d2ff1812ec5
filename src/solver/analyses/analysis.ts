import type { z } from "zod";
import type { Figure } from "../figures";
import type { FlowCase } from "../problem/case";
import type { FlowProblem } from "../problem/problem";
import type { Result } from "../result";
import type { RunContext } from "../study";

export type Solve = (problem: FlowProblem, context: RunContext) => Promise<Result>;

/** A question that takes more than one solve. It names no physics, and sees the equations through `equations/`. */
export interface Analysis {
  /** Its fields of the case. Add their types to the interface `FlowCase`. */
  fields: z.ZodRawShape;
  isAsked(input: FlowCase): boolean;
  /** Throws an `InputError` for a case that it cannot take. It follows each edit, so it must be quick. */
  check?(problem: FlowProblem): void;
  /**
   * Import the work inside, so that a case loads only what it uses.
   * @param solve the case's method, with the analyses that come after this one.
   */
  run(problem: FlowProblem, context: RunContext, solve: Solve): Promise<Result>;
  figures?(input: FlowCase, result: Result): Figure[];
}
