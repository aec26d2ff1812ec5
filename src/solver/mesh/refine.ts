import { ELEMENTS, tabulate, type Element } from "./elements";
import type { Point } from "../geometry/vector";
import { cellCount, EDGE_NODES, nodeCount, type Mesh } from "./mesh";
import { quadraticMesh } from "./quadratic";
import { refuseIfTooMany } from "./sizing";

/** The corners of the four children, as nodes of their parent. */
// prettier-ignore
const CHILDREN = {
  quads: [[0, 4, 8, 7], [4, 1, 5, 8], [8, 5, 2, 6], [7, 8, 6, 3]],
  triangles: [[0, 3, 5], [3, 1, 4], [5, 4, 2], [3, 4, 5]],
};

function childCorners(mesh: Mesh, { shape, nodes }: Element): Int32Array {
  const slots = CHILDREN[shape].flat();
  const corners = new Int32Array((mesh[shape].length / nodes.length) * slots.length);
  return corners.map((_, k) => mesh[shape][Math.floor(k / slots.length) * nodes.length + slots[k % slots.length]]);
}

/** Moves the nodes of the children to where their parent's map puts them. */
function followParents(parents: Mesh, children: Mesh, { shape, nodes, linear, quadratic }: Element): void {
  const weights = CHILDREN[shape].flatMap((corners) =>
    nodes.map((node) => {
      const shares = tabulate(linear, node);
      const along = (k: number): number => corners.reduce((sum, corner, c) => sum + shares[c] * nodes[corner][k], 0);
      return tabulate(quadratic, [along(0), along(1)] satisfies Point);
    }),
  );
  children[shape].forEach((node, slot) => {
    if (node < children.vertexCount) return;
    const [parent, weight] = [Math.floor(slot / weights.length) * nodes.length, weights[slot % weights.length]];
    for (let k = 0; k < 2; k++) {
      // Relative to a corner, so that a node on a line along an axis stays exactly on it.
      const origin = parents.points[2 * parents[shape][parent] + k];
      let offset = 0;
      for (let n = 1; n < nodes.length; n++)
        offset += weight[n] * (parents.points[2 * parents[shape][parent + n] + k] - origin);
      children.points[2 * node + k] = origin + offset;
    }
  });
}

/** Divides every cell into four that cover exactly the same curved region. The old nodes are the new vertices. */
export function splitCells(mesh: Mesh): Mesh {
  refuseIfTooMany(4 * cellCount(mesh));
  const boundaryOfMiddle = new Array<string | undefined>(nodeCount(mesh));
  for (const { name, edges } of mesh.boundaries)
    for (let at = 0; at < edges.length; at += EDGE_NODES) boundaryOfMiddle[edges[at + 2]] = name;
  const [quads, triangles] = ELEMENTS.map((element) => childCorners(mesh, element));
  const boundaryOf = (a: number, b: number): string => boundaryOfMiddle[a] ?? boundaryOfMiddle[b] ?? "wall";
  const children = quadraticMesh({ vertices: mesh.points, quads, triangles, boundaryOf });
  for (const element of ELEMENTS) followParents(mesh, children, element);
  return children;
}
