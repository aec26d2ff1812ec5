import type { Result } from "../result";
import type { Constitution } from "../rheology/constitution";
import type { FlowState } from "../solution/state";

/** What a method found. The study adds the fields, measures and quantities that all flows share. */
export interface FlowOutcome
  extends
    Pick<Result, "status" | "diagnosis" | "reached" | "series" | "restart">,
    Partial<Pick<Result, "warnings" | "quantities" | "tables">> {
  /** After a failure, the last good state, if there was one. */
  state?: FlowState;
  /** The fluid of that state, if it has less inertia or elasticity than the case's own. */
  fluid?: Constitution;
  unknowns: number;
}
