import { cellNodes, nodeCount, TRIANGLE_NODES, type Mesh } from "./mesh";
import { meshQuality } from "./quality";

const EQUILATERAL_AREA = Math.sqrt(3) / 4;

/** At each node, the mean of a value of the cells round it. */
export function meanOverCells(mesh: Mesh, ofCells: Float64Array): Float64Array {
  const [sums, counts] = [new Float64Array(nodeCount(mesh)), new Int32Array(nodeCount(mesh))];
  ofCells.forEach((value, cell) => {
    for (const node of cellNodes(mesh, cell)) {
      sums[node] += value;
      counts[node]++;
    }
  });
  return sums.map((sum, node) => sum / counts[node]);
}

/** At each node, the side that the cells round it would have if they were regular and of the same area. */
export function nodeSizes(mesh: Mesh): Float64Array {
  const sides = meshQuality(mesh).area.map((area, cell) =>
    Math.sqrt(cellNodes(mesh, cell).length === TRIANGLE_NODES ? area / EQUILATERAL_AREA : area),
  );
  return meanOverCells(mesh, sides);
}
