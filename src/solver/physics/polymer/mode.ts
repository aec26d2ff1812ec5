import type { Term } from "../../fem/forms/graph";
import type { Scope } from "../../fem/forms/scope";
import type { PolymerModel } from "../../rheology/model";
import { ENTERING } from "../piece";

/** How a mode's state is held: as s = log c, which keeps c positive, or as the conformation tensor c itself. */
export type Representation = "logarithm" | "conformation";

export interface PolymerKind {
  model: PolymerModel;
  representation: Representation;
  axisymmetric: boolean;
}

/** The components of a mode's state; zz is the hoop or out-of-plane one. */
export const componentsOf = ({ model, axisymmetric }: Omit<PolymerKind, "representation">): string[] =>
  axisymmetric || model.outOfPlane ? ["sxx", "sxy", "syy", "szz"] : ["sxx", "sxy", "syy"];

/** Shields the 0/0 of equal eigenvalues, with neither a branch nor a series. */
export const EIGENVALUE_GAP = 1e-10;

/** Defines `${name}xx`, xy, yy and zz: the tensor with the axes of s and the eigenvalues f1, f2, f3. */
function defineTensor(scope: Scope, name: string, [f1, f2, f3]: Term[]): void {
  const local = scope.with({ f1, f2, f3 }).define("mean = (f1 + f2) / 2;  slope = (f1 - f2) / (2 * r)");
  const formulas = { xx: "mean + slope * h", xy: "slope * sxy", yy: "mean - slope * h", zz: "f3" };
  for (const [component, formula] of Object.entries(formulas)) scope.bind({ [name + component]: local.term(formula) });
}

/** The scope of one mode: its fields without their number, its stress τ, and its rate of relaxation F. */
export function modeScope(flow: Scope, kind: PolymerKind, mode: number): Scope {
  const { model, representation } = kind;
  const isLogarithm = representation === "logarithm";
  const scope = flow.with().parameters(["λ", "ηp", ...Object.keys(model.parameters)], String(mode));
  scope.define("modulus = ηp / λ;  λ = shift * λ");
  scope.define(`szz = ${isLogarithm ? 0 : 1}`);
  for (const name of componentsOf(kind)) scope.alias(name, name + mode);

  scope.define(`m = (sxx + syy) / 2;  h = (sxx - syy) / 2;  r = sqrt(h^2 + sxy^2 + ${EIGENVALUE_GAP})`);
  const eigenvalues = ["m + r", "m - r", "szz"].map((value) => scope.term(isLogarithm ? `exp(${value})` : value));
  const [c1, c2, c3] = eigenvalues;
  scope.bind({ c1, c2, c3 }).define("trace = c1 + c2 + c3");
  const onEach = (formula: string): Term[] => eigenvalues.map((c) => scope.with({ c }).term(formula));

  // A state that the model forbids gives a stress that is not a number, which Newton's method refuses.
  const allowed = model.positive ? `sqrt(${model.positive}) / sqrt(${model.positive})` : "1";
  defineTensor(scope, "τ", onEach(`(${model.strain}) * (modulus * ${allowed})`));
  defineTensor(scope, "F", onEach(`(${model.relaxation}) / ${isLogarithm ? "(λ * c)" : "λ"}`));
  return scope;
}

/**
 * What the velocity gradient G does to s = log c (Fattal and Kupferman 2004), in closed form: twice the rate of strain,
 * the turning by the vorticity, and the turning k by the part of the strain that is not along the axes of s.
 */
const STRETCHING_OF_LOGARITHM = `
  k = 2 * (r * (c1 + c2) / (c1 - c2) - 1) / r^2 * (h * Gsym - sxy * (Gxx - Gyy) / 2)
  turning = Gxy - Gyx - k
  Axx = 2 * Gxx + turning * sxy;  Axy = 2 * Gsym - turning * h;  Ayy = 2 * Gyy - turning * sxy;  Azz = 2 * Gzz`;

/** G c + c Gᵀ. */
const STRETCHING_OF_CONFORMATION = `
  Axx = 2 * (Gxx * sxx + Gxy * sxy);  Axy = (Gxx + Gyy) * sxy + Gxy * syy + Gyx * sxx
  Ayy = 2 * (Gyx * sxy + Gyy * syy);  Azz = 2 * Gzz * szz`;

