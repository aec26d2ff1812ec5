import { generateMesh } from "../mesh/generate";
import type { Mesh } from "../mesh/mesh";
import { hasConstantViscosity } from "../rheology/constitution";
import { METHODS } from "../studies/flow/methods";
import { flowProblem, type FlowProblem } from "./problem";
import { segmentsOf } from "./segments";
import type { FlowCase } from "../studies/flow/schema";

/** The mesh follows the Reynolds number in steps, so that a small change of a parameter leaves it as it is. */
const roundedReynolds = (reynolds: number): number =>
  reynolds < 0.5 ? 0 : 2 ** (Math.round(2 * Math.log2(reynolds)) / 2);

/** The latest meshes. Whatever is cached against a mesh, such as the analysis of its matrix, lives as long. */
const recent = new Map<string, Mesh>();
const MESHES_KEPT = 6;

/** The mesh of a problem, or one of the same family whose cells are larger by `coarsening`. */
export function meshOfProblem(problem: FlowProblem, coarsening = 1): Mesh {
  const { input, fluid, scales, condition, importedMesh } = problem;
  const names = new Set(segmentsOf(input.geometry, importedMesh).map(({ boundary }) => boundary));
  // A step's Reynolds number is on twice its narrow height, and the hint on that height itself.
  const isStep = "template" in input.geometry && input.geometry.template === "step";
  const request = {
    geometry: input.geometry,
    settings: input.mesh,
    axisymmetric: input.axisymmetric,
    hints: {
      elastic: fluid.modes.length > 0,
      reynolds: roundedReynolds(scales.reynolds / (isStep ? 2 : 1)),
      thinning: !hasConstantViscosity(fluid),
      walls: [...names].filter((name) => condition(name).type === "wall"),
    },
    coarsening: coarsening * problem.coarsening,
  };
  if ("meshFile" in input.geometry) return generateMesh({ ...request, importedMesh });

  const key = JSON.stringify(request);
  const mesh = recent.get(key) ?? generateMesh(request);
  recent.delete(key);
  recent.set(key, mesh);
  if (recent.size > MESHES_KEPT) recent.delete([...recent.keys()][0]);
  return mesh;
}

/** The mesh on which a case would be solved. */
export function meshOfCase(input: FlowCase, importedMesh?: Mesh): Mesh {
  const problem = flowProblem(input, importedMesh);
  const method = METHODS[input.method.name];
  return method.mesh && !method.unsupported(input) ? method.mesh(problem, input.method) : meshOfProblem(problem);
}
