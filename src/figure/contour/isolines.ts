import { InputError } from "../../solver/errors";
import { ELEMENTS } from "../../solver/mesh/elements";
import { nodeCount, type Mesh } from "../../solver/mesh/mesh";
import type { Polyline } from "../paths/polyline";
import { divisionsOf, latticeOf, sideKey, type Lattice } from "./lattice";
import { alongChain, chainLine, boundaryLoops, type BoundaryEdge } from "./boundary";

/** A line with the higher values to its left, and the lattice edges on which it starts and ends. */
interface Piece {
  ends: [number, number];
  line: Polyline;
}

export interface Contour {
  level: number;
  lines: Polyline[];
  /** Rings around everything at or above the level. Holes run clockwise. */
  above: Polyline[];
}

/** The segments of one level, each from one lattice edge to another. */
class Segments {
  private readonly leaving = new Map<number, number>();
  private readonly targets: number[] = [];
  private readonly coordinates: number[] = [];

  add(from: number, to: number, ends: Float64Array): void {
    this.leaving.set(from, this.targets.push(to) - 1);
    this.coordinates.push(ends[0], ends[1], ends[2], ends[3]);
  }

  /** Follows the segments from each of `entries`, and then round the rings that remain. */
  join(entries: number[]): Piece[] {
    const { leaving, targets, coordinates } = this;
    const used = new Uint8Array(targets.length);
    const pieces: Piece[] = [];
    const follow = (start: number, first?: number): void => {
      if (first === undefined || used[first]) return;
      const line = [coordinates[4 * first], coordinates[4 * first + 1]];
      let end = start;
      for (let k: number | undefined = first; k !== undefined && !used[k]; k = leaving.get(end)) {
        used[k] = 1;
        line.push(coordinates[4 * k + 2], coordinates[4 * k + 3]);
        end = targets[k];
      }
      pieces.push({ ends: [start, end], line });
    };
    for (const entry of entries) follow(entry, leaving.get(entry));
    leaving.forEach((first, start) => follow(start, first));
    return pieces;
  }
}

/** Between its nodes, a quadratic strays beyond their values by no more than this part of their spread. */
const OVERSHOOT = 1 / 3;
/** Of cells by levels. More would take over a gigabyte. */
const MOST_CROSSINGS = 1e6;

/** One cell at a time, seen on its lattice. */
class CellView {
  private readonly value: Float64Array;
  private readonly x: Float64Array;
  private readonly y: Float64Array;
  private readonly ends = new Float64Array(4);
  private nodes: Int32Array = new Int32Array();
  private firstInnerKey = 0;

  constructor(
    private readonly lattice: Lattice,
    private readonly sides: number,
    private readonly divisions: number,
  ) {
    [this.value, this.x, this.y] = [0, 0, 0].map(() => new Float64Array(lattice.pointCount));
  }

  load({ points }: Mesh, values: Float64Array, nodes: Int32Array, firstInnerKey: number): void {
    const { shapes, pointCount } = this.lattice;
    this.nodes = nodes;
    this.firstInnerKey = firstInnerKey;
    for (let point = 0, at = 0; point < pointCount; point++) {
      // prettier-ignore
      let value = 0, x = 0, y = 0;
      for (let k = 0; k < nodes.length; k++, at++) {
        value += shapes[at] * values[nodes[k]];
        x += shapes[at] * points[2 * nodes[k]];
        y += shapes[at] * points[2 * nodes[k] + 1];
      }
      this.value[point] = value;
      this.x[point] = x;
      this.y[point] = y;
    }
  }

  /** Marching triangles: a contour enters by the edge along which the value falls, and leaves where it rises. */
  march(level: number, segments: Segments): void {
    const { triangles, edges } = this.lattice;
    for (let at = 0; at < triangles.length; at += 3) {
      const a = this.value[triangles[at]] >= level;
      const b = this.value[triangles[at + 1]] >= level;
      const c = this.value[triangles[at + 2]] >= level;
      if (a === b && b === c) continue;
      const falling = a && !b ? 0 : b && !c ? 1 : 2;
      const rising = !a && b ? 0 : !b && c ? 1 : 2;
      this.cross(triangles[at + ((falling + 1) % 3)], triangles[at + falling], level, 0);
      this.cross(triangles[at + rising], triangles[at + ((rising + 1) % 3)], level, 2);
      segments.add(this.key(edges[at + falling]), this.key(edges[at + rising]), this.ends);
    }
  }

  private cross(below: number, above: number, level: number, slot: number): void {
    const { value, x, y } = this;
    const t = (level - value[below]) / (value[above] - value[below]);
    this.ends[slot] = x[below] + t * (x[above] - x[below]);
    this.ends[slot + 1] = y[below] + t * (y[above] - y[below]);
  }

  private key(edge: number): number {
    const { nodes, sides, divisions } = this;
    const side = Math.floor(edge / divisions);
    if (side >= sides) return this.firstInnerKey + edge;
    return sideKey(nodes[side], nodes[(side + 1) % sides], nodes[sides + side], edge % divisions, divisions);
  }
}

