import { transfer } from "../../fem/transfer";
import { splitCells } from "../../mesh/refine";
import { meshSchema } from "../../mesh/schema";
import type { FlowCase } from "../../problem/case";
import type { Result } from "../../result";
import { streamFunction } from "../../solution/stream-function";

/** The live preview's cells are this much larger than those of the normal mesh. */
export const PREVIEW_COARSENING = 3;

/** A preview shows the steady streamlines alone, by the engine, on the simplest mesh. */
export function previewCase(input: FlowCase): FlowCase {
  const { fluid } = input;
  return {
    ...input,
    fluid:
      fluid.model === "second-order"
        ? { model: "newtonian", density: fluid.density, viscosity: fluid.viscosity }
        : fluid,
    mesh: meshSchema.parse({}),
    method: { name: "newton" },
    time: undefined,
    measure: {},
  };
}

/**
 * The stream function of a quadratic velocity is cubic. On cells this large, a quadratic one undershoots beside the
 * walls, which bends the rings of an eddy. So it is found on cells of half the size.
 */
export function withFinerStreamlines(result: Result, axisymmetric: boolean): Result {
  const { mesh: coarse, fields } = result;
  if (!coarse || !fields?.streamFunction) return result;
  const mesh = splitCells(coarse);
  const [u, v] = transfer(coarse, [fields.u.values, fields.v.values], mesh);
  const values = { u, v, streamFunction: streamFunction(mesh, { u, v }, axisymmetric) };
  const finer = Object.entries(values).map(([name, own]) => [name, { ...fields[name], values: own }] as const);
  return { ...result, finer: { mesh, fields: Object.fromEntries(finer) } };
}
