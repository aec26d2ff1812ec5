import { templateOf } from "../geometry/templates";
import { generateMesh } from "../mesh/generate";
import type { Mesh } from "../mesh/mesh";
import { RESOLUTION_SCALES } from "../mesh/sizing";
import { hasConstantViscosity } from "../rheology/constitution";
import type { FlowProblem } from "./problem";
import { throatScales } from "./throat";

/** The mesh follows a dimensionless number in steps, so that a small change of a parameter leaves it as it is. */
const rounded = (number: number): number => (number < 0.5 ? 0 : 2 ** (Math.round(2 * Math.log2(number)) / 2));

function pecletOf(problem: FlowProblem): number {
  const {
    fluid,
    input: { thermal },
  } = problem;
  if (!thermal) return 0;
  const { velocity, length } = throatScales(problem);
  return rounded((fluid.density * thermal.heatCapacity * velocity.value * length.value) / thermal.conductivity);
}

/** At a high Péclet number the layer of temperature on a wall, L Pe^(−1/3), is thinner than a block's first cell. */
function thermalWallSize({ input: { mesh, geometry }, units }: FlowProblem, peclet: number): number | undefined {
  if (!("template" in geometry) || mesh.kind === "triangles") return undefined;
  const share = Math.max(0.002, 0.2 / Math.cbrt(peclet));
  return share < 0.025 ? share * units.length * RESOLUTION_SCALES[mesh.resolution] : undefined;
}

/** Beyond this in the throat, the stress of a polymer that does not thin outgrows the fine mesh's corner cells. */
const STRETCHED_WEISSENBERG = 2;

export function isStretched(problem: FlowProblem): boolean {
  const { fluid } = problem;
  if (fluid.modes.length === 0 || !hasConstantViscosity(fluid)) return false;
  return throatScales(problem).weissenberg > STRETCHED_WEISSENBERG;
}

/** The latest meshes. Whatever is cached against a mesh, such as the analysis of its matrix, lives as long. */
const recent = new Map<string, Mesh>();
const MESHES_KEPT = 6;

/** The mesh that a case's settings give before anything is known of its flow, with cells larger by `coarsening`. */
export function defaultMesh(problem: FlowProblem, coarsening: number, cornerShare?: number): Mesh {
  const { input, fluid, scales, boundaries, condition, importedMesh } = problem;
  const { geometry } = input;
  const { heights = 1 } = "template" in geometry ? templateOf(geometry).scale(geometry, "") : {};
  const peclet = pecletOf(problem);
  const request = {
    geometry,
    settings: { wallSize: thermalWallSize(problem, peclet), ...input.mesh },
    axisymmetric: input.axisymmetric,
    hints: {
      elastic: fluid.modes.length > 0,
      cornerShare,
      peclet,
      stretched: input.mesh.resolution === "fine" && isStretched(problem),
      reynolds: rounded(scales.reynolds / heights),
      thinning: !hasConstantViscosity(fluid) || input.thermal !== undefined,
      walls: [...boundaries.keys()].filter((name) => condition(name).isSolid),
      surfaces: [...boundaries.keys()].filter((name) => condition(name).isFree),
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

/** The mesh of a problem, or one of the same family whose cells are larger by `coarsening`. */
export function meshOfProblem(problem: FlowProblem, coarsening = 1): Mesh {
  const whole = coarsening * problem.coarsening;
  return problem.meshes?.(whole) ?? defaultMesh(problem, whole);
}

/** A coarser default mesh that keeps the problem's own size of cell at sharp corners. */
export const sketchOfProblem = (problem: FlowProblem, coarsening: number): Mesh =>
  defaultMesh(problem, coarsening * problem.coarsening, 1 / coarsening);
