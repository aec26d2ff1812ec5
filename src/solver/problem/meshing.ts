import { templateOf } from "../geometry/templates";
import { generateMesh } from "../mesh/generate";
import type { Mesh } from "../mesh/mesh";
import { hasConstantViscosity } from "../rheology/constitution";
import type { FlowProblem } from "./problem";

/** The mesh follows the Reynolds number in steps, so that a small change of a parameter leaves it as it is. */
const roundedReynolds = (reynolds: number): number =>
  reynolds < 0.5 ? 0 : 2 ** (Math.round(2 * Math.log2(reynolds)) / 2);

/** The latest meshes. Whatever is cached against a mesh, such as the analysis of its matrix, lives as long. */
const recent = new Map<string, Mesh>();
const MESHES_KEPT = 6;

/** The mesh that a case's settings give before anything is known of its flow, with cells larger by `coarsening`. */
export function defaultMesh(problem: FlowProblem, coarsening: number): Mesh {
  const { input, fluid, scales, boundaries, condition, importedMesh } = problem;
  const { geometry } = input;
  const { heights = 1 } = "template" in geometry ? templateOf(geometry).scale(geometry, "") : {};
  const request = {
    geometry,
    settings: input.mesh,
    axisymmetric: input.axisymmetric,
    hints: {
      elastic: fluid.modes.length > 0,
      reynolds: roundedReynolds(scales.reynolds / heights),
      thinning: !hasConstantViscosity(fluid),
      walls: [...boundaries.keys()].filter((name) => condition(name).isSolid),
    },
    coarsening,
  };
  if ("meshFile" in geometry) return generateMesh({ ...request, importedMesh });

  const key = JSON.stringify(request);
  const mesh = recent.get(key) ?? generateMesh(request);
  recent.delete(key);
  recent.set(key, mesh);
  if (recent.size > MESHES_KEPT) recent.delete([...recent.keys()][0]);
  return mesh;
}

export { meshOfCase } from "../studies/flow/resolve";

/** The mesh of a problem, or one of the same family whose cells are larger by `coarsening`. */
export function meshOfProblem(problem: FlowProblem, coarsening = 1): Mesh {
  const whole = coarsening * problem.coarsening;
  return problem.meshes?.(whole) ?? defaultMesh(problem, whole);
}
