// Whatever takes time in proportion to the cells is done here, so that the window stays quick with any mesh.
import { createBirpc } from "birpc";
import { ellipticGrid } from "../../../solver/mesh/elliptic/grid";
import type { Point } from "../../../solver/geometry/vector";
import { cellNodes, type Mesh } from "../../../solver/mesh/mesh";
import { invalidCells, meshQuality, meshQuantities, type MeshQuality } from "../../../solver/mesh/quality";
import type { Quantity } from "../../../solver/result";
import { histogram, type Measure } from "../grades";
import { paint, type PaintRequest } from "./paint";

export interface Survey {
  quantities: Record<string, Quantity>;
  histograms: Record<Measure, number[]>;
  /** A corner of each of the first invalid cells, which may be too small to see. */
  invalid: Point[];
}

const MOST_MARKED = 100;

let loaded: { mesh: Mesh; quality: MeshQuality } | undefined;

function load(mesh: Mesh): Survey {
  const quality = meshQuality(mesh);
  loaded = { mesh, quality };
  return {
    quantities: meshQuantities(mesh, quality),
    histograms: { jacobian: histogram(quality.jacobian, "jacobian"), angle: histogram(quality.angle, "angle") },
    invalid: invalidCells(quality)
      .slice(0, MOST_MARKED)
      .map((cell) => cellNodes(mesh, cell)[0])
      .map((node) => [mesh.points[2 * node], mesh.points[2 * node + 1]]),
  };
}

const jobs = {
  load,
  paint: (request: PaintRequest): ImageBitmap | undefined => loaded && paint(loaded.mesh, loaded.quality, request),
  ellipticGrid,
};

export type MeshJobs = typeof jobs;

createBirpc(jobs, {
  post: (message) => self.postMessage(message),
  on: (receive) => self.addEventListener("message", ({ data }) => receive(data)),
});
