import { nodeCount, type Mesh } from "../mesh/mesh";
import { copyValues, locateNearest } from "./sampling";

/** Carries nodal fields to another mesh of about the same shape, which may be `stretch` times as large. */
export function transfer(from: Mesh, fields: readonly Float64Array[], to: Mesh, stretch = 1): Float64Array[] {
  if (from === to) return [...fields];
  const carried = fields.map(() => new Float64Array(nodeCount(to)));
  for (let node = 0; node < nodeCount(to); node++) {
    const place = locateNearest(from, to.points[2 * node] / stretch, to.points[2 * node + 1] / stretch);
    copyValues(from, fields, place, carried, node);
  }
  return carried;
}
