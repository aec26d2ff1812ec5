import { InputError } from "../errors";
import type { Geometry } from "../geometry/schema";
import { blockMesh, uniformMesh } from "./blocks";
import { ellipticMesh } from "./elliptic/mesh";
import type { Mesh } from "./mesh";
import { splitCells } from "./refine";
import type { MeshSettings } from "./schema";
import { sizingOf, type FlowHints } from "./sizing";

export interface MeshRequest {
  geometry: Geometry;
  settings: MeshSettings;
  /** The mesh that `geometry.meshFile` names. */
  importedMesh?: Mesh;
  axisymmetric?: boolean;
  hints?: FlowHints;
  /**
   * Multiplies the size of every cell. Block meshes at 2, 1, 1/2, 1/4 are nested. An imported mesh cannot be
   * coarsened, and is split once for each halving.
   */
  coarsening?: number;
}

function importedMeshOf(file: string, { importedMesh, coarsening = 1 }: MeshRequest): Mesh {
  if (!importedMesh) throw new InputError(`"${file}" has not been read.`, "geometry.meshFile");
  let mesh = importedMesh;
  for (let size = 1; size > Math.SQRT2 * coarsening; size /= 2) mesh = splitCells(mesh);
  return mesh;
}

export function generateMesh(request: MeshRequest): Mesh {
  const { geometry, settings, hints = {}, coarsening = 1 } = request;
  if ("meshFile" in geometry) return importedMeshOf(geometry.meshFile, request);
  if (settings.cells) return uniformMesh(geometry, settings.cells, coarsening);
  if (settings.kind === "elliptic") return ellipticMesh({ geometry, settings, coarsening });
  if ("template" in geometry) return blockMesh(geometry, sizingOf(settings, hints, coarsening));
  throw new InputError("blocks need a template.", "mesh.kind");
}
