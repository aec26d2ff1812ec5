import { InputError } from "../../solver/errors";
import type { Box } from "../../solver/geometry/box";
import type { Point } from "../../solver/geometry/vector";
import { QUAD_NODES, type Mesh } from "../../solver/mesh/mesh";
import { quadraticMesh } from "../../solver/mesh/quadratic";
import { counted, listed, roleOf, sideName } from "../import/naming";
import type { Cell, Content } from "./content";
import { reportPieces } from "./pieces";

/** The places of a cell's nodes when it is turned over, for triangles and for quadrilaterals. */
const TURNED: Record<number, number[]> = { 3: [0, 2, 1, 5, 4, 3], 4: [0, 3, 2, 1, 7, 6, 5, 4, 8] };

/** The place of a node within the plane of the cells, which must be square to an axis. */
function planeOf(
  { coordinates }: Content,
  cells: Cell[],
  name: string,
  report: string[],
): { place(node: number): Point; box: Box } {
  const ranges = [0, 1, 2].map((axis) => {
    let [low, high] = [Infinity, -Infinity];
    for (const { nodes } of cells)
      for (const node of nodes) {
        low = Math.min(low, coordinates[3 * node + axis]);
        high = Math.max(high, coordinates[3 * node + axis]);
      }
    return [low, high];
  });
  const extents = ranges.map(([low, high]) => high - low);
  const normal = extents.findLastIndex((extent) => extent <= 1e-7 * Math.max(...extents));
  if (normal < 0)
    throw new InputError("the mesh is a three-dimensional surface. Vena needs one in the xy plane.", name);
  const [a, b] = [
    [2, 1],
    [0, 2],
    [0, 1],
  ][normal];
  if (normal !== 2) report.push(`The mesh's ${"xyz"[a]} and ${"xyz"[b]} became x and y.`);
  const [[left, right], [bottom, top]] = [ranges[a], ranges[b]];
  return { place: (node) => [coordinates[3 * node + a], coordinates[3 * node + b]], box: { left, right, bottom, top } };
}

function anticlockwise(cell: Cell, place: (node: number) => Point, name: string): Cell {
  const [a, b, c, d = a] = cell.nodes.slice(0, cell.corners).map(place);
  const area = (c[0] - a[0]) * (d[1] - b[1]) - (c[1] - a[1]) * (d[0] - b[0]);
  if (area === 0) throw new InputError(`element ${cell.tag} has no area.`, name);
  return area > 0 ? cell : { ...cell, nodes: cell.nodes.map((_, k) => cell.nodes[TURNED[cell.corners][k]]) };
}

/** The cells on the left of the sides that run from one node to another. */
class Sides {
  private readonly owners = new Map<number, Cell>();

  constructor(private readonly nodeCount: number) {}

  key(from: number, to: number): number {
    return from * this.nodeCount + to;
  }

  owner(from: number, to: number): Cell | undefined {
    return this.owners.get(this.key(from, to));
  }

  /** False for a repeat: version 2 lists a cell once for each of its physical groups. */
  add(cell: Cell, name: string): boolean {
    for (let k = 0; k < cell.corners; k++) {
      const key = this.key(cell.nodes[k], cell.nodes[(k + 1) % cell.corners]);
      const other = this.owners.get(key);
      if (other && other !== cell && k === 0 && other.nodes.every((node) => cell.nodes.includes(node))) return false;
      if (other) throw new InputError(`elements ${other.tag} and ${cell.tag} overlap.`, name);
      this.owners.set(key, cell);
    }
    return true;
  }
}

/**
 * The names of the boundary's sides, by key. A line in several groups takes the name that says most: one that tells
 * a condition, or else that of the group with the fewest lines.
 */
function namedSides(content: Content, sides: Sides, report: string[]): Map<number, string> {
  const groups = new Map<string, Content["lines"]>();
  for (const line of content.lines) {
    const name = content.nameOf(1, line.group);
    if (!groups.get(name)?.push(line)) groups.set(name, [line]);
  }
  const named = new Map<number, string>();
  const [inside, doubled] = [new Set<string>(), new Set<string>()];
  const ranked = [...groups].sort(
    ([a, some], [b, others]) => Number(!roleOf(a)) - Number(!roleOf(b)) || some.length - others.length,
  );
  for (const [name, lines] of ranked)
    for (const { from, to } of lines) {
      const [forward, backward] = [sides.owner(from, to), sides.owner(to, from)];
      const key = forward ? sides.key(from, to) : sides.key(to, from);
      if (!forward === !backward) inside.add(name);
      else if (!named.has(key)) named.set(key, name);
      else if (named.get(key) !== name) doubled.add(name);
    }
  if (inside.size > 0) report.push(`Left out the lines of ${listed(inside)} that are not on the fluid's boundary.`);
  if (doubled.size > 0) report.push(`Lines of ${listed(doubled)} that are in a narrower group too take its name.`);
  return named;
}

export function assembleMesh(content: Content, fluid: Cell[], name: string, report: string[]): Mesh {
  if (fluid.length === 0)
    throw new InputError("has no triangles or quadrilaterals. In Gmsh, put the surface in a physical group too.", name);
  const { place, box } = planeOf(content, fluid, name, report);
  const nodeCount = content.coordinates.length / 3;
  const sides = new Sides(nodeCount);
  const cells = fluid.map((cell) => anticlockwise(cell, place, name)).filter((cell) => sides.add(cell, name));

  const isCorner = new Uint8Array(nodeCount);
  for (const { nodes, corners } of cells) for (let k = 0; k < corners; k++) isCorner[nodes[k]] = 1;
  const nodeOf = [...isCorner.keys()].filter((node) => isCorner[node]);
  const vertexOf = new Int32Array(nodeCount);
  nodeOf.forEach((node, vertex) => (vertexOf[node] = vertex));
  const vertices = nodeOf.flatMap(place);
  const [triangles, quads] = [3, 4].map((corners) => cells.filter((cell) => cell.corners === corners));
  const cornersOf = ({ nodes, corners }: Cell): number[] => nodes.slice(0, corners).map((node) => vertexOf[node]);

  const named = namedSides(content, sides, report);

  const rest = new Set(named.values()).has("wall") ? "unnamed" : "wall";
  let unnamed = 0;
  const mesh = quadraticMesh({
    vertices,
    quads: quads.flatMap(cornersOf),
    triangles: triangles.flatMap(cornersOf),
    boundaryOf(a, b) {
      if (named.size === 0) return sideName(place(nodeOf[a]), place(nodeOf[b]), box);
      return named.get(sides.key(nodeOf[a], nodeOf[b])) ?? (unnamed++, rest);
    },
    middleOf(a, b) {
      const { nodes, corners } = sides.owner(nodeOf[a], nodeOf[b]) as Cell;
      return nodes.length > corners ? place(nodes[corners + nodes.indexOf(nodeOf[a])]) : undefined;
    },
  });
  quads.forEach(({ nodes }, k) => {
    if (nodes.length === QUAD_NODES) mesh.points.set(place(nodes[8]), 2 * mesh.quads[QUAD_NODES * k + 8]);
  });

  if (named.size === 0) report.push("The mesh names no boundaries, so they are named by where they lie.");
  if (unnamed > 0) report.push(`The boundary "${rest}" holds the ${counted(unnamed, "edge")} in no physical group.`);
  reportPieces(mesh, report);
  return mesh;
}
