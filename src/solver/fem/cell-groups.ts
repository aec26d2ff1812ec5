import { nodeCount, type Mesh } from "../mesh/mesh";
import { ELEMENTS, type Element } from "../mesh/elements";
import { cellPrograms, type CellPrograms } from "./forms/compile";
import { BATCH } from "./forms/program";
import type { WeakForm } from "./forms/weak-form";
import type { BoundaryEdge } from "./boundary";

/** Cells of one shape, with the programs of their integral. */
export interface CellGroup {
  cells: Int32Array;
  nodesPerCell: number;
  onEdge: boolean;
  programs: CellPrograms;
}

/** A run of the cells of one group. */
interface Chunk {
  group: number;
  from: number;
  to: number;
}

const CHUNK_CELLS = 8 * BATCH;
const COLOUR_BITS = 31;

/** Triangles come in the order in which refinement made them; from left to right, neighbours share a chunk. */
function leftToRight({ points, triangles }: Mesh): Int32Array {
  const sorted = new Int32Array(triangles.length);
  const order = Array.from({ length: triangles.length / 6 }, (_, cell) => 6 * cell);
  order.sort((a, b) => points[2 * triangles[a]] - points[2 * triangles[b]]);
  order.forEach((at, cell) => sorted.set(triangles.subarray(at, at + 6), 6 * cell));
  return sorted;
}

/** The cells of one shape that touch the edges, each turned so that its edge is its first side. */
function cellsAlong(mesh: Mesh, element: Element, edges: readonly BoundaryEdge[]): Int32Array {
  const isWanted = new Uint8Array(nodeCount(mesh));
  for (const { nodes } of edges) isWanted[nodes[2]] = 1;
  const corners = element.linear.size;
  const turned: number[] = [];
  const cells = mesh[element.shape];
  const size = element.nodes.length;
  for (let at = 0; edges.length > 0 && at < cells.length; at += size)
    for (let side = 0; side < corners; side++)
      for (let k = 0; isWanted[cells[at + corners + side]] && k < size; k++)
        turned.push(cells[at + (k < 2 * corners ? k - (k % corners) + ((k + side) % corners) : k)]);
  return Int32Array.from(turned);
}

/** Where each of a form's edge integrals applies. */
export type NamedEdges = Readonly<Record<string, readonly BoundaryEdge[]>>;

/** The integrals of a form: over the cells of each shape, and along the given edges. */
export function cellGroups(mesh: Mesh, form: WeakForm, edges: NamedEdges): CellGroup[] {
  return ELEMENTS.flatMap((element) =>
    [undefined, ...Object.keys(edges)].flatMap((name): CellGroup[] => {
      const onEdge = name !== undefined;
      const inside = (): Int32Array => (element.shape === "quads" ? mesh.quads : leftToRight(mesh));
      const cells = onEdge ? cellsAlong(mesh, element, edges[name]) : inside();
      if (cells.length === 0) return [];
      return [{ cells, nodesPerCell: element.nodes.length, onEdge, programs: cellPrograms(form, element, name) }];
    }),
  );
}

/** Cuts the groups into chunks, and gives each the first colour that none of its nodes has seen, so threads never meet. */
export function colourChunks(groups: readonly CellGroup[], nodes: number): Chunk[][] {
  const seen = new Int32Array(nodes);
  const colours: Chunk[][] = Array.from({ length: COLOUR_BITS }, () => []);
  groups.forEach(({ cells, nodesPerCell }, group) => {
    for (let from = 0; from * nodesPerCell < cells.length; from += CHUNK_CELLS) {
      const own = cells.subarray(from * nodesPerCell, (from + CHUNK_CELLS) * nodesPerCell);
      const chunk = { group, from, to: from + own.length / nodesPerCell };
      let taken = 0;
      for (let k = 0; k < own.length; k++) taken |= seen[own[k]];
      const bit = ~taken & (taken + 1);
      if (bit <= 0) colours.push([chunk]);
      else colours[31 - Math.clz32(bit)].push(chunk);
      if (bit > 0) for (let k = 0; k < own.length; k++) seen[own[k]] |= bit;
    }
  });
  return colours.filter((chunks) => chunks.length > 0);
}
