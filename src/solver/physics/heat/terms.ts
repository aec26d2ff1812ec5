import { isOpening, type Condition } from "../../boundaries/condition";
import { SHIFT_MODELS, type Shift } from "../../rheology/shift";
import { ENTERING, quadratic, type EdgeTerm, type Terms } from "../piece";

/** Pe (∂θ/∂t + u·∇θ) δθ + ∇θ·∇δθ, and the buoyancy of Boussinesq. θ is (T − T₀) / ΔT. */
const ENERGY = `
  Pe * (paceθ * θ + past_θ + u * θ_x + v * θ_y) * δθ + θ_x * δθ_x + θ_y * δθ_y
  + θ * (buoyancyX * δu + buoyancyY * δv)`;

/** Fluid that enters through an opening which says nothing of heat is at the reference temperature. */
export const bringsReference = (condition: Condition): boolean =>
  isOpening(condition) && !condition.isOneWay && !condition.heat;

const FRESH_FLUID: EdgeTerm = {
  name: "freshFluid",
  appliesTo: bringsReference,
  integrand: (scope) => scope.define(ENTERING).term("Pe * entering * θ * δθ"),
};

/** (h θ − q) δθ, where the known flux q has the ambient's share. Each boundary has its own, as they part at a node. */
const exchange = (own: Condition, k: number): EdgeTerm => ({
  name: `exchange${k}`,
  known: [`flux${k}`],
  appliesTo: (condition) => condition === own,
  integrand: (scope) => scope.parameters([`transfer${k}`]).term(`(transfer${k} * θ - flux${k}) * δθ`),
});

/** It sets the `shift` of the fluid's times, and `δheat`, by which dissipated power enters the energy's balance. */
export const heatTerms = (shift: Shift["model"] | undefined, exchanging: readonly Condition[]): Terms => ({
  key: `heat ${shift}`,
  unknowns: [{ ...quadratic("θ"), isWatched: true, pace: "paceθ", waitsForFlow: true }],
  define(scope) {
    scope.parameters(["Pe", "Br"]).define("δheat = Br * δθ");
    if (!shift) return;
    const { parameters, logFactor, positive } = { positive: "1", ...SHIFT_MODELS[shift] };
    const local = scope
      .with()
      .parameters([...Object.keys(parameters), "referenceTemperature", "unitRise", "share"], " of shift");
    // Where the shift does not hold it is not a number, which Newton's method refuses.
    local.define(`rise = unitRise * θ;  allowed = sqrt(${positive}) / sqrt(${positive})`);
    scope.bind({ shift: local.term(`exp(share * (${logFactor})) * allowed`) });
  },
  cell: (scope) => scope.parameters(["paceθ", "buoyancyX", "buoyancyY"]).term(ENERGY),
  edges: [FRESH_FLUID, ...exchanging.map(exchange)],
});
