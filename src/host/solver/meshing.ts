import { parseCase } from "../../solver/case/parse";
import { InputError } from "../../solver/errors";
import type { Mesh } from "../../solver/mesh/mesh";
import { meshOfCase } from "../../solver/studies/flow/resolve";
import type { FlowCase } from "../../solver/studies/flow/schema";
import type { Problem } from "../api";

export async function meshOf({ case: raw, importedMesh }: Problem): Promise<Mesh> {
  const { input } = await parseCase(raw);
  if (input.study !== "flow")
    throw new InputError(`only a flow case has a mesh, and this is "${input.study}".`, "study");
  return meshOfCase(input as FlowCase, importedMesh);
}
