import type { FlowModel } from "../../equations/model";
import { sample } from "../../fem/sampling";
import { measuredQuantities } from "../../measures";
import { evenlySpaced } from "../../numerics/sequences";
import type { Cell, Column, Result, Table } from "../../result";
import { FlowFields } from "../../solution/fields";
import { tableOfRecords } from "../../reporting";
import { weissenbergOf, type March } from "./march";

const WEISSENBERG: Column = { name: "weissenberg", title: "Weissenberg number", symbol: "Wi" };
export const RESIDUAL = { title: "Residual of the stress" };

export function stepTable(marches: readonly (readonly [incremental: boolean, March])[]): Table {
  return {
    title: "Steps of the march",
    columns: [
      { name: "formulation", title: "Formulation" },
      { name: "step", title: "Step" },
      { name: "change", title: "Relative change in one step" },
      WEISSENBERG,
    ],
    rows: marches.flatMap(([incremental, { steps }]) =>
      steps.map((row, k) => [incremental ? "Incremental" : "From rest", k + 1, ...row]),
    ),
  };
}

export function incrementTable(model: FlowModel, { solved }: March): Table {
  const measured = solved.map(({ state }) => measuredQuantities(new FlowFields(model.problem, state)));
  const columns = Object.entries(measured.at(-1) ?? {}).map(([name, { title, unit }]) => ({ name, title, unit }));
  const rows = solved.map(({ stage, steps, residual }, k): Cell[] => [
    weissenbergOf(model, stage),
    steps,
    ...columns.map(({ name }) => measured[k][name]?.value ?? null),
    residual,
  ]);
  return {
    title: "Increments",
    columns: [WEISSENBERG, { name: "iterations", title: "Steps" }, ...columns, { name: "stressResidual", ...RESIDUAL }],
    rows,
  };
}

const PROFILE_COLUMNS = {
  position: { title: "Along the centre line and the body", symbol: "X" },
  axial: { title: "Extra stress, xx", symbol: "T_{xx}", unit: "Pa" },
  radial: { title: "Extra stress, yy", symbol: "T_{yy}", unit: "Pa" },
};

/** The paper's Figs 3 to 7. X is the distance in radii along the centre line and over the body, from the body's top. */
export function stressProfile(flow: FlowFields): Result["tables"] {
  const { geometry } = flow.problem.input;
  if (!("template" in geometry) || geometry.template !== "obstacle") return {};
  const rows = Array.from(evenlySpaced(-Math.PI, 2.5 * Math.PI, 350), (position) => {
    const angle = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, position));
    const [x, y] = [Math.sin(angle) + position - angle, Math.cos(angle)].map((part) => part * geometry.radius);
    const [axial, radial] = (["extraStressXX", "extraStressYY"] as const).map((name) =>
      sample(flow.mesh, flow.get(name), x, y),
    );
    return { position, axial, radial };
  });
  return { stressProfile: tableOfRecords("Stress along the body", PROFILE_COLUMNS, rows) };
}
