import { ANALYSES } from "../../analyses";
import { checkMeasures } from "../../measures";
import type { Mesh } from "../../mesh/mesh";
import { PHYSICS } from "../../physics";
import type { FlowCase } from "../../problem/case";
import { checkedProblem } from "../../problem/check";
import { meshOfProblem } from "../../problem/meshing";
import { flowProblem, type FlowProblem } from "../../problem/problem";
import { methodOf, METHODS } from "./methods";

/** The problem of a case, or an `InputError` for a mistake that the schema cannot see. It can follow each edit. */
export function resolveCase(input: FlowCase, importedMesh?: Mesh): FlowProblem {
  const problem = checkedProblem(input, importedMesh);
  for (const { check } of PHYSICS) check?.(problem);
  checkMeasures(problem);
  for (const analysis of ANALYSES) if (analysis.isAsked(input)) analysis.check?.(problem);
  methodOf(input);
  return problem;
}

/** The mesh on which a case would be solved. */
export function meshOfCase(input: FlowCase, importedMesh?: Mesh): Mesh {
  const problem = flowProblem(input, importedMesh);
  const method = METHODS[input.method.name];
  return method.mesh && !method.unsupported(input) ? method.mesh(problem, input.method) : meshOfProblem(problem);
}
