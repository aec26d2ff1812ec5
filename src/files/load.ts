// Opens whatever the user points at: a case or a project, told apart by what is in the file.
import { isUtf8 } from "node:buffer";
import { dirname, resolve } from "node:path";
import { valueAtPath } from "../solver/case/paths";
import { InputError } from "../solver/errors";
import { readCaseFile } from "./case-file";
import { readBytes } from "./disk";
import { isStale, newProject, type Project } from "./project/project";

export interface Loaded {
  kind: "case" | "project";
  project: Project;
  warnings: string[];
}

/** A project with a damaged start has no signature, and a case saved under the wrong name still opens. */
function isProject(bytes: Uint8Array, fileName: string): boolean {
  const signatureAt = Buffer.from(bytes.subarray(0, 1e6)).indexOf("PK\x03\x04");
  return signatureAt === 0 || (signatureAt > 0 && /\.vena$/i.test(fileName));
}

/** Nothing in a file tells one old code page from another. UTF-16 is known by its zero bytes. */
const encodingDoubts = (bytes: Uint8Array): string[] =>
  isUtf8(bytes) || bytes.includes(0)
    ? []
    : ["The case is not in UTF-8, so it was read as Western European text. If names look wrong, save it as UTF-8."];

export async function loadBytes(bytes: Uint8Array, fileName: string): Promise<Loaded> {
  if (!isProject(bytes, fileName))
    return { kind: "case", project: newProject(readCaseFile(bytes, fileName)), warnings: encodingDoubts(bytes) };
  const { readProject } = await import("./project/read");
  return { kind: "project", ...readProject(bytes, fileName) };
}

/** The file that a case needs and its project does not hold. */
export function missingMeshFile({ case: input, importedMesh }: Project): string | undefined {
  const name = valueAtPath(input, ["geometry", "meshFile"]);
  return typeof name === "string" && !importedMesh ? name : undefined;
}

/** Reads the mesh that a case file names. Only a case may name a file: a project holds its mesh or has none. */
export async function withMeshFile(loaded: Loaded, casePath: string): Promise<Loaded> {
  const name = missingMeshFile(loaded.project);
  if (loaded.kind !== "case" || name === undefined) return loaded;
  const path = resolve(dirname(casePath), name.replaceAll("\\", "/"));
  const { readGmsh } = await import("./gmsh/read");
  const { meshFileGeometrySchema } = await import("../solver/geometry/schema");
  // A fault in these fields is reported when the case is parsed.
  const choices = meshFileGeometrySchema.safeParse(loaded.project.case.geometry).data;
  try {
    const { mesh, report } = readGmsh(await readBytes(path), path, choices);
    return {
      ...loaded,
      project: { ...loaded.project, importedMesh: mesh },
      warnings: [...loaded.warnings, ...report],
    };
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, "geometry.meshFile") : error;
  }
}

export const loadFile = async (path: string): Promise<Loaded> =>
  withMeshFile(await loadBytes(await readBytes(path), path), path);

/** What to say of a stored result before it is used. */
export function cautions({ project, warnings }: Loaded): string[] {
  const { part } = project;
  if (part) return [...warnings, `This is part ${part.number} of ${part.count} of a sweep.`];
  return isStale(project)
    ? [...warnings, "The result is stale: it is not that of the case as it now stands."]
    : warnings;
}
