import { LARGEST_LENGTH } from "../../solver/geometry/outline";
import type { Scanner } from "./scanner";

export const MAXIMUM_IMPORTED_CELLS = 1_000_000;
const MAXIMUM_NODES = 5 * MAXIMUM_IMPORTED_CELLS;

export interface ElementType {
  corners: number;
  nodes: number;
}

/** By Gmsh's numbers: a point, then lines, triangles and quadrilaterals of the first and second order. */
export const ELEMENT_TYPES = new Map<number, ElementType>([
  [15, { corners: 1, nodes: 1 }],
  [1, { corners: 2, nodes: 2 }],
  [8, { corners: 2, nodes: 3 }],
  [2, { corners: 3, nodes: 3 }],
  [9, { corners: 3, nodes: 6 }],
  [3, { corners: 4, nodes: 4 }],
  [16, { corners: 4, nodes: 8 }],
  [10, { corners: 4, nodes: 9 }],
]);

const SOLID_TYPES = [4, 5, 6, 7, 11, 12, 13, 14, 17, 18, 19, 29, 30, 31, 92, 93];

export interface Cell {
  tag: number;
  corners: number;
  /** Indices of nodes, corners first. */
  nodes: number[];
  /** The physical surfaces that hold it. */
  groups: readonly number[];
}

/** What a file holds, gathered alike from any version of the format. */
export class Content {
  /** x, y and z of each node. */
  readonly coordinates: number[] = [];
  readonly cells: Cell[] = [];
  /** A line is listed once for each of its physical groups. */
  readonly lines: { from: number; to: number; group: number }[] = [];
  /** The names of the physical groups, by their dimension and number. */
  readonly names = [0, 1, 2, 3].map(() => new Map<number, string>());
  /** The physical groups of each entity of version 4, by its dimension and number. */
  readonly entityGroups = [0, 1, 2, 3].map(() => new Map<number, number[]>());
  private readonly indices = new Map<number, number>();

  constructor(private readonly scanner: Scanner) {}

  nameOf(dimension: 1 | 2, group: number): string {
    return this.names[dimension].get(group) ?? String(group);
  }

  nodeCount(announced: number): number {
    if (this.indices.size + announced > MAXIMUM_NODES)
      this.scanner.refuse(`the mesh has more than the limit of ${MAXIMUM_NODES} nodes.`);
    return this.scanner.count(announced);
  }

  readNode(tag: number): void {
    if (this.indices.has(tag)) this.scanner.refuse(`node ${tag} is defined twice.`);
    this.indices.set(tag, this.indices.size);
    for (let axis = 0; axis < 3; axis++) {
      const value = this.scanner.real();
      if (!(Math.abs(value) <= LARGEST_LENGTH)) this.scanner.refuse(`node ${tag} has the coordinate ${value}.`);
      this.coordinates.push(value);
    }
  }

  elementType(code: number): ElementType {
    if (SOLID_TYPES.includes(code))
      this.scanner.refuse("the mesh is three-dimensional. Vena needs a plane one: in Gmsh, mesh a surface with -2.");
    return (
      ELEMENT_TYPES.get(code) ??
      this.scanner.refuse(`element type ${code} is not a line, triangle or quadrilateral of order 1 or 2.`)
    );
  }

  readElement(tag: number, type: ElementType, groups: readonly number[], nextNode: () => number): void {
    const nodes: number[] = [];
    for (let k = 0; k < type.nodes; k++) {
      const node = nextNode();
      nodes.push(
        this.indices.get(node) ?? this.scanner.refuse(`element ${tag} uses node ${node}, which is not defined.`),
      );
    }
    for (const group of type.corners === 2 ? groups : [])
      if (this.lines.push({ from: nodes[0], to: nodes[1], group }) > MAXIMUM_NODES)
        this.scanner.refuse(`the mesh has more than the limit of ${MAXIMUM_NODES} named lines.`);
    if (type.corners > 2 && this.cells.push({ tag, corners: type.corners, nodes, groups }) > MAXIMUM_IMPORTED_CELLS)
      this.scanner.refuse(`the mesh has more than the limit of ${MAXIMUM_IMPORTED_CELLS} cells.`);
  }
}
