/** The edges of a mesh, numbered as they are met. The edges of each lower vertex form a linked list. */
export class Edges {
  count = 0;
  readonly start: Int32Array;
  readonly end: Int32Array;
  /** 1 for an edge that only one cell has. */
  readonly onRim: Uint8Array;
  private readonly first: Int32Array;
  private readonly next: Int32Array;

  constructor(vertexCount: number, sides: number) {
    this.start = new Int32Array(sides);
    this.end = new Int32Array(sides);
    this.onRim = new Uint8Array(sides);
    this.first = new Int32Array(vertexCount).fill(-1);
    this.next = new Int32Array(sides);
  }

  /** The number of a cell's side from vertex a to vertex b. */
  meet(a: number, b: number): number {
    const lower = a < b ? a : b;
    let edge = this.first[lower];
    while (edge >= 0 && this.start[edge] + this.end[edge] !== a + b) edge = this.next[edge];
    if (edge >= 0) {
      this.onRim[edge] = 0;
      return edge;
    }
    edge = this.count++;
    this.next[edge] = this.first[lower];
    this.first[lower] = edge;
    this.start[edge] = a;
    this.end[edge] = b;
    this.onRim[edge] = 1;
    return edge;
  }
}
