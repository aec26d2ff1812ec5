import { InputError } from "../errors";
import { requireValid } from "../geometry/validity";
import type { Mesh } from "../mesh/mesh";
import { suggest } from "../suggest";
import { formatNumber } from "../units";
import type { FlowCase } from "./case";
import { flowProblem, type FlowProblem } from "./problem";

/** In a closed domain, what enters and what leaves may differ by this fraction. */
const IMBALANCE = 1e-3;
/** Of Re and Wi. */
const LARGEST_NUMBER = 1e12;

/** Any name passes while a mesh file has not been read. */
export function requireBoundary({ boundaries }: FlowProblem, name: string, path: string): void {
  if (boundaries.size > 0 && !boundaries.has(name))
    throw new InputError(`the geometry has no boundary "${name}". ${suggest(name, [...boundaries.keys()])}`, path);
}

function checkWayOut({ drives }: FlowProblem): void {
  const through = Math.max(...drives.map(({ entering, leaving }) => Math.max(entering, leaving)));
  for (const { entering, leaving, pressures } of drives) {
    if (pressures.size > 0 || Math.abs(entering - leaving) <= IMBALANCE * through) continue;
    const problem = entering > leaving ? "fluid enters but has no way out" : "fluid is drawn out but has no way in";
    throw new InputError(`${problem}. Make one boundary an outlet, of type "outflow" or "pressure".`, "boundaries");
  }
}

function checkNumbers({ scales: { reynolds, weissenberg } }: FlowProblem): void {
  for (const [name, value] of Object.entries({ Reynolds: reynolds, Weissenberg: weissenberg })) {
    if (value <= LARGEST_NUMBER) continue;
    const problem = `the ${name} number is ${formatNumber(value, 2)}, far beyond any laminar flow.`;
    throw new InputError(`${problem} Check that all numbers of the case are in the same units.`, "fluid");
  }
}

/** The problem of a case, or an `InputError` for a mistake that the schema cannot see. */
export function checkedProblem(input: FlowCase, importedMesh?: Mesh): FlowProblem {
  if (!("meshFile" in input.geometry)) requireValid(input.geometry, input.axisymmetric);
  const problem = flowProblem(input, importedMesh);
  for (const name of Object.keys(input.boundaries)) requireBoundary(problem, name, `boundaries.${name}`);
  checkWayOut(problem);
  checkNumbers(problem);
  return problem;
}
