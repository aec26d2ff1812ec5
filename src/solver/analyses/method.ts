import type { z } from "zod";
import type { Figure } from "../figures";
import type { Mesh } from "../mesh/mesh";
import type { MeshSettings } from "../mesh/schema";
import type { Result } from "../result";
import type { RunContext } from "../study";
import type { FlowOutcome } from "../results/outcome";
import type { FlowProblem } from "../problem/problem";
import type { FlowCase } from "../problem/case";

/** The engine, or a folder of `classics/` whose `method.ts` exports one of these as `method` is a choice of the flow study. */
export interface FlowMethod<Options extends { name: string } = { name: string }> {
  /** A strict object with a literal `name`. Its meta gives the method's title and description. */
  options: z.ZodType<Options>;
  references: readonly string[];
  /** The sources of the parts of it that only some cases use. */
  furtherReferences?(input: FlowCase): readonly string[];
  /** The resolution of a case that gives none. */
  resolution?: MeshSettings["resolution"];
  /** Its steady flows start from `context.previous`. */
  startsWarm?: boolean;
  /** Why it cannot solve the case, as a clause such as "it solves planar flows only". Nothing if it can. */
  unsupported(input: FlowCase): string | undefined;
  /** The mesh on which it solves, if that is not the engine's. */
  mesh?(problem: FlowProblem, options: Options): Mesh;
  /** Import the solver inside, so that a case loads only the method that it uses. */
  solve(problem: FlowProblem, options: Options, context: RunContext): Promise<FlowOutcome>;
  /** Figures of its own tables, which follow those of every flow. */
  figures?(input: FlowCase, result: Result): Figure[];
}
