import { unknownCount } from "../fem/discretisation";
import { liftOf } from "../fem/forms/weak-form";
import { satelliteCount } from "../fem/split-jacobian";
import { InputError } from "../errors";
import { predictMemory, requireMemory } from "../linalg/sparse-lu";
import { cellCount, type Mesh } from "../mesh/mesh";
import { invalidCells, meshQuality } from "../mesh/quality";
import type { RunContext } from "../study";
import { checkMeasuredPoints } from "../measures";
import { meshOfProblem, sketchOfProblem } from "../problem/meshing";
import type { FlowModel } from "./model";
import { profiler } from "./profiler";

/** A mesh with fewer cells is too crude to show the way to a finer one. */
const LEAST_CELLS = 120;
/** On a mesh with more cells, the flow on one three times as coarse is near enough to start from. */
const WELL_RESOLVED_CELLS = 10_000;
/** Slender meshes need less memory than predicted, so only a prediction this far over the limit is refused unseen. */
const PREDICTION_MARGIN = 2;

/** The mesh of a case, once it is known that a flow can be solved and measured on it. */
export function checkedMesh({ problem, form }: FlowModel, { memoryLimit }: RunContext): Mesh {
  const mesh = profiler.time("meshing", () => meshOfProblem(problem));
  const [unknowns, cells] = [unknownCount(mesh, form), cellCount(mesh)];
  // A split Jacobian takes no more for each unknown than that of a Newtonian flow.
  const bytes = predictMemory(unknowns, satelliteCount(form) > 0 ? Infinity : cells);
  if (bytes > PREDICTION_MARGIN * Math.min(memoryLimit ?? Infinity, 2 ** 32))
    requireMemory(unknowns, cells, bytes, memoryLimit);
  const invalid = invalidCells(meshQuality(mesh)).length;
  if (invalid > 0)
    throw new InputError(`${invalid} of its cells are folded or flat, so no flow can be solved on it.`, "mesh");
  if (!liftOf(form)) checkMeasuredPoints(problem.input, mesh);
  return mesh;
}

/** Coarser meshes of the same family, coarsest first, on which continuation is cheap. */
export function coarserMeshes({ problem, pieces }: FlowModel, mesh: Mesh): Mesh[] {
  const isSketched = !problem.meshes && pieces.some(({ leastSketchCells }) => leastSketchCells);
  const least = Math.max(
    ...pieces.map(({ leastCells = LEAST_CELLS, leastSketchCells = leastCells }) =>
      isSketched ? leastSketchCells : leastCells,
    ),
  );
  const meshes: Mesh[] = [];
  const first = cellCount(mesh) > WELL_RESOLVED_CELLS && !isSketched ? 3 : 2;
  for (let coarsening = first, finer = mesh; cellCount(finer) > 2.5 * least; coarsening *= 2) {
    const coarser = profiler.time("meshing", () => (isSketched ? sketchOfProblem : meshOfProblem)(problem, coarsening));
    const cells = cellCount(coarser);
    if (cells < least || cells > 0.6 * cellCount(finer) || invalidCells(meshQuality(coarser)).length > 0) break;
    meshes.unshift((finer = coarser));
  }
  return meshes;
}
