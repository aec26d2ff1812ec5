import type { Velocities } from "../fem/paths";

/** A steady velocity field, with what the search for strands must know of its case. */
export interface Flow extends Velocities {
  axisymmetric: boolean;
  /** The flow's scale of length. */
  length: number;
  /** A wall is at rest and lets nothing through. A mirror is a line of symmetry or the axis. */
  roleOf(boundary: string): "wall" | "mirror" | "other";
}
