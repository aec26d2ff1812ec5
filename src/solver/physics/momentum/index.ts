import type { Stage } from "../../fem/ramp";
import type { FlowProblem } from "../../problem/problem";
import type { Diagnosis } from "../../result";
import { formatNumber } from "../../units";
import { scaled, type Physics, type Piece, type Regime } from "../piece";
import { newtonThenPicard } from "./picard";
import { momentumTerms } from "./terms";

const INERTIA: Record<"steady" | "inTime", Diagnosis> = {
  steady: {
    cause: "Either the mesh is too coarse for so much inertia, or no steady flow exists beyond it.",
    advice: "Try the fine mesh and a longer outlet, or follow the flow in time.",
  },
  inTime: {
    cause: "",
    advice: "Refine the mesh, lengthen the outlet if vortices reach it, or start the flow more gently.",
  },
};

const steepViscosity = (hasYieldStress: boolean): Diagnosis => ({
  cause: "The viscosity changes too abruptly with the shear rate.",
  advice: hasYieldStress
    ? "Lower the regularisation, or raise the flow until more of the fluid yields."
    : "Raise the index, or give the fluid a finite viscosity at rest and at high rates with the Carreau–Yasuda model.",
});

function momentumPiece({ fluid: { density, viscous }, units, input }: FlowProblem): Piece {
  const unitDensity = units.stress / units.velocity ** 2;
  const target = density / unitDensity;
  const thins = !viscous.model.constantViscosity;
  function diagnose({ reynolds }: Stage, regime: Regime): Diagnosis {
    if (thins && reynolds <= 100) return steepViscosity("yieldStress" in viscous.parameters);
    return INERTIA[regime === "fromRest" ? "inTime" : "steady"];
  }
  return {
    terms: momentumTerms(viscous.model, input.axisymmetric),
    ramps: [
      // Once inertia rules, the velocity follows the reciprocal of the Reynolds number.
      {
        name: "reynolds",
        at: (fraction) => fraction * target,
        floor: 100,
        bend: (from, to) => (from + 30) / (to + 30),
      },
      { name: "thinning", at: (fraction) => fraction, floor: thins ? 0.5 : Infinity },
    ],
    parameters: ({ reynolds, thinning }) => ({
      ...viscous.parameters,
      unitRate: units.rate,
      unitViscosity: units.viscosity,
      thinning,
      ρ: reynolds,
      caution: 0,
    }),
    stageFluid: (fluid, { reynolds }) => ({ ...fluid, density: reynolds * unitDensity }),
    report: ({ nodal }) => ({
      fields: {
        u: scaled(nodal("u"), units.velocity),
        v: scaled(nodal("v"), units.velocity),
        p: scaled(nodal("p"), units.stress),
      },
    }),
    iterate: thins ? newtonThenPicard : undefined,
    gauge:
      density > 0 || !thins
        ? { symbol: "Re", title: "Reynolds number", at: ({ reynolds }) => reynolds }
        : { symbol: "θ", title: "Share of the thinning", at: ({ thinning }) => thinning },
    progress: ({ reynolds, thinning }) => [
      ...(density > 0 ? [`Re = ${formatNumber(reynolds, 3)} of ${formatNumber(target, 3)}`] : []),
      ...(thins ? [`${formatNumber(100 * thinning, 3)} % of the viscosity's variation`] : []),
    ],
    diagnose,
  };
}

/** Mass and momentum of a fluid whose viscosity may depend on the shear rate. */
export const momentum: Physics = { piece: momentumPiece };
