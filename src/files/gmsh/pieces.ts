// Surfaces that were meshed apart look like one, but no fluid passes between them.
import { pointText } from "../../solver/geometry/validity";
import { QUAD_NODES, TRIANGLE_NODES, type Mesh } from "../../solver/mesh/mesh";
import { counted } from "../import/naming";

/** One node of each set of cells that hang together by their sides, found by union and find on the sides' middles. */
function piecesOf({ points, quads, triangles }: Mesh): number[] {
  const parents = new Int32Array(points.length / 2).map((_, node) => node);
  function rootOf(node: number): number {
    while (parents[node] !== node) node = parents[node] = parents[parents[node]];
    return node;
  }
  const kinds = [
    { cells: quads, nodes: QUAD_NODES, corners: 4 },
    { cells: triangles, nodes: TRIANGLE_NODES, corners: 3 },
  ];
  const middles: number[] = [];
  for (const { cells, nodes, corners } of kinds)
    for (let at = corners; at < cells.length; at += nodes) {
      middles.push(cells[at]);
      for (let k = 1; k < corners; k++) parents[rootOf(cells[at + k])] = rootOf(cells[at]);
    }
  return [...new Set(middles.map(rootOf))];
}

/** The edges of the boundary that lie on another. */
function slitCount({ boundaries, points }: Mesh): number {
  const middles = new Set<string>();
  let slits = 0;
  for (const { edges } of boundaries)
    for (let at = 2; at < edges.length; at += 3) {
      const place = [0, 1].map((axis) => points[2 * edges[at] + axis].toPrecision(9)).join();
      if (middles.has(place)) slits++;
      middles.add(place);
    }
  return slits;
}

export function reportPieces(mesh: Mesh, report: string[]): void {
  const [pieces, slits] = [piecesOf(mesh), slitCount(mesh)];
  if (pieces.length > 1) {
    const places = pieces.slice(0, 3).map((node) => pointText([mesh.points[2 * node], mesh.points[2 * node + 1]]));
    report.push(
      `The mesh is in ${pieces.length} separate pieces, as at ${places.join(" and ")}, and no fluid passes between them. ` +
        "If they touch or overlap, join them in Gmsh with BooleanFragments, or cut a body out with BooleanDifference.",
    );
  }
  if (slits > 0)
    report.push(`Cells touch without sharing nodes along ${counted(slits, "edge")}, so a wall parts them there.`);
}
