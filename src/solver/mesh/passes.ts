import { scratchKernels } from "../linalg/scratch";
import kernelsUrl from "./kernels/index.wasm?url&inline";

/** Arrays go in and come out by their addresses. `size` is the number of nodes in each of `cells`. */
interface Passes {
  raise(vertices: number, quadCorners: number, triangleCorners: number): number;
  placeCentres(points: number, quads: number): void;
  measure(points: number, cells: number, size: number, tables: number, weights: number): number;
  addGradient(points: number, values: number, cells: number, size: number, tables: number, sums: number): void;
  averageGradient(sums: number): void;
  polynomials(values: number, quads: number, ofSquare: number, triangles: number, ofTriangle: number): number;
  search(xs: number, ys: number, quadCount: number, targets: number, slack: number): number;
  interpolate(polynomials: number, places: number): number;
}

export const withPasses = scratchKernels<Passes>(kernelsUrl);
