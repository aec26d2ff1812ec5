import { flowState } from "../../equations/flow-state";
import { stateFrom, type Snapshot } from "../../equations/restart";
import type { Solved } from "../../equations/solved";
import { gatherLinear, interpolateLinear } from "../../fem/discretisation";
import { addScaled } from "../../fem/newton";
import { transfer } from "../../fem/transfer";
import { nodeCount, type Mesh } from "../../mesh/mesh";
import { largestMagnitude } from "../../numerics/sequences";
import { physicalQuantities } from "../../results/describe";
import { FlowFields } from "../../solution/fields";
import { functionalOf } from "./functional";

/** What each vertex of a mesh adds to the error of a quantity. */
export interface Indicators {
  atVertices: Float64Array;
  /** They come from the adjoint, and are in the quantity's unit. Otherwise they only compare places. */
  isOfQuantity: boolean;
}

/** A change of the state that is small, in the flow's own units. */
const NUDGE = 1e-5;

/** The adjoint of a quantity: its change is −z·R for a small residual R. */
function adjointOf(name: string, { equations, state }: Solved): Float64Array | undefined {
  const functional = functionalOf(name, equations);
  const adjoint = functional && equations.adjoint(state, functional.ofState, functional.ofResidual);
  if (!adjoint) return undefined;

  // The factor that the functional leaves open follows from one change of the state along its gradient.
  const { gradient, weights } = adjoint;
  const length = NUDGE / largestMagnitude(gradient);
  const [before, after] = [0, length].map((step) => {
    const changed = addScaled(new Float64Array(state.length), state, step, gradient);
    return physicalQuantities(new FlowFields(equations.problem, flowState(equations, changed)))[name]?.value;
  });
  const factor = (after - before) / gradient.reduce((sum, part) => sum + length * part ** 2, 0);
  return Number.isFinite(factor) && factor !== 0 ? weights.map((weight) => factor * weight) : undefined;
}

/**
 * e = −R(P x) (z − P I z) on the split mesh, shared among the coarse vertices by their linear shape functions. P carries
 * a coarse field to the split mesh, and I picks the coarse nodes out of a fine one. Without an adjoint z is the fine
 * solution itself, which measures the error of the whole flow.
 * @param split the coarse cells cut in four, with the nodes of the fine mesh but not yet moved onto its arcs.
 */
export function indicatorsOf(name: string, coarse: Snapshot, split: Mesh, fine: Solved): Indicators {
  const { equations } = fine;
  const { space } = equations;
  const { unknowns } = space.form;
  const carried = (fields: Float64Array[]): Float64Array => {
    const onSplit = transfer(coarse.mesh, fields, split);
    const named = Object.fromEntries(unknowns.map(({ name: field }, k) => [field, onSplit[k]]));
    return stateFrom({ mesh: space.mesh, fields: named }, equations);
  };

  const adjoint = adjointOf(name, fine);
  const z = adjoint ?? fine.state;
  const smooth = carried(
    unknowns.map(({ name: field, basis }) => {
      const picked = space.extract(z, field).slice(0, nodeCount(coarse.mesh));
      return basis === "linear" ? interpolateLinear(coarse.mesh, picked) : picked;
    }),
  );
  const start = carried(unknowns.map(({ name: field }) => coarse.fields[field]));
  equations.impose(start);
  const residual = adjoint ? space.assemble(start, equations.parameters, false) : equations.residual(start);

  const atNodes = new Float64Array(nodeCount(split));
  for (let node = 0; node < atNodes.length; node++)
    for (let k = space.firstUnknown[node]; k < space.firstUnknown[node + 1]; k++) {
      const part = -residual[k] * (z[k] - smooth[k]);
      atNodes[node] += adjoint ? part : Math.abs(part);
    }
  const atVertices = gatherLinear(coarse.mesh, gatherLinear(split, atNodes)).slice(0, coarse.mesh.vertexCount);
  return { atVertices: atVertices.map(Math.abs), isOfQuantity: adjoint !== undefined };
}
