import { z } from "zod";
import { defineOption, type EdgeIntegral } from "../condition";
import { inward } from "../patch";

/** Navier (1823), with a power: fluid that slides at us feels the shear stress (us / b)^(1/m), which heats it. */
const friction = (name: string): EdgeIntegral => ({
  name,
  known: ["wall_u", "wall_v"],
  integrand: (scope) =>
    scope
      .parameters(["b", "m"], name)
      .define("us = (v - wall_v) * nx - (u - wall_u) * ny")
      .term("b^(-1 / m) * (us^2 + 1e-12)^((1 / m - 1) / 2) * us * (δv * nx - δu * ny - us * δheat)"),
});

const slip = z.strictObject({
  coefficient: z.number().min(0).max(1e30).meta({
    title: "Slip coefficient",
    description: "With an exponent of 1, the slip length over the viscosity. 0 is no slip.",
    symbol: "b",
    unit: "m/(s·Paᵐ)",
  }),
  exponent: z.number().min(0.2).max(10).default(1).meta({ title: "Slip exponent", symbol: "m" }),
});

export const option = defineOption({
  types: ["wall"],
  fields: {
    slip: slip
      .optional()
      .meta({ title: "Slip", description: "The fluid slides along the wall at b (shear stress)^m." }),
  },
  amend({ slip }, { velocity }, { path }) {
    if (!slip?.coefficient || !velocity) return undefined;
    const { coefficient, exponent } = slip;
    const name = `${path}.slip`;
    return {
      slipVelocity: (stress) => coefficient * stress ** exponent,
      integral: friction(name),
      ramps: [{ name, at: (fraction) => 1 + fraction * (exponent - 1), floor: 1 }],
      parameters: (stage, units) => ({
        [`b${name}`]: (coefficient * units.stress ** exponent) / units.velocity,
        [`m${name}`]: stage[name],
      }),
      impose({ nodes }, velocities, { space, units, time }) {
        const known = [space.nodal("wall_u"), space.nodal("wall_v")];
        for (const point of nodes) {
          const own = velocity(point.x, point.y, time);
          velocities.block(point.node, inward(point), own);
          known.forEach((values, k) => (values[point.node] = own[k] / units.velocity));
        }
      },
    };
  },
});
