import { distance } from "../../geometry/vector";
import { cellCount, nodePoint, type Mesh } from "../mesh";
import { invalidCells, meshQuality } from "../quality";
import { chainAlong, type Guide } from "./chain";
import { cutLayers, splitDiagonals, type Layers } from "./cut";
import { linksOf } from "./graph";
import { moveOnto } from "./move";
import { cellVertices } from "./subdivide";

export type { Guide };

/** A cell that keeps less than this part of its area, or of its scaled Jacobian, is as good as folded. */
const CRUSHED = 0.05;

function crushedCells(before: Mesh, after: Mesh): number[] {
  const [old, now] = [before, after].map(meshQuality);
  return [...Array(cellCount(after)).keys()].filter(
    (cell) => !(now.area[cell] > CRUSHED * old.area[cell] && now.jacobian[cell] > CRUSHED * old.jacobian[cell]),
  );
}

function nearestIn(mesh: Mesh, chain: readonly number[], cell: number): number {
  const corners = Array.from(cellVertices(mesh, cell), (vertex) => nodePoint(mesh, vertex));
  const away = chain.map((vertex) => Math.min(...corners.map((corner) => distance(corner, nodePoint(mesh, vertex)))));
  return away.indexOf(Math.min(...away));
}

const ATTEMPTS = 6;

/**
 * Lays edges along a guide. Where that crushes a cell, another chain is tried that avoids the place. If none serves,
 * the chain ends before it.
 */
function fit(mesh: Mesh, guide: Guide, held: ReadonlySet<number>): { mesh: Mesh; chain: number[] } {
  // An edge between two chains would not be cut, and would leave a gap in the layers of both.
  const avoided = new Set(
    linksOf(mesh).flatMap((links, vertex) => (links.some(({ to }) => held.has(to)) ? vertex : [])),
  );
  let longest: number[] = [];
  function attempt(chain: number[]): { moved: Mesh; trouble: number } {
    const split = splitDiagonals(mesh, chain);
    const moved = moveOnto(split, chain, guide.line, held);
    return { moved, trouble: Math.min(...crushedCells(split, moved).map((cell) => nearestIn(split, chain, cell))) };
  }
  for (let tries = 0; tries < ATTEMPTS; tries++) {
    const chain = chainAlong(mesh, guide, avoided);
    if (chain.length <= longest.length) break;
    const { moved, trouble } = attempt(chain);
    if (trouble === Infinity) return { mesh: moved, chain };
    if (trouble > longest.length) longest = chain.slice(0, trouble);
    avoided.add(chain[Math.max(1, trouble)]);
  }
  while (longest.length > 1) {
    const { moved, trouble } = attempt(longest);
    if (trouble === Infinity) return { mesh: moved, chain: longest };
    longest = longest.slice(0, trouble);
  }
  return { mesh, chain: [] };
}

/**
 * A mesh of the same region with layers of thin cells along the guides. It never has a folded cell: a guide is
 * followed only as far as it can be, and the mesh comes back as it was if none can.
 */
export function withLayers(mesh: Mesh, guides: readonly Guide[], { count, thinnest }: Layers): Mesh {
  const marked = new Set<number>();
  const chains: number[][] = [];
  let layered = mesh;
  for (const guide of guides) {
    const fitted = fit(layered, guide, marked);
    layered = fitted.mesh;
    if (fitted.chain.length < 2) continue;
    chains.push(fitted.chain);
    for (const vertex of fitted.chain) marked.add(vertex);
  }
  if (marked.size === 0) return mesh;
  layered = cutLayers(layered, chains, { count, thinnest });
  return invalidCells(meshQuality(layered)).length === 0
    ? layered
    : withLayers(mesh, guides.slice(0, -1), { count, thinnest });
}
