import { isOpening } from "../../boundaries/condition";
import type { Term } from "../../fem/forms/graph";
import type { Scope } from "../../fem/forms/scope";
import { linear, type EdgeTerm, type Terms, type Unknown } from "../piece";
import {
  componentsOf,
  constitutiveIntegrand,
  entryIntegrand,
  inflowIntegrand,
  modeScope,
  type PolymerKind,
} from "./mode";

/** G is the projection of ∇u. The stress 2 α (D − sym G) vanishes with the mesh, and keeps momentum elliptic (DEVSS-G). */
const PROJECTION = `
  (Gxx - Dxx) * δGxx + (Gxy - u_y) * δGxy + (Gyx - v_x) * δGyx + (Gyy - Dyy) * δGyy + (Gzz - Dzz) * δGzz
  + 2 * α * shift * ((Dxx - Gxx) * δu_x + (Dxy - Gsym) * (δu_y + δv_x) + (Dyy - Gyy) * δv_y + (Dzz - Gzz) * δDzz)`;

/**
 * Along an inlet or opening the velocity's own stretching is known, and G is held to it. The exact flow satisfies this.
 * Without it the normal stress feeds back into the flow there, and disturbances grow in the last cells.
 */
const HELD_STRETCHING: EdgeTerm = {
  name: "stretching",
  appliesTo: ({ passesFluid }) => Boolean(passesFluid),
  integrand: (scope) =>
    scope
      .define(
        `
      Gtt = Gxx * ny^2 - (Gxy + Gyx) * nx * ny + Gyy * nx^2;  Dtt = Dxx * ny^2 - 2 * Dxy * nx * ny + Dyy * nx^2
      δGtt = δGxx * ny^2 - (δGxy + δGyx) * nx * ny + δGyy * nx^2`,
      )
      .term("1e4 * depth * ((Gtt - Dtt) * δGtt + (Gzz - Dzz) * δGzz)"),
};

/** G, which has no trace, and the cell's metric M = J Jᵀ. */
function defineGradient(scope: Scope, axisymmetric: boolean): void {
  scope.define(`
    Gyy = ${axisymmetric ? "Gyy" : "-Gxx"};  δGyy = ${axisymmetric ? "δGyy" : "-δGxx"}
    Gzz = ${axisymmetric ? "-Gxx - Gyy" : 0};  δGzz = ${axisymmetric ? "-δGxx - δGyy" : 0}
    Gsym = (Gxy + Gyx) / 2;  G² = Gxx^2 + Gxy^2 + Gyx^2 + Gyy^2 + Gzz^2
    Mxx = x_a^2 + x_b^2;  Mxy = x_a * y_a + x_b * y_b;  Myy = y_a^2 + y_b^2
    cellsPerTime² = ((y_b * u - x_b * v)^2 + (x_a * v - y_a * u)^2) / (x_a * y_b - x_b * y_a)^2`);
}

export const gradientUnknowns = (axisymmetric: boolean): string[] => [
  "Gxx",
  "Gxy",
  "Gyx",
  ...(axisymmetric ? ["Gyy"] : []),
];

const component = (name: string, satellite: string): Unknown => ({
  ...linear(name),
  axes: name.slice(1, 3),
  satellite,
});

/** The unknowns of each mode. */
export const modeUnknowns = (kind: PolymerKind, count: number): string[][] =>
  Array.from({ length: count }, (_, mode) => componentsOf(kind).map((name) => name + mode));

/** It adds the stress of its modes to τ. */
export function polymerTerms(kind: PolymerKind, count: number): Terms {
  const modes = modeUnknowns(kind, count);
  const overModes =
    (integrand: (scope: Scope, kind: PolymerKind, mode: number) => Term) =>
    (scope: Scope): Term =>
      modes.reduce(
        (sum, _, mode) => scope.graph.add(sum, integrand(modeScope(scope, kind, mode), kind, mode)),
        scope.graph.zero,
      );
  const entry: EdgeTerm = { name: "entry", appliesTo: isOpening, integrand: overModes(entryIntegrand) };
  const inflow: EdgeTerm = {
    name: "inflow",
    known: modes.flat().map((name) => `inflow_${name}`),
    appliesTo: (condition) => condition.inflow !== undefined,
    integrand: overModes(inflowIntegrand),
  };
  return {
    key: [kind.model.name, count, kind.representation].join(),
    unknowns: [
      ...gradientUnknowns(kind.axisymmetric).map((name) => component(name, "gradient")),
      ...modes.flatMap((names, mode) =>
        names.map((name) => ({ ...component(name, `mode ${mode}`), isWatched: true, pace: `pace${mode}` })),
      ),
    ],
    define(scope) {
      defineGradient(scope, kind.axisymmetric);
      for (const local of modes.map((_, mode) => modeScope(scope, kind, mode)))
        for (const name of ["τxx", "τxy", "τyy", "τzz"])
          scope.bind({ [name]: scope.graph.add(scope.term(name), local.term(name)) });
    },
    cell: (scope) => scope.graph.add(overModes(constitutiveIntegrand)(scope), scope.parameters(["α"]).term(PROJECTION)),
    edges: kind.representation === "logarithm" ? [entry, inflow, HELD_STRETCHING] : [entry],
  };
}
