import { nodeCount, type Mesh } from "../mesh/mesh";
import { batches, withPasses } from "../mesh/passes";
import { ELEMENTS, tabulateAll } from "../mesh/elements";

export interface Gradient {
  x: Float64Array;
  y: Float64Array;
}

/** The gradient of a quadratic field at the nodes: the mean of what the cells that meet there say. */
export const nodalGradient = (mesh: Mesh, values: Float64Array): Gradient =>
  withPasses(({ kernels, put, reals }) => {
    const count = nodeCount(mesh);
    const [points, field, sums] = [mesh.points, values, new Float64Array(3 * count)].map(put);
    for (const { shape, nodes, quadratic } of ELEMENTS) {
      const tables = put(tabulateAll(quadratic, nodes));
      for (const batch of batches(mesh[shape], nodes.length, put))
        kernels.addGradient(points, field, tables, sums, ...batch);
    }
    kernels.averageGradient(sums);
    return { x: reals(sums).slice(0, count), y: reals(sums).slice(count, 2 * count) };
  });
