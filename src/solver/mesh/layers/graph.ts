import { cellCount, cellNodes, EDGE_NODES, type Mesh } from "../mesh";
import { cellVertices } from "./subdivide";

/** The way from a vertex to another of the same cell. */
export interface Link {
  to: number;
  /** The middle node of their edge. A diagonal of a quadrilateral has none. */
  middle?: number;
  /** The name of the boundary that the edge lies on. */
  boundary?: string;
}

/** The links of each vertex. */
export function linksOf(mesh: Mesh): Link[][] {
  const names = new Map<number, string>();
  for (const { name, edges } of mesh.boundaries)
    for (let at = 0; at < edges.length; at += EDGE_NODES) names.set(edges[at + 2], name);
  const links = Array.from({ length: mesh.vertexCount }, (): Link[] => []);
  for (let cell = 0; cell < cellCount(mesh); cell++) {
    const [vertices, nodes] = [cellVertices(mesh, cell), cellNodes(mesh, cell)];
    vertices.forEach((from, k) => {
      const [to, middle] = [vertices[(k + 1) % vertices.length], nodes[vertices.length + k]];
      const boundary = names.get(middle);
      links[from].push({ to, middle, boundary });
      // The cell on the other side gives the way back, if there is one.
      if (boundary !== undefined) links[to].push({ to: from, middle, boundary });
      if (vertices.length === 4) links[from].push({ to: vertices[(k + 2) % 4] });
    });
  }
  return links;
}

export const isOnBoundary = (links: readonly Link[]): boolean => links.some(({ boundary }) => boundary !== undefined);
