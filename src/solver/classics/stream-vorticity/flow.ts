import type { UniformGrid } from "../uniform-grid/grid";
import { faceVelocity, type Face, type GridBoundaries } from "../uniform-grid/boundary";

/** On the boundary, ω = constant + Σ weight (ψ_inside − ψ) + share ω_inside. An outflow also copies ψ from inside. */
export interface BoundaryNode {
  constant: number;
  /** The first node off the boundary, and a second at a re-entrant corner. */
  inside: [number, number];
  weights: [number, number];
  share: number;
  outflow: boolean;
}

/** The weights of the lower and upper neighbour in f″, and of their difference in f′, at each node along an axis. */
export interface Weights {
  lower: Float64Array;
  upper: Float64Array;
  central: Float64Array;
}

/** u = ψ_y, v = −ψ_x and ω = v_x − u_y at the nodes, with their boundary conditions. */
export class StreamFlow {
  readonly psi: Float64Array;
  readonly omega: Float64Array;
  /** ∇²ω, which only Webster's cycle computes. */
  readonly zeta: Float64Array;
  /** Whether the latest march of ζ left the box scheme at any node. */
  isGuarded = false;
  readonly boundaryNodes = new Map<number, BoundaryNode>();
  readonly x: Weights;
  readonly y: Weights;
  /** ψ on the upper side. It is 0 on the lower. */
  readonly flowRate: number;

  constructor(
    readonly grid: UniformGrid,
    readonly boundaries: GridBoundaries,
    private readonly wallVorticity: "thom" | "woods",
  ) {
    [this.psi, this.omega, this.zeta] = [grid.field(), grid.field(), grid.field()];
    [this.x, this.y] = (["x", "y"] as const).map((axis) => ({
      lower: grid[axis].map((_, k) => 1 / (grid.width(axis, k - 1) * grid.gap(axis, k))),
      upper: grid[axis].map((_, k) => 1 / (grid.width(axis, k) * grid.gap(axis, k))),
      central: grid[axis].map((_, k) => 1 / (2 * grid.gap(axis, k))),
    }));
    const inflow = this.inletStream();
    this.flowRate = inflow[inflow.length - 1];
    this.startDeveloped();
    inflow.forEach((value, k) => (this.psi[grid.index(0, grid.floor[0] + k)] = value));
    this.placeBoundaryNodes();
  }

  /** Moves ω on the boundary towards its condition, and returns the change. */
  relaxBoundary(n: number, { constant, inside, weights, share, outflow }: BoundaryNode, relaxation: number): number {
    const { psi, omega } = this;
    if (outflow) psi[n] = psi[inside[0]];
    const fromStream = weights[0] * (psi[inside[0]] - psi[n]) + weights[1] * (psi[inside[1]] - psi[n]);
    const change = (outflow ? 1 : relaxation) * (constant + fromStream + share * omega[inside[0]] - omega[n]);
    omega[n] += change;
    return change;
  }

  /** ψ up the left side. */
  private inletStream(): number[] {
    const stream = [0];
    for (const face of this.boundaries.faces)
      if (face.i === 0 && face.di < 0)
        stream.push(stream[stream.length - 1] + faceVelocity(face, 0)[0] * this.grid.width("y", face.j));
    return stream;
  }

  /** Poiseuille flow in each column, which also sets ψ on the walls. */
  private startDeveloped(): void {
    const { grid, flowRate } = this;
    const [belowMirror, aboveMirror] = this.boundaries.mirrored;
    // ψ / Q = a s + b s² + c s³, with s from 0 to 1 across the passage.
    const [a, b, c] = belowMirror
      ? aboveMirror
        ? [1, 0, 0]
        : [1.5, 0, -0.5]
      : aboveMirror
        ? [0, 1.5, -0.5]
        : [0, 3, -2];
    grid.forEachNode((i, j, n) => {
      const [bottom, top] = grid.span(i, true).map((row) => grid.y[row]);
      const s = (grid.y[j] - bottom) / (top - bottom);
      this.psi[n] = flowRate * (s <= 0 ? 0 : s >= 1 ? 1 : s * (a + s * (b + s * c)));
      if (s >= 0 && s <= 1) this.omega[n] = (-flowRate * (2 * b + 6 * c * s)) / (top - bottom) ** 2;
    });
  }

  private placeBoundaryNodes(): void {
    const { grid } = this;
    const facesAt = new Map<number, Face[]>();
    for (const face of this.boundaries.faces)
      for (const n of grid.endNodes(face)) facesAt.set(n, [...(facesAt.get(n) ?? []), face]);
    grid.forEachNode((i, j, n) => {
      const faces = facesAt.get(n);
      if (faces) this.boundaryNodes.set(n, this.boundaryNode(i, j, faces));
    });
  }

  private boundaryNode(i: number, j: number, faces: Face[]): BoundaryNode {
    const { grid } = this;
    const n = grid.index(i, j);
    const inward = ({ di, dj }: Face): number => n - di * grid.stride - dj;
    const fixed: BoundaryNode = { constant: 0, inside: [n, n], weights: [0, 0], share: 0, outflow: false };
    const typed = (type: Face["type"]): Face | undefined => faces.find((face) => face.type === type);
    const [outflow, inflow] = [typed("outflow"), typed("inflow")];
    if (typed("symmetry")) return fixed;
    if (outflow) return { ...fixed, inside: [inward(outflow), n], share: 1, outflow: true };
    // Thom: ω = −2 (ψ₁ − ψ − h ∂ψ/∂n) / h², with n inwards. Kawaguti adds one such term for each wall of a corner.
    const thom = (face: Face): { weight: number; slip: number } => {
      const h = face.di === 0 ? grid.width("y", face.j) : grid.width("x", face.i);
      const [u, v] = face.velocity(grid.x[i], grid.y[j], 0);
      return { weight: -2 / h ** 2, slip: (2 * (face.di * v - face.dj * u)) / h };
    };
    const around = grid.cellsAround(i, j);
    if (inflow) {
      // The same on an inlet, where ω also has the shear of the given profile.
      const { weight, slip } = thom(inflow);
      return { ...fixed, inside: [inward(inflow), n], weights: [weight, 0], constant: slip - this.inletShear(j) };
    }
    if (around === 1) return fixed;
    const [first, second] = faces.map(thom);
    if (around === 3)
      return {
        ...fixed,
        inside: [inward(faces[0]), inward(faces[1])],
        weights: [first.weight, second.weight],
        constant: first.slip + second.slip,
      };
    const inside: BoundaryNode["inside"] = [inward(faces[0]), n];
    // Woods: 3/2 of Thom's value, less half of ω₁.
    const [gain, share] = this.wallVorticity === "woods" ? [1.5, -0.5] : [1, 0];
    return { ...fixed, inside, weights: [gain * first.weight, 0], constant: gain * first.slip, share };
  }

  /** ψ_yy at a node of the inlet, extrapolated to its ends. */
  private inletShear(j: number): number {
    const { grid, psi, y, boundaries } = this;
    const row = (end?: number): number => grid.y.indexOf(end ?? 0);
    const [first, last] = [row(boundaries.inlet?.bottom) + 1, row(boundaries.inlet?.top) - 1];
    const at = (k: number, n = grid.index(0, k)): number =>
      y.lower[k] * (psi[n - 1] - psi[n]) + y.upper[k] * (psi[n + 1] - psi[n]);
    if (j < first) return 2 * at(first) - at(Math.min(first + 1, last));
    return j > last ? 2 * at(last) - at(Math.max(last - 1, first)) : at(j);
  }
}