/** Calls `visit` for each cell, by its place in `cells`, with the levels that may cross it. */
function forCrossed(
  cells: Int32Array,
  size: number,
  values: Float64Array,
  levels: number[],
  visit: (at: number, first: number, end: number) => void,
): void {
  for (let at = 0; at < cells.length; at += size) {
    let low = Infinity;
    let high = -Infinity;
    for (let k = at; k < at + size; k++) {
      if (values[cells[k]] < low) low = values[cells[k]];
      if (values[cells[k]] > high) high = values[cells[k]];
    }
    const slack = OVERSHOOT * (high - low);
    let first = 0;
    while (first < levels.length && levels[first] < low - slack) first++;
    let end = first;
    while (end < levels.length && levels[end] <= high + slack) end++;
    if (end > first) visit(at, first, end);
  }
}

/** A field that zigzags from cell to cell, as an unstable method leaves it, is traced on a coarser lattice. */
function affordableDivisions(mesh: Mesh, values: Float64Array, levels: number[]): number {
  let crossings = 0;
  for (const { shape, quadratic } of ELEMENTS)
    forCrossed(mesh[shape], quadratic.size, values, levels, (_, first, end) => (crossings += end - first));
  if (crossings > MOST_CROSSINGS)
    throw new InputError(
      `This field changes too much from cell to cell for ${levels.length + 1} levels. Choose fewer.`,
    );
  let divisions = divisionsOf(mesh);
  while (divisions > 2 && crossings * divisions > MOST_CROSSINGS / 2) divisions /= 2;
  return divisions;
}

function segmentsOf(mesh: Mesh, values: Float64Array, levels: number[], divisions: number): Segments[] {
  const segments = levels.map(() => new Segments());
  let firstInnerKey = nodeCount(mesh) * divisions;
  for (const element of ELEMENTS) {
    const lattice = latticeOf(element, divisions);
    const view = new CellView(lattice, element.linear.size, divisions);
    const [cells, size] = [mesh[element.shape], element.quadratic.size];
    forCrossed(cells, size, values, levels, (at, first, end) => {
      view.load(mesh, values, cells.subarray(at, at + size), firstInnerKey);
      firstInnerKey += lattice.edgeCount;
      for (let k = first; k < end; k++) view.march(levels[k], segments[k]);
    });
  }
  return segments;
}

/** A loop of the boundary, with its points and the field's values at every step. */
interface Loop {
  edges: BoundaryEdge[];
  line: Polyline;
  values: number[];
}

/** The stretches of the boundary that are at or above the level. */
function boundaryAbove(loops: Loop[], level: number, divisions: number): Piece[] {
  return loops.flatMap(({ edges, line, values }, k): Piece[] => {
    const key = (step: number): number => sideKey(...edges[Math.floor(step / divisions)], step % divisions, divisions);
    const crossings: number[] = [];
    for (let i = 0; i + 1 < values.length; i++) if (values[i] >= level !== values[i + 1] >= level) crossings.push(i);
    if (crossings.length === 0) return values[0] >= level ? [{ ends: [-1 - k, -1 - k], line }] : [];
    return crossings.flatMap((rise, c): Piece[] => {
      if (values[rise] >= level) return [];
      const fall = crossings[(c + 1) % crossings.length];
      const [from, to] = [2 * rise + 2, 2 * fall + 2];
      const stretch = from < to ? line.slice(from, to) : line.slice(from).concat(line.slice(0, to));
      return [{ ends: [key(rise), key(fall)], line: stretch }];
    });
  });
}

/** Joins pieces, each of which ends where just one starts. */
function rings(pieces: Piece[]): Polyline[] {
  const starting = new Map(pieces.map((piece) => [piece.ends[0], piece]));
  return pieces.flatMap(({ ends: [start] }) => {
    const lines: Polyline[] = [];
    for (let piece = starting.get(start); piece; piece = starting.get(piece.ends[1])) {
      starting.delete(piece.ends[0]);
      lines.push(piece.line);
    }
    return lines.length > 1 ? [[...lines, lines[0].slice(0, 2)].flat()] : lines;
  });
}

/** The contours of a quadratic field with finite values, at levels in rising order. */
export function contours(mesh: Mesh, values: Float64Array, levels: number[]): Contour[] {
  const divisions = affordableDivisions(mesh, values, levels);
  const loops = boundaryLoops(mesh).map((edges) => ({
    edges,
    line: chainLine(mesh, edges, divisions),
    values: alongChain(edges, divisions, (node) => values[node]),
  }));
  return segmentsOf(mesh, values, levels, divisions).map((segments, k) => {
    const perimeter = boundaryAbove(loops, levels[k], divisions);
    const pieces = segments.join(perimeter.map(({ ends }) => ends[1]));
    return { level: levels[k], lines: pieces.map(({ line }) => line), above: rings([...pieces, ...perimeter]) };
  });
}
