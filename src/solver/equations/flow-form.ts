import type { Term } from "../fem/forms/graph";
import type { Scope } from "../fem/forms/scope";
import type { FieldSpace, WeakForm } from "../fem/forms/weak-form";
import type { Constitution } from "../rheology/constitution";
import { LEAST_RATE } from "../solution/viscosity";
import { componentsOf, constitutiveIntegrand, entryIntegrand, modeScope } from "../physics/polymer/form";
import type { PolymerKind, Representation } from "../physics/polymer/form";

/** The equations of a flow, all in units of its own length, velocity and viscosity. */
export interface FlowForm extends WeakForm {
  /** The unknowns of each polymer mode. */
  modes: string[][];
  /** The unknowns of the smoothed velocity gradient G. */
  gradient: string[];
  kind?: PolymerKind;
}

const linear = (name: string): FieldSpace => ({ name, basis: "linear" });
const quadratic = (name: string): FieldSpace => ({ name, basis: "quadratic" });

/** The rate of strain D, and the viscosity η. Continuation raises η to a power `thinning`, from 0 to 1. */
function defineViscosity(scope: Scope, { viscous }: Constitution, axisymmetric: boolean): void {
  scope.define(`
    Dxx = u_x;  Dxy = (u_y + v_x) / 2;  Dyy = v_y;  Dzz = ${axisymmetric ? "v / y" : 0}
    δDzz = ${axisymmetric ? "δv / y" : 0}`);
  const model = scope
    .with()
    .parameters([...Object.keys(viscous.model.parameters), "unitRate", "unitViscosity", "thinning"]);
  model.parameters(["caution"]).define(`
    γ = sqrt(2 * (Dxx^2 + Dyy^2 + Dzz^2) + 4 * Dxy^2 + ${LEAST_RATE ** 2})
    change = sqrt(2 * ((Dxx - last_u_x)^2 + (Dyy - last_v_y)^2) + (2 * Dxy - last_u_y - last_v_x)^2)`);
  // The value is that of γ, but its derivative is cut where the rate of strain has just changed; see picard.ts.
  const [held, trust] = ["γ", "γ / (γ + caution * change)"].map((formula) => scope.graph.variable(model.term(formula)));
  model.bind({ held, trust }).define(`
    rate = unitRate * (held + trust * (γ - held))
    η = (${viscous.model.viscosity}) / unitViscosity`);
  scope.bind({ η: model.term(viscous.model.constantViscosity ? "η" : "η^thinning") });
}

/**
 * The velocity that carries momentum. Its value is u, but a share `lag` of its derivative is left out, which moves the
 * Jacobian towards Picard's. Far from the solution, Newton's own amplifies errors as they travel along a shear layer.
 */
function defineCarrier(scope: Scope): void {
  const [heldU, heldV] = ["u", "v"].map((name) => scope.graph.variable(scope.term(name)));
  scope.bind({ heldU, heldV }).parameters(["lag"]);
  scope.define("carrierU = u + lag * (heldU - u);  carrierV = v + lag * (heldV - v)");
}

/** G, which has no trace, and the cell's metric M = J Jᵀ. */
function defineGradient(scope: Scope, axisymmetric: boolean): void {
  scope.define(`
    Gyy = ${axisymmetric ? "Gyy" : "-Gxx"};  δGyy = ${axisymmetric ? "δGyy" : "-δGxx"}
    Gzz = ${axisymmetric ? "-Gxx - Gyy" : 0};  δGzz = ${axisymmetric ? "-δGxx - δGyy" : 0}
    Gsym = (Gxy + Gyx) / 2;  G² = Gxx^2 + Gxy^2 + Gyx^2 + Gyy^2 + Gzz^2
    Mxx = x_a^2 + x_b^2;  Mxy = x_a * y_a + x_b * y_b;  Myy = y_a^2 + y_b^2
    cellsPerTime² = ((y_b * u - x_b * v)^2 + (x_a * v - y_a * u)^2) / (x_a * y_b - x_b * y_a)^2`);
}