/** G − ξ sym G: a non-affine network turns with the fluid, but takes only the part 1 − ξ of its strain. */
const NON_AFFINE_GRADIENT = `
  Gxy = Gxy - ξ * Gsym;  Gyx = Gyx - ξ * Gsym;  Gsym = (1 - ξ) * Gsym
  Gxx = (1 - ξ) * Gxx;  Gyy = (1 - ξ) * Gyy;  Gzz = (1 - ξ) * Gzz`;

/** Defines A, the rate at which the flow changes s. */
function defineStretching(scope: Scope, { model, representation }: PolymerKind): void {
  if (model.nonAffine) scope.define(`ξ = ${model.nonAffine}`).define(NON_AFFINE_GRADIENT);
  scope.define(representation === "logarithm" ? STRETCHING_OF_LOGARITHM : STRETCHING_OF_CONFORMATION);
}

/**
 * ∂s/∂t + u·∇s − A + F = 0, with streamline-upwind test functions. The time derivative is `pace` s + `past`.
 * Upwinding reaches half a cell, less where the polymer relaxes within one. The logarithm also has a diffusion κ
 * in proportion to the residual E, which steadies sharp corners and fades as the mesh is refined.
 */
export function constitutiveIntegrand(scope: Scope, kind: PolymerKind, mode: number): Term {
  const isLogarithm = kind.representation === "logarithm";
  const components = componentsOf(kind).map((name) => name.slice(1));
  defineStretching(scope.parameters(["pace"], String(mode)), kind);
  for (const ij of components)
    scope.define(`E${ij} = pace * s${ij} + past_s${ij}${mode} + u * s${ij}_x + v * s${ij}_y - A${ij} + F${ij}`);
  const squares = components.map((ij) => (ij === "xy" ? "2 * Exy^2" : `E${ij}^2`)).join(" + ");
  scope.parameters(["diffusion"]).define(`
    reach = 1 / (2 * sqrt(cellsPerTime² + 1 / λ^2))
    κ = ${isLogarithm ? `diffusion * sqrt(${squares} + 1e-4 * G² + 1e-12)` : 0}`);
  const terms = components.map((ij) => {
    const [s, t] = [`s${ij}`, `δs${ij}`];
    const upwinded = `E${ij} * (${t} + reach * u * ${t}_x + reach * v * ${t}_y)`;
    return `${upwinded} + κ * (Mxx * ${s}_x + Mxy * ${s}_y) * ${t}_x + κ * (Mxy * ${s}_x + Myy * ${s}_y) * ${t}_y`;
  });
  return scope.term(terms.join(" + "));
}

/** How far the condition at an entrance outweighs the polymer's own equation there. */
const ENTRY_WEIGHT = 20;

/**
 * Fluid that enters through an opening comes from a long duct in which nothing varies along the normal, so its state
 * obeys ∂s/∂t − A + F = 0 for the shear across the opening alone. Imposing ∂s/∂n = 0 itself has the same developed
 * solutions, but feeds disturbances back into the inlet, where they grow.
 */
export function entryIntegrand(scope: Scope, kind: PolymerKind, mode: number): Term {
  scope.parameters(["pace"], String(mode)).define(ENTERING).define(`
    shear = Gxy * nx^2 - Gyx * ny^2 + (${kind.axisymmetric ? "Gyy" : "-Gxx"} - Gxx) * nx * ny
    Gxx = -shear * nx * ny;  Gxy = shear * nx^2;  Gyx = -shear * ny^2;  Gyy = -Gxx;  Gzz = 0;  Gsym = (Gxy + Gyx) / 2`);
  defineStretching(scope, kind);
  const terms = componentsOf(kind).map(
    (s) => `(pace * ${s} + past_${s}${mode} - A${s.slice(1)} + F${s.slice(1)}) * δ${s}`,
  );
  return scope.term(`${ENTRY_WEIGHT} * entering * λ * (${terms.join(" + ")})`);
}

/** The upwind flux of what an inflow brings. Fixing s there instead asks for a layer far thinner than a cell, and is unstable. */
export function inflowIntegrand(scope: Scope, kind: PolymerKind, mode: number): Term {
  const terms = componentsOf(kind).map((s) => `(${s} - inflow_${s}${mode}) * δ${s}`);
  return scope.define(ENTERING).term(`entering * (${terms.join(" + ")})`);
}
