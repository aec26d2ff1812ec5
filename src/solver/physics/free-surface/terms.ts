import type { Term } from "../../fem/forms/graph";
import type { Scope } from "../../fem/forms/scope";
import { linear, type EdgeTerm, type Terms } from "../piece";

/** How far the kinematic condition outweighs the mesh's equation, in the rows that have both. */
export const KINEMATIC_WEIGHT = 1e10;

/**
 * No fluid crosses the surface: (u − w)·n = 0, where w is the velocity of the mesh. The test function leans upstream
 * by half an edge, without which the surface zigzags. Tension S adds S ∇ₛ·δu, less the total derivative of r δu, which
 * is the pull of the jet beyond the end.
 */
const surface = (axisymmetric: boolean): EdgeTerm => ({
  name: "surface",
  known: ["heading", "tension"],
  appliesTo: ({ isFree }) => Boolean(isFree),
  integrand: (scope) =>
    scope.define("forward = -ny / sqrt(ny^2)").term(`
      ${KINEMATIC_WEIGHT} * (u * nx + (v - meshVelocity) * ny) * (δd + heading * measure / 2 * δd_s)
      + tension * (nx * δv_s - ny * δu_s + ${axisymmetric ? "δv / y" : 0})
      - tension * forward * (δu_s + ${axisymmetric ? "δu * nx / y" : 0})`),
});

/**
 * A round jet that goes on unchanged has the capillary pressure S / R at its end, and a tube S over its thickness.
 * `breadth` is that of the end as drawn, and `core` the radius of a wire inside.
 */
const END: EdgeTerm = {
  name: "end",
  known: ["endTension", "breadth", "core"],
  appliesTo: ({ endsJet }) => Boolean(endsJet),
  integrand: (scope) => scope.term("endTension / (core + breadth / (1 - d_y)) * nx * δu"),
};

/**
 * A fluid with memory that is cut off with no traction at all flares like a trumpet in the last cells. This keeps v
 * even across the end, as it is in a jet that goes on, and adds neither a force nor a moment.
 */
const NO_FLARE: EdgeTerm = {
  name: "noFlare",
  appliesTo: ({ endsJet, takeUpSpeed }) => Boolean(endsJet && !takeUpSpeed),
  integrand: (scope) => scope.term("1000 * v_y * nx * δv_s"),
};

/** Spreads the lift evenly over each line across the jet. It is not a number in a cell that is turned inside out. */
function spreading(scope: Scope, axisymmetric: boolean): Term {
  return scope.define(`r = ${axisymmetric ? "y" : 1};  root = sqrt(jacobian * r)`).term(`
    (d_y * δd_y + 0.01 * d_x * δd_x) * root / root / r`);
}

/**
 * The lift d moves each node along y, and is solved for with the flow. It is linear: a quadratic one is hardly more
 * accurate, and grows a spike in the first edge where a polymer leaves the lip steeply.
 */
export const freeSurfaceTerms = (axisymmetric: boolean, hasMemory: boolean): Terms => ({
  key: "free surface",
  unknowns: [{ ...linear("d"), axes: "y", isWatched: true, pace: "liftPace", isLift: true, waitsForFlow: true }],
  cell: (scope) => spreading(scope.with(), axisymmetric),
  edges: [surface(axisymmetric), ...(axisymmetric ? [END] : []), ...(hasMemory ? [NO_FLARE] : [])],
});
