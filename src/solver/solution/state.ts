import type { Mesh } from "../mesh/mesh";
import type { FieldName } from "./field-labels";

/** A flow on a mesh whose boundaries have the names of the case, in the user's units. */
export interface FlowState {
  mesh: Mesh;
  /** One value at each node. Fields that are not given are derived from these. */
  fields: Record<"u" | "v" | "p", Float64Array> & Partial<Record<FieldName, Float64Array>>;
  /** ∫ (σ·n) φ over the boundary for each node's shape function φ, which gives a force more exactly than σ itself. */
  reactions?: { x: Float64Array; y: Float64Array };
  /** The factor by which temperature stretches the fluid's times, at each node. */
  shift?: Float64Array;
  /** What each boundary conducts into the fluid. */
  heatFlows?: Record<string, number>;
  /** What the physics has to say of it. */
  warnings?(): string[];
}
