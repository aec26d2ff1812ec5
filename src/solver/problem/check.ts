import { InputError } from "../errors";
import { requireValid } from "../geometry/validity";
import { locate } from "../fem/sampling";
import type { Point } from "../geometry/vector";
import type { Mesh } from "../mesh/mesh";
import { suggest } from "../suggest";
import { formatNumber } from "../units";
import { conditionsOf } from "../boundaries/condition";
import { drivesOf } from "./drive";
import { methodOf } from "../studies/flow/methods";
import { segmentsOf, type Segment } from "./segments";
import { flowScales, type FlowScales } from "./scales";
import type { FlowCase } from "../studies/flow/schema";

/** In a closed domain, what enters and what leaves may differ by this fraction. */
const IMBALANCE = 1e-3;
/** Of Re and Wi. */
const LARGEST_NUMBER = 1e12;

function checkNames(input: FlowCase, rim: readonly Segment[]): void {
  const names = [...new Set(rim.map(({ boundary }) => boundary))];
  const check = (name: string, path: string): void => {
    if (!names.includes(name))
      throw new InputError(`the geometry has no boundary "${name}". ${suggest(name, names)}`, path);
  };
  for (const name of Object.keys(input.boundaries)) check(name, `boundaries.${name}`);
  for (const [name, measure] of Object.entries(input.measure))
    if (measure.kind === "force") check(measure.boundary, `measure.${name}.boundary`);
}

function checkWayOut(input: FlowCase, rim: readonly Segment[]): void {
  const drives = drivesOf(input, rim, conditionsOf(input));
  const through = Math.max(...drives.map(({ entering, leaving }) => Math.max(entering, leaving)));
  for (const { entering, leaving, pressures } of drives) {
    if (pressures.length > 0 || Math.abs(entering - leaving) <= IMBALANCE * through) continue;
    const problem = entering > leaving ? "fluid enters but has no way out" : "fluid is drawn out but has no way in";
    throw new InputError(`${problem}. Make one boundary an outlet, of type "outflow" or "pressure".`, "boundaries");
  }
}

function checkNumbers({ reynolds, weissenberg }: FlowScales): void {
  for (const [name, value] of Object.entries({ Reynolds: reynolds, Weissenberg: weissenberg })) {
    if (value <= LARGEST_NUMBER) continue;
    const problem = `the ${name} number is ${formatNumber(value, 2)}, far beyond any laminar flow.`;
    throw new InputError(`${problem} Check that all numbers of the case are in the same units.`, "fluid");
  }
}

/** Throws an `InputError` for a mistake that the schema cannot see. It needs no mesh, so it can follow each edit. */
export function checkCase(input: FlowCase, importedMesh?: Mesh): void {
  if (!("meshFile" in input.geometry)) requireValid(input.geometry, input.axisymmetric);
  const rim = segmentsOf(input.geometry, importedMesh);
  if (rim.length > 0) {
    checkNames(input, rim);
    checkWayOut(input, rim);
    checkNumbers(flowScales(input, importedMesh));
  }
  if (input.estimateError && input.time && !input.time.step)
    throw new InputError(
      "an error estimate compares three meshes at one time step, so give time.step.",
      "estimateError",
    );
  methodOf(input);
}

/** Refuses a measure that points outside the fluid, before any time is spent on solving. */
export function checkMeasures({ measure: measures }: FlowCase, mesh: Mesh): void {
  for (const [name, measure] of Object.entries(measures))
    for (const key of ["at", "from", "to"]) {
      const point = (measure as Record<string, unknown>)[key] as Point | undefined;
      const isSegment = measure.kind === "minimum" || measure.kind === "maximum";
      if (point && !isSegment && !locate(mesh, ...point))
        throw new InputError(`the point (${point.join(", ")}) lies outside the fluid.`, `measure.${name}.${key}`);
    }
}
