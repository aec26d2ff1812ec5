// Cases that differ from a solved one in a few numbers.
import { drawnMesh } from "../equations/restart";
import { InputError } from "../errors";
import { MeshMotion } from "../fem/mesh-motion";
import { shapeOf } from "../geometry/shape";
import type { Mesh } from "../mesh/mesh";
import { meshQuality } from "../mesh/quality";
import type { FlowCase } from "../problem/case";
import { checkedProblem } from "../problem/check";
import { defaultMesh } from "../problem/meshing";
import type { FlowProblem } from "../problem/problem";
import type { Result } from "../result";
import type { CaseNumbers, RunContext } from "../study";

export type Numbers = Readonly<Record<string, number>>;

/** A moved mesh is given up when a cell has lost this much of its quality. */
const WORST_DISTORTION = 0.5;

export function numbersOf({ numbers }: RunContext): CaseNumbers {
  if (!numbers) throw new Error("This analysis must be run through runCase.");
  return numbers;
}

/** Refuses a path that leads to no number of the case, as a fault of the field that holds it. */
export function requireNumber(context: RunContext, path: string, probe: number, field: string): void {
  try {
    numbersOf(context).varied({ [path]: probe });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (error.path === "parameter") throw new InputError(error.problem, field);
  }
}

/** The problem with some numbers replaced. An `InputError` says why there is none. */
export function variedProblem(problem: FlowProblem, context: RunContext, numbers: Numbers): FlowProblem {
  const input = numbersOf(context).varied(numbers) as FlowCase;
  return { ...checkedProblem(input, problem.importedMesh), team: problem.team };
}

/** The problem without the analyses that only add to what is known of one solution. */
export const plain = (problem: FlowProblem): FlowProblem => ({
  ...problem,
  input: { ...problem.input, estimateError: false, accuracy: undefined, sensitivities: undefined },
});

/** The problem on a given mesh. Continuation may still find its way on the usual coarser ones. */
export const onMesh = (problem: FlowProblem, mesh: Mesh): FlowProblem => ({
  ...problem,
  meshes: (coarsening) => (coarsening > problem.coarsening ? defaultMesh(problem, coarsening) : mesh),
});

/** Gives the mesh of a result, moved to the shape of a neighbouring problem, if it can go there. */
export type Carrier = (neighbour: FlowProblem) => Mesh | undefined;

export function carrierOf({ input: { geometry } }: FlowProblem, result: Result, { memoryLimit }: RunContext): Carrier {
  const mesh = drawnMesh(result);
  if (!mesh || "meshFile" in geometry) return () => mesh;
  const motion = new MeshMotion(mesh, shapeOf(geometry), { memoryLimit });
  let quality: Float64Array | undefined;
  return ({ input }) => {
    const moved = "meshFile" in input.geometry ? undefined : motion.to(shapeOf(input.geometry));
    if (!moved || moved === mesh) return moved;
    const before = (quality ??= meshQuality(mesh).jacobian);
    return meshQuality(moved).jacobian.every((now, cell) => now > WORST_DISTORTION * before[cell]) ? moved : undefined;
  };
}
