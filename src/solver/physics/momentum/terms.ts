import type { Scope } from "../../fem/forms/scope";
import type { ViscousModel } from "../../rheology/model";
import { LEAST_RATE } from "../../solution/viscosity";
import { linear, quadratic, type Terms } from "../piece";

/** The share of the carrier's derivative that is left out at a distance of U or more from the solution. */
const GREATEST_LAG = 0.4;

/** The viscosity η. Continuation raises it to a power `thinning`, from 0 to 1. */
function defineViscosity(scope: Scope, viscous: ViscousModel): void {
  const model = scope.with().parameters([...Object.keys(viscous.parameters), "unitRate", "unitViscosity", "thinning"]);
  model.parameters(["caution"]).define(`
    γ = sqrt(2 * (Dxx^2 + Dyy^2 + Dzz^2) + 4 * Dxy^2 + ${LEAST_RATE ** 2})
    change = sqrt(2 * ((Dxx - last_u_x)^2 + (Dyy - last_v_y)^2) + (2 * Dxy - last_u_y - last_v_x)^2)`);
  // The value is that of γ, but its derivative is cut where the rate of strain has just changed; see picard.ts.
  const [held, trust] = ["γ", "γ / (γ + caution * change)"].map((formula) => scope.graph.variable(model.term(formula)));
  model.bind({ held, trust }).define(`
    rate = shift * unitRate * (held + trust * (γ - held))
    η = (${viscous.viscosity}) / unitViscosity`);
  scope.bind({ η: model.term(viscous.constantViscosity ? "shift * η" : "shift * η^thinning") });
}

/**
 * The velocity that carries momentum. Its value is u, but a share `lag` of its derivative is left out, which moves the
 * Jacobian towards Picard's. Far from the solution, Newton's own amplifies errors as they travel along a shear layer.
 */
function defineCarrier(scope: Scope): void {
  const [heldU, heldV] = ["u", "v"].map((name) => scope.graph.variable(scope.term(name)));
  scope.bind({ heldU, heldV }).define(`
    lag = ${GREATEST_LAG} * distance;  carrierU = u + lag * (heldU - u);  carrierV = v + lag * (heldV - v)`);
}

/** ρ (∂u/∂t + u·∇u)·δu + σ : ∇δu − δp ∇·u, with σ = −p I + 2 η D + τ, and the power that σ dissipates. */
const MOMENTUM_AND_MASS = `
  ρ * (pace * u + past_u + carrierU * u_x + carrierV * u_y) * δu
  + ρ * (pace * v + past_v + carrierU * v_x + carrierV * v_y) * δv
  + (2 * η * Dxx + τxx - p) * δu_x + (2 * η * Dxy + τxy) * (δu_y + δv_x)
  + (2 * η * Dyy + τyy - p) * δv_y + (2 * η * Dzz + τzz - p) * δDzz
  - (Dxx + Dyy + Dzz) * δp
  - ((2 * η * Dxx + τxx) * Dxx + 2 * (2 * η * Dxy + τxy) * Dxy + (2 * η * Dyy + τyy) * Dyy + (2 * η * Dzz + τzz) * Dzz) * δheat`;

/** It defines the rate of strain D, and what other pieces may change: a further stress τ, a `shift` of times, and `δheat`. */
export const momentumTerms = (viscous: ViscousModel, axisymmetric: boolean): Terms => ({
  key: viscous.name,
  unknowns: [
    ...["u", "v"].map((name, k) => ({ ...quadratic(name), axes: "xy"[k], isWatched: true, pace: "pace" })),
    linear("p"),
  ],
  known: ["last_u", "last_v"],
  define(scope) {
    scope.define(`
      Dxx = u_x;  Dxy = (u_y + v_x) / 2;  Dyy = v_y;  Dzz = ${axisymmetric ? "v / y" : 0}
      δDzz = ${axisymmetric ? "δv / y" : 0};  τxx = 0;  τxy = 0;  τyy = 0;  τzz = 0;  shift = 1;  δheat = 0`);
  },
  cell(scope) {
    defineViscosity(scope.parameters(["ρ", "pace", "distance"]), viscous);
    defineCarrier(scope);
    return scope.term(MOMENTUM_AND_MASS);
  },
});
