import type { Mesh } from "../../mesh/mesh";
import { constitution, type Constitution } from "../../rheology/constitution";
import { conditionsOf, type Conditions } from "./conditions";
import { flowScales, type FlowScales } from "./scales";
import type { FlowCase } from "./schema";

/** A checked case, with what every method needs of it. */
export interface FlowProblem {
  input: FlowCase;
  fluid: Constitution;
  condition: Conditions;
  scales: FlowScales;
  importedMesh?: Mesh;
  /** Multiplies every cell size. The error estimate and the live preview set it; otherwise it is 1. */
  coarsening: number;
}

export const flowProblem = (input: FlowCase, importedMesh?: Mesh, coarsening = 1): FlowProblem => ({
  input,
  fluid: constitution(input.fluid),
  condition: conditionsOf(input),
  scales: flowScales(input, importedMesh),
  importedMesh,
  coarsening,
});
