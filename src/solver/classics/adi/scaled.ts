import { InputError } from "../../errors";
import type { EllipticGrid } from "../../mesh/elliptic/grid";
import { isPolymer, modesOf } from "../../rheology/constitution";
import type { FlowProblem } from "../../problem/problem";
import { inletShearRate, inletVelocity, meanVelocity, type InletSpan } from "../inlet";
import type { Constants } from "./equations";
import { Staggered, type Conditions } from "./staggered";

/** The case in the paper's units: the narrow height, the mean velocity there, and the total viscosity. */
export interface ScaledProblem {
  grid: Staggered;
  constants: Constants;
  units: { length: number; velocity: number; stress: number };
}

export function scaledProblem({ input, fluid, condition, scales }: FlowProblem, nodes: EllipticGrid): ScaledProblem {
  const [length, velocity, viscosity] = [nodes.passage.narrowHeight, scales.velocity.value, scales.viscosity.value];
  // A single mode stays a polymer even at λ = 0, so that a sweep from there reports its stress throughout.
  const modes = isPolymer(input.fluid) && fluid.modes.length === 0 ? modesOf(input.fluid) : fluid.modes;
  const polymerViscosity = modes.reduce((sum, mode) => sum + mode.polymerViscosity / viscosity, 0);
  const constants = {
    density: (fluid.density * velocity * length) / viscosity,
    solventViscosity: Math.max(0, 1 - polymerViscosity),
    polymerViscosity,
    relaxationTime: ((fluid.modes[0]?.relaxationTime ?? 0) * velocity) / length,
  };

  const inlet = condition("inlet");
  if (inlet.type !== "inflow") throw new InputError("must be an inflow.", "boundaries.inlet");
  const symmetric = condition(nodes.passage.flatBoundary).type === "symmetry";
  const span: InletSpan = { bottom: nodes.y[0], top: nodes.y[nodes.rows - 1], mirrored: [symmetric, false] };
  const profile = inletVelocity(inlet, span);
  const inflow: Conditions["inflow"] = (variable, from, to) => {
    const [x, low, high] = [nodes.x[0], from * length, to * length];
    if (variable === "u")
      return (
        meanVelocity(
          profile,
          [
            [x, low],
            [x, high],
          ],
          0,
        )[0] / velocity
      );
    // Steady shear: τ = η2 u_y, σ = 2 λ η2 u_y², γ = 0.
    const rate = (inletShearRate(profile, [x, (low + high) / 2], span) * length) / velocity;
    if (variable === "tau") return polymerViscosity * rate;
    return variable === "sigma" ? 2 * constants.relaxationTime * polymerViscosity * rate ** 2 : 0;
  };
  const scaled = { ...nodes, x: nodes.x.map((x) => x / length), y: nodes.y.map((y) => y / length) };
  const units = { length, velocity, stress: (viscosity * velocity) / length };
  return { grid: new Staggered(scaled, { symmetric, inflow }), constants, units };
}