/** ρ (∂u/∂t + u·∇u)·δu + σ : ∇δu − δp ∇·u, with σ = −p I + 2 η D + τ. The time derivative is `pace` u + `past`. */
const MOMENTUM_AND_MASS = `
  ρ * (pace * u + past_u + carrierU * u_x + carrierV * u_y) * δu
  + ρ * (pace * v + past_v + carrierU * v_x + carrierV * v_y) * δv
  + (2 * η * Dxx + τxx - p) * δu_x + (2 * η * Dxy + τxy) * (δu_y + δv_x)
  + (2 * η * Dyy + τyy - p) * δv_y + (2 * η * Dzz + τzz - p) * δDzz
  - (Dxx + Dyy + Dzz) * δp`;

/** G is the projection of ∇u. The stress 2 α (D − sym G) vanishes with the mesh, and keeps momentum elliptic (DEVSS-G). */
const PROJECTION = `
  (Gxx - Dxx) * δGxx + (Gxy - u_y) * δGxy + (Gyx - v_x) * δGyx + (Gyy - Dyy) * δGyy + (Gzz - Dzz) * δGzz
  + 2 * α * ((Dxx - Gxx) * δu_x + (Dxy - Gsym) * (δu_y + δv_x) + (Dyy - Gyy) * δv_y + (Dzz - Gzz) * δDzz)`;

/**
 * The normal traction of developed flow at an opening. `load` is minus the pressure asked for; the polymer adds its
 * normal stress less its stress across the stream, so that what is asked for is the normal stress on the walls.
 */
const OPENING = `
  -(load + (τxx - τyy) * (nx^2 - ny^2) + 4 * τxy * nx * ny) * (δu * nx + δv * ny)`;

function buildForm(fluid: Constitution, axisymmetric: boolean, representation: Representation): FlowForm {
  const kind = fluid.modes.length > 0 ? { model: fluid.modes[0].model, representation, axisymmetric } : undefined;
  const modes = kind ? fluid.modes.map((_, mode) => componentsOf(kind).map((name) => name + mode)) : [];
  const gradient = kind ? ["Gxx", "Gxy", "Gyx", ...(axisymmetric ? ["Gyy"] : [])] : [];

  /** Gives the scope the total stress τ of the modes, and adds up an integrand of each. */
  function sumModes(scope: Scope, integrand: (local: Scope, kind: PolymerKind, mode: number) => Term): Term {
    const { graph } = scope;
    const sum = (terms: Term[]): Term => terms.reduce((a, b) => graph.add(a, b), graph.zero);
    const locals = kind ? modes.map((_, mode) => modeScope(scope, kind, mode)) : [];
    for (const name of ["τxx", "τxy", "τyy", "τzz"])
      scope.bind({ [name]: sum(locals.map((local) => local.term(name))) });
    return sum(kind ? locals.map((local, mode) => integrand(local, kind, mode)) : []);
  }

  return {
    unknowns: [...["u", "v"].map(quadratic), ...["p", ...gradient, ...modes.flat()].map(linear)],
    known: ["load", "last_u", "last_v", ...["u", "v", ...modes.flat()].map((name) => `past_${name}`)].map(quadratic),
    axisymmetric,
    modes,
    gradient,
    kind,
    cell(scope) {
      defineViscosity(scope.parameters(["ρ", "α", "pace"]), fluid, axisymmetric);
      defineCarrier(scope);
      if (kind) defineGradient(scope, axisymmetric);
      scope.bind({ polymer: sumModes(scope, constitutiveIntegrand) });
      return scope.term(`${MOMENTUM_AND_MASS} + polymer ${kind ? `+ ${PROJECTION}` : ""}`);
    },
    edge: (scope) => scope.bind({ entry: sumModes(scope, entryIntegrand) }).term(`entry + ${OPENING}`),
  };
}

const forms = new Map<string, FlowForm>();

/** The form for fluids of this kind. It is the same object each time, so it is compiled once. */
export function flowForm(
  fluid: Constitution,
  axisymmetric: boolean,
  representation: Representation = "logarithm",
): FlowForm {
  const key = [
    fluid.viscous.model.name,
    fluid.modes[0]?.model.name,
    fluid.modes.length,
    axisymmetric,
    representation,
  ].join();
  const form = forms.get(key) ?? buildForm(fluid, axisymmetric, representation);
  forms.set(key, form);
  return form;
}
