import type { z } from "zod";
import type { Figure } from "../figures";
import type { Mesh } from "../mesh/mesh";
import type { MeshSettings } from "../mesh/schema";
import type { Result } from "../result";
import type { RunContext } from "../study";
import type { FieldName } from "../solution/field-labels";
import type { FlowProblem } from "../problem/problem";
import type { FlowCase } from "../studies/flow/schema";

/** A flow on a mesh whose boundaries have the names of the case, in the user's units. */
export interface FlowState {
  mesh: Mesh;
  /** One value at each node. Fields that are not given are derived from these. */
  fields: Record<"u" | "v" | "p", Float64Array> & Partial<Record<FieldName, Float64Array>>;
  /** ∫ (σ·n) φ over the boundary for each node's shape function φ, which gives a force more exactly than σ itself. */
  reactions?: { x: Float64Array; y: Float64Array };
}

/** What a method found. The study adds the fields, measures and quantities that all flows share. */
export interface FlowOutcome
  extends
    Pick<Result, "status" | "diagnosis" | "series" | "restart">,
    Partial<Pick<Result, "warnings" | "quantities" | "tables">> {
  /** After a failure, the last good state, if there was one. */
  state?: FlowState;
  unknowns: number;
}

/** A folder of `methods/` whose `method.ts` exports one of these as `method` is a choice of the flow study. */
export interface FlowMethod<Options extends { name: string } = { name: string }> {
  /** A strict object with a literal `name`. Its meta gives the method's title and description. */
  options: z.ZodType<Options>;
  references: readonly string[];
  /** The resolution of a case that gives none. */
  resolution?: MeshSettings["resolution"];
  /** Why it cannot solve the case, as a clause such as "it solves planar flows only". Nothing if it can. */
  unsupported(input: FlowCase): string | undefined;
  /** The mesh on which it solves, if that is not the engine's. */
  mesh?(problem: FlowProblem, options: Options): Mesh;
  /** Import the solver inside, so that a case loads only the method that it uses. */
  solve(problem: FlowProblem, options: Options, context: RunContext): Promise<FlowOutcome>;
  /** Figures of its own tables, which follow those of every flow. */
  figures?(input: FlowCase, result: Result): Figure[];
}
