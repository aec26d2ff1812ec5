import type { Figure, Measured } from "../../figures";
import type { Result } from "../../result";
import { flowProblem } from "../../problem/problem";
import type { FlowCase } from "../../problem/case";
import { LUO_SPHERE_DRAG } from "./sphere-table";

/** The paper's drag in the case's units, if the case is the paper's and the measure its drag. */
function publishedDrag(input: FlowCase, name: string): Measured[] {
  const { geometry, fluid, boundaries, axisymmetric } = input;
  const measure = input.measure[name];
  const isSphere =
    axisymmetric &&
    "template" in geometry &&
    geometry.template === "obstacle" &&
    geometry.height === 2 * geometry.radius;
  const isMaxwell = fluid.model === "oldroyd-b" && !fluid.modes && fluid.solventViscosity === 0 && fluid.density === 0;
  const isFalling = boundaries.wall?.type === "wall" && boundaries.wall.velocity[0] !== 0;
  const isDrag = measure.kind === "force" && measure.boundary === "body" && measure.component === "x";
  if (!(isSphere && isMaxwell && isFalling && isDrag)) return [];
  const { viscosity, velocity, length } = flowProblem(input).scales;
  const stokes = 6 * Math.PI * viscosity.value * velocity.value * length.value;
  return [
    { label: "Luo (1998)", points: LUO_SPHERE_DRAG.map(([weissenberg, factor]) => [weissenberg, factor * stokes]) },
  ];
}

export function splittingFigures(input: FlowCase, { tables }: Result): Figure[] {
  if (!tables.steps) return [];
  const history: Figure = {
    id: "steps",
    kind: "plot",
    title: "Convergence of the march",
    curves: [{ table: "steps", x: "step", y: "change", groupBy: "formulation" }],
    y: { log: true },
  };
  const measured = tables.increments.columns.filter(({ name }) => Object.hasOwn(input.measure, name)).slice(0, 8);
  const profile: Figure = {
    id: "stress-profile",
    kind: "plot",
    title: "Stress along the centre line and the body",
    curves: [
      { table: "stressProfile", x: "position", y: "axial", label: "T_{xx}" },
      { table: "stressProfile", x: "position", y: "radial", label: "T_{yy}" },
    ],
    y: { label: "Extra stress" },
    rules: [
      { axis: "x", at: -Math.PI / 2, label: "Front" },
      { axis: "x", at: Math.PI / 2, label: "Rear" },
    ],
  };
  return [
    history,
    ...(tables.stressProfile ? [profile] : []),
    ...measured.map(({ name }): Figure => ({
      id: `increments-${name}`,
      kind: "plot",
      title: `${name} at each increment`,
      curves: [{ table: "increments", x: "weissenberg", y: name, label: "Vena", style: "line" }],
      measured: publishedDrag(input, name),
    })),
  ];
}
