import { cellCount, cellNodes, type Mesh } from "../mesh/mesh";

/** Curved sides bulge beyond their nodes, so each cell's box is widened by this part of its size. */
const MARGIN = 0.1;

/** Bins on a rectilinear grid whose lines are quantiles of the cells' positions, so graded meshes bin evenly. */
class CellIndex {
  /** Left, right, bottom and top of each cell. */
  private readonly boxes: Float64Array;
  private readonly lines: [Float64Array, Float64Array];
  private readonly binStart: Int32Array;
  private readonly cells: Int32Array;

  constructor(mesh: Mesh) {
    const count = cellCount(mesh);
    this.boxes = boxesOf(mesh);
    this.lines = [this.quantiles(0), this.quantiles(1)];
    this.binStart = new Int32Array((this.lines[0].length + 1) * (this.lines[1].length + 1) + 1);
    for (let cell = 0; cell < count; cell++) this.eachBin(cell, (bin) => this.binStart[bin]++);
    for (let bin = 1; bin < this.binStart.length; bin++) this.binStart[bin] += this.binStart[bin - 1];
    this.cells = new Int32Array(this.binStart[this.binStart.length - 1]);
    for (let cell = 0; cell < count; cell++) this.eachBin(cell, (bin) => (this.cells[--this.binStart[bin]] = cell));
  }

  /** The cells of the bin that holds (x, y). */
  binned(x: number, y: number): Int32Array {
    const bin = this.binOf(x, y);
    return this.cells.subarray(this.binStart[bin], this.binStart[bin + 1]);
  }

  /** The cells whose boxes hold (x, y). */
  near(x: number, y: number): number[] {
    const { boxes, binStart, cells } = this;
    const found: number[] = [];
    const bin = this.binOf(x, y);
    for (let k = binStart[bin]; k < binStart[bin + 1]; k++) {
      const cell = cells[k];
      const at = 4 * cell;
      if (x >= boxes[at] && x <= boxes[at + 1] && y >= boxes[at + 2] && y <= boxes[at + 3]) found.push(cell);
    }
    return found;
  }

  private binOf(x: number, y: number): number {
    return this.strip(0, x) * (this.lines[1].length + 1) + this.strip(1, y);
  }

  private quantiles(axis: number): Float64Array {
    const count = this.boxes.length / 4;
    const sorted = new Float64Array(count).map((_, cell) => this.boxes[4 * cell + 2 * axis]).sort();
    const strips = Math.ceil(Math.sqrt(count) / 2);
    return new Float64Array(strips - 1).map((_, line) => sorted[Math.floor(((line + 1) * count) / strips)]);
  }

  private strip(axis: number, coordinate: number): number {
    const lines = this.lines[axis];
    let low = 0;
    for (let high = lines.length; low < high;) {
      const middle = (low + high) >> 1;
      if (coordinate < lines[middle]) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private eachBin(cell: number, visit: (bin: number) => void): void {
    const at = 4 * cell;
    const right = this.strip(0, this.boxes[at + 1]);
    const bottom = this.strip(1, this.boxes[at + 2]);
    const top = this.strip(1, this.boxes[at + 3]);
    for (let i = this.strip(0, this.boxes[at]); i <= right; i++)
      for (let j = bottom; j <= top; j++) visit(i * (this.lines[1].length + 1) + j);
  }
}

function boxesOf(mesh: Mesh): Float64Array {
  const boxes = new Float64Array(4 * cellCount(mesh));
  for (let cell = 0; 4 * cell < boxes.length; cell++) enclose(mesh.points, cellNodes(mesh, cell), boxes, 4 * cell);
  return boxes;
}

function enclose(points: Float64Array, nodes: Int32Array, boxes: Float64Array, at: number): void {
  for (let axis = 0; axis < 2; axis++) {
    let low = Infinity;
    let high = -Infinity;
    for (let k = 0; k < nodes.length; k++) {
      low = Math.min(low, points[2 * nodes[k] + axis]);
      high = Math.max(high, points[2 * nodes[k] + axis]);
    }
    boxes[at + 2 * axis] = low - MARGIN * (high - low);
    boxes[at + 2 * axis + 1] = high + MARGIN * (high - low);
  }
}

const indices = new WeakMap<Mesh, CellIndex>();

export function cellIndex(mesh: Mesh): CellIndex {
  const index = indices.get(mesh) ?? new CellIndex(mesh);
  indices.set(mesh, index);
  return index;
}
