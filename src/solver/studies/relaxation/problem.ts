import { parseExpression, type Syntax } from "../../expression/parse";
import { evaluatorOf, finiteEvaluatorOf, type FunctionSource } from "../../numerics/function-field";
import type { Stencil, UniformGrid } from "../../numerics/local-factor";
import { evenlySpaced } from "../../numerics/sequences";
import { IN_PLANE, WITH_SOLUTION, type RelaxationCase } from "./schema";

/** An inner node. Its Jacobi iterate is the weighted sum of its neighbours, less `forcing`. */
export interface Node extends Stencil {
  /** Its place in the values of the whole grid, which run row by row. */
  index: number;
  x: number;
  y: number;
  forcing: number;
}

export interface Problem {
  grid: UniformGrid;
  x: Float64Array;
  /** A single 0 in one dimension. */
  y: Float64Array;
  /** The boundary values and the first guess. */
  start: Float64Array;
  /** In the order of a sweep. */
  nodes: Node[];
  /** Sets the weights of a node from its present value. Absent when they do not depend on it. */
  reweigh?(node: Node, u: number): void;
}

const usesSolution = (syntax: Syntax): boolean =>
  "operands" in syntax ? syntax.operands.some(usesSolution) : syntax.is === "variable" && syntax.name === "u";

const isNonlinear = (source: FunctionSource): boolean =>
  typeof source === "string" && usesSolution(parseExpression(source, WITH_SOLUTION.variables));

type Coefficient = (x: number, y: number, u: number) => number;

/**
 * Central differences of ∇²u − f ∂u/∂x − g ∂u/∂y = s on cells of h by k, with α = k²/(h² + k²) and β = 1 − α:
 *
 *     west, east = α (1 ± h f/2)/2,     south, north = β (1 ± k g/2)/2,     forcing = α h² s/2
 */
export function discretise(input: RelaxationCase): Problem {
  const { lengthX, lengthY, cellsX, cellsY } = input;
  const planar = input.dimension === 2;
  const [h, k] = [lengthX / cellsX, lengthY / cellsY];
  const alpha = planar ? 1 / (1 + (h / k) ** 2) : 1;
  const weigher = (f: Coefficient, g: Coefficient) => (node: Node, u: number) => {
    const a = (h * f(node.x, node.y, u)) / 2;
    const b = (k * g(node.x, node.y, u)) / 2;
    node.west = (alpha * (1 + a)) / 2;
    node.east = (alpha * (1 - a)) / 2;
    node.south = ((1 - alpha) * (1 + b)) / 2;
    node.north = ((1 - alpha) * (1 - b)) / 2;
  };
  const [f, g] = [input.convectionX, planar ? input.convectionY : 0];
  const weigh = weigher(
    finiteEvaluatorOf(f, WITH_SOLUTION, "convectionX"),
    finiteEvaluatorOf(g, WITH_SOLUTION, "convectionY"),
  );
  const source = finiteEvaluatorOf(input.source, IN_PLANE, "source");
  const boundary = finiteEvaluatorOf(input.boundary, IN_PLANE, "boundary");
  const initial = firstGuess(input);

  const [x, y] = [evenlySpaced(0, lengthX, cellsX), planar ? evenlySpaced(0, lengthY, cellsY) : Float64Array.of(0)];
  const nodes: Node[] = [];
  const start = new Float64Array(x.length * y.length).map((_, index) => {
    const [i, j] = [index % x.length, Math.floor(index / x.length)];
    if (i % cellsX === 0 || (planar && j % cellsY === 0)) return boundary(x[i], y[j]);
    const forcing = (alpha * h * h * source(x[i], y[j])) / 2;
    const node = { west: NaN, east: NaN, south: NaN, north: NaN, index, x: x[i], y: y[j], forcing };
    const u = initial(x[i], y[j]);
    weigh(node, u);
    nodes.push(node);
    return u;
  });
  const reweigh = [f, g].some(isNonlinear)
    ? weigher(evaluatorOf(f, WITH_SOLUTION), evaluatorOf(g, WITH_SOLUTION))
    : undefined;
  return { grid: { cellsX, cellsY, alpha }, x, y, start, nodes, reweigh };
}

function firstGuess({ initial, dimension, lengthX, lengthY }: RelaxationCase): (x: number, y: number) => number {
  if (initial !== undefined) return finiteEvaluatorOf(initial, IN_PLANE, "initial");
  const hump = (fraction: number): number => fraction * (1 - fraction);
  return (x, y) => hump(x / lengthX) * (dimension === 2 ? hump(y / lengthY) : 1);
}
