import { InputError } from "../../errors";
import { evenlySpaced } from "../../numerics/sequences";
import { brief } from "../../reporting";
import type { ConvectionDiffusionCase } from "./schema";

/** The weights of φ[i−2], φ[i−1], φ[i] and φ[i+1] in the equation of node i. */
export type Row = [farBehind: number, behind: number, centre: number, ahead: number];

/** U φ′ − k φ″ = S at the inner nodes: `rows[i]` and `source[i]` belong to node i + 1. */
export interface Equations {
  x: Float64Array;
  rows: Row[];
  source: Float64Array;
  left: number;
  right: number;
}

/** φ′ at a node with a cell of size m behind it and one of size p ahead. */
type Slope = (m: number, p: number, lambda: number) => Row;

const central: Slope = (m, p) => [0, -1 / (m + p), 0, 1 / (m + p)];

/** Central, plus λ (φ[i−2] − 3 φ[i−1] + 3 φ[i] − φ[i+1])/h. */
const biased = (h: number, lambda: number): Row => [
  lambda / h,
  (-0.5 - 3 * lambda) / h,
  (3 * lambda) / h,
  (0.5 - lambda) / h,
];

const SLOPES: Record<ConvectionDiffusionCase["scheme"], Slope> = {
  upwind: (m) => [0, -1 / m, 1 / m, 0],
  central,
  "central-lagrange": (m, p) => [0, -p / (m * (m + p)), (p - m) / (m * p), m / (p * (m + p))],
  "smart-upwind": central,
  lambda: (h, _, lambda) => biased(h, lambda),
  quick: (h) => biased(h, 1 / 8),
  b3: (h) => biased(h, 1 / 2),
};

/** The diffusivity with which central differences would give the same equations, on a uniform grid. */
export function effectiveDiffusivity({
  scheme,
  diffusivity,
  velocity,
  length,
  cells,
}: ConvectionDiffusionCase): number {
  const artificial = (velocity * length) / cells / 2;
  if (scheme === "upwind") return diffusivity + artificial;
  return scheme === "smart-upwind" ? artificial / Math.tanh(artificial / diffusivity) : diffusivity;
}

/** The nodes and the cell sizes. Differences of nodes would lose the digits of a thin layer. */
function layGrid(input: ConvectionDiffusionCase): { x: Float64Array; sizes: Float64Array } {
  const { grid, length, cells, diffusivity, velocity } = input;
  const sizes = new Float64Array(cells);
  if (grid === "uniform") return { x: evenlySpaced(0, length, cells), sizes: sizes.fill(length / cells) };

  const { layerWidth = (5 * diffusivity) / velocity, layerCells = cells >> 1 } = input;
  if (layerWidth >= length) {
    const origin = input.layerWidth ? "" : `, but its default, 5 k/U, is ${brief(layerWidth)}`;
    throw new InputError(`must be less than the length, ${length}${origin}.`, "layerWidth");
  }
  const [edge, outerCells] = [length - layerWidth, cells - layerCells];
  const x = new Float64Array(cells + 1);
  x.set(evenlySpaced(0, edge, outerCells));
  x.set(evenlySpaced(edge, length, layerCells), outerCells);
  return { x, sizes: sizes.fill(edge / outerCells).fill(layerWidth / layerCells, outerCells) };
}

/** Every scheme takes φ″ = 2/(m + p) ((φ[i+1] − φ[i])/p − (φ[i] − φ[i−1])/m). */
export function discretise(input: ConvectionDiffusionCase, sourceAt: (x: number) => number): Equations {
  const { scheme, velocity, lambda = 0, left, right } = input;
  const { x, sizes } = layGrid(input);
  const k = scheme === "smart-upwind" ? effectiveDiffusivity(input) : input.diffusivity;
  const rows = Array.from(sizes.subarray(1), (p, i) => {
    const m = sizes[i];
    const curvature = [0, 2 / (m * (m + p)), -2 / (m * p), 2 / (p * (m + p))];
    return SLOPES[scheme](m, p, lambda).map((slope, j) => velocity * slope - k * curvature[j]) as Row;
  });
  // The first row reaches outside, where φ[−1] = 2 φ[0] − φ[1].
  const [outside, behind, centre, ahead] = rows[0];
  rows[0] = [0, behind + 2 * outside, centre - outside, ahead];
  return { x, rows, source: x.subarray(1, -1).map((at) => sourceAt(at)), left, right };
}

/** The solution without a source, in a form that neither overflows nor cancels. */
export function exactSolution(
  { velocity, diffusivity, length, left, right }: ConvectionDiffusionCase,
  x: number,
): number {
  const rate = velocity / diffusivity;
  return left + ((right - left) * Math.exp(rate * (x - length)) * Math.expm1(-rate * x)) / Math.expm1(-rate * length);
}
