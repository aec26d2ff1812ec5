import { Constraints } from "../fem/constraints";
import { Discretisation } from "../fem/discretisation";
import type { WeakForm } from "../fem/forms/weak-form";
import { integrateEdges, outwardVelocity, boundaryLoops, type BoundaryEdge } from "../fem/boundary";
import type { SparseLuOptions } from "../linalg/sparse-lu";
import type { Mesh } from "../mesh/mesh";

type Velocity = Record<"u" | "v", Float64Array>;

/** The ψ whose gradient is nearest to (−v, u), or to (−y v, y u) round the axis, in the mean square. */
const FORM: WeakForm = {
  unknowns: [{ name: "ψ", basis: "quadratic" }],
  known: ["u", "v"].map((name) => ({ name, basis: "quadratic" })),
  axisymmetric: false,
  cell: (scope) =>
    scope
      .parameters(["round"])
      .define("weight = 1 + round * (y - 1)")
      .term("(ψ_x + weight * v) * δψ_x + (ψ_y - weight * u) * δψ_y"),
};

/** An edge through which less than this part of its speed passes is taken to let nothing through. */
const LEAK = 1e-6;

/** ψ along a loop, from 0 at its start: it rises by what flows out. What does not add up is shared among the openings. */
function alongLoop(
  mesh: Mesh,
  loop: readonly BoundaryEdge[],
  velocity: Velocity,
  axisymmetric: boolean,
): Map<number, number> {
  const outward = outwardVelocity(velocity);
  const turn = axisymmetric ? 2 * Math.PI : 1;
  const rise = (edge: BoundaryEdge, upTo: number): number =>
    integrateEdges(mesh, [edge], axisymmetric, outward, upTo) / turn;
  const rises = loop.map((edge) => {
    const speed = Math.max(...[...edge.nodes].map((node) => Math.hypot(velocity.u[node], velocity.v[node])));
    const isClosed =
      Math.abs(rise(edge, 1)) * turn <= LEAK * speed * integrateEdges(mesh, [edge], axisymmetric, () => 1);
    return isClosed ? [0, 0] : [rise(edge, 0.5), rise(edge, 1)];
  });
  const gross = rises.reduce((sum, [, whole]) => sum + Math.abs(whole), 0);
  const excess = gross && rises.reduce((sum, [, whole]) => sum + whole, 0) / gross;
  const values = new Map<number, number>();
  let psi = 0;
  loop.forEach(({ nodes }, k) => {
    const [half, whole] = rises[k].map((part) => part - excess * Math.abs(part));
    values.set(nodes[0], psi).set(nodes[2], psi + half);
    psi += whole;
  });
  return values;
}

/** Solves for the stream function of many flows on one mesh, given on the same loops, with its matrix factored once. */
class Solver {
  private readonly space: Discretisation;
  private isFactored = false;

  constructor(mesh: Mesh, options: SparseLuOptions) {
    this.space = new Discretisation(mesh, FORM, options);
  }

  solve(velocity: Velocity, axisymmetric: boolean, loops: readonly Map<number, number>[]): Float64Array {
    const { space } = this;
    const constraints = new Constraints();
    for (const loop of loops) for (const [node, value] of loop) constraints.fix(node, value);
    space.nodal("u").set(velocity.u);
    space.nodal("v").set(velocity.v);
    const psi = new Float64Array(space.size);
    const mustFactor = !this.isFactored;
    const residual = space.assemble(psi, { round: Number(axisymmetric) }, mustFactor);
    constraints.applyToResidual(residual, psi);
    if (mustFactor) {
      constraints.applyToMatrix(space.system.matrix);
      space.system.factor();
      this.isFactored = true;
    }
    space.system.solve(residual, psi, { tolerance: 1e-9 });
    for (let node = 0; node < psi.length; node++) psi[node] = -psi[node];
    constraints.impose(psi);
    return psi;
  }
}

/** The solver for holes that are left free, and that for holes that are given. */
let latest: { mesh: Mesh; free?: Solver; given?: Solver } | undefined;

function solverOn(mesh: Mesh, holes: "free" | "given", options: SparseLuOptions): Solver {
  if (latest?.mesh !== mesh) latest = { mesh };
  return (latest[holes] ??= new Solver(mesh, options));
}

/** Does ahead of time what depends on the mesh alone, so that idle threads can make the memory ready. */
export const expectStreamFunction = (mesh: Mesh, options: SparseLuOptions): void =>
  void solverOn(mesh, "free", options);

/** u = ∂ψ/∂y, or (1/y) ∂ψ/∂y round the axis. It is 0 at the lowest point, and constant along walls. */
export function streamFunction(
  mesh: Mesh,
  velocity: Velocity,
  axisymmetric: boolean,
  options: SparseLuOptions = {},
): Float64Array {
  const [outer, ...holes] = boundaryLoops(mesh).map((loop) => alongLoop(mesh, loop, velocity, axisymmetric));
  const psi = solverOn(mesh, "free", options).solve(velocity, axisymmetric, [outer]);
  if (holes.length === 0) return psi;

  // Left free, each hole shows its level.
  for (const hole of holes) {
    const level = [...hole].reduce((sum, [node, value]) => sum + psi[node] - value, 0) / hole.size;
    for (const [node, value] of hole) hole.set(node, value + level);
  }
  return solverOn(mesh, "given", options).solve(velocity, axisymmetric, [outer, ...holes]);
}
