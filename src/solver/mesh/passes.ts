import { scratchKernels } from "../linalg/scratch";
import { ranges } from "../numerics/ranges";
import kernelsUrl from "./kernels/index.wasm?url&inline";

/** The cells of one shape, the number of nodes in each, and a range of them. */
type Batch = [cells: number, size: number, first: number, last: number];

/** Arrays go in and come out by their addresses. */
interface Passes {
  raise(vertices: number, quadCorners: number, triangleCorners: number): number;
  placeCentres(points: number, quads: number): void;
  measure(points: number, tables: number, weights: number, measures: number, ...batch: Batch): void;
  addGradient(points: number, values: number, tables: number, sums: number, ...batch: Batch): void;
  averageGradient(sums: number): void;
  polynomials(values: number, quads: number, ofSquare: number, triangles: number, ofTriangle: number): number;
  search(xs: number, ys: number, quadCount: number, targets: number, slack: number): number;
  interpolate(polynomials: number, places: number): number;
}

export const withPasses = scratchKernels<Passes>(kernelsUrl);

/** V8 replaces a kernel with optimised code only between calls, so a long pass is made in many. */
const BATCH_CELLS = 256;

export function batches(cells: Int32Array, size: number, put: (cells: Int32Array) => number): Batch[] {
  const address = put(cells);
  return ranges(cells.length / size, BATCH_CELLS).map((range) => [address, size, ...range]);
}
