import { InputError } from "../errors";
import { distanceTo } from "../geometry/curve";
import { encloses } from "../geometry/intersection";
import type { Geometry } from "../geometry/schema";
import { extentOf, shapeOf, toleranceOf, type Shape } from "../geometry/shape";
import { belowAxisMessage, requireValid } from "../geometry/validity";
import { blockMesh, uniformMesh } from "./blocks";
import { ellipticMesh } from "./elliptic/mesh";
import { boundingBox } from "../geometry/box";
import type { Mesh } from "./mesh";
import { splitCells } from "./refine";
import type { MeshSettings, Refinement } from "./schema";
import { sizingOf, type FlowHints } from "./sizing";
import { triangleMesh } from "./triangles";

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

function importedMeshOf(file: string, { importedMesh, axisymmetric, coarsening = 1 }: MeshRequest): Mesh {
  if (!importedMesh) throw new InputError(`"${file}" has not been read.`, "geometry.meshFile");
  const { points } = importedMesh;
  const lowest = -1e-9 * extentOf(boundingBox(points));
  const below = axisymmetric ? points.findIndex((value, k) => k % 2 === 1 && value < lowest) : -1;
  if (below > 0) throw new InputError(belowAxisMessage([points[below - 1], points[below]]), "geometry.meshFile");
  let mesh = importedMesh;
  for (let size = 1; size > Math.SQRT2 * coarsening; size /= 2) mesh = splitCells(mesh);
  return mesh;
}

/** Smaller cells would be lost in the rounding of their coordinates. */
function requireSizesAbove(smallest: number, settings: MeshSettings): void {
  const sizes = [
    ...(["cornerSize", "wallSize"] as const).map((field) => ({ field, size: settings[field] })),
    ...(settings.refinements ?? []).map(({ size }, k) => ({ field: `refinements[${k}].size`, size })),
  ];
  for (const { field, size = Infinity } of sizes)
    if (size < smallest)
      throw new InputError(`is too small for this shape; the least is ${smallest.toPrecision(2)}.`, `mesh.${field}`);
}

function reachesFluid({ at, size, radius }: Refinement, { loops }: Shape): boolean {
  const inside = loops.every((loop, k) => encloses(loop, at) === (k === 0));
  return inside || loops.flat().some((edge) => distanceTo(edge, at) <= radius + size);
}

export function generateMesh(request: MeshRequest): Mesh {
  const { geometry, settings, axisymmetric, hints = {}, coarsening = 1 } = request;
  if ("meshFile" in geometry) return importedMeshOf(geometry.meshFile, request);
  requireValid(geometry, axisymmetric);
  const shape = shapeOf(geometry);
  requireSizesAbove(toleranceOf(shape), settings);

  const { cells, kind = "template" in geometry || cells ? "blocks" : "triangles" } = settings;
  if (cells && kind !== "blocks")
    throw new InputError(`gives quadrilaterals, but mesh.kind is "${kind}". Leave one of them out.`, "mesh.cells");
  if (cells) return uniformMesh(geometry, cells, coarsening);
  if (kind === "elliptic") return ellipticMesh({ geometry, settings, coarsening });
  const refinements = settings.refinements?.filter((refinement) => reachesFluid(refinement, shape));
  const sizing = sizingOf({ ...settings, refinements }, hints, coarsening);
  if (kind === "triangles") return triangleMesh(shape, sizing, settings.kind === undefined);
  if ("template" in geometry) return blockMesh(geometry, sizing);
  throw new InputError('blocks fit only the templates. Leave the kind out, or choose "triangles".', "mesh.kind");
}
