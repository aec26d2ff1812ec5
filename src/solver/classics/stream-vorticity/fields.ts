import type { FlowState } from "../../solution/state";
import { Differences } from "../uniform-grid/differences";
import { levelled, prescribedFaces } from "../uniform-grid/boundary";
import type { StreamFlow } from "./flow";

export interface Material {
  density: number;
  viscosity: number;
  /** Present for a second-order fluid. */
  relaxationTime?: number;
}

/** The velocity, the pressure and, for a second-order fluid, the stress, on the mesh of the grid. */
export function stateOf(flow: StreamFlow, material: Material): FlowState {
  const { grid, boundaries, psi, omega } = flow;
  const differences = new Differences(grid, boundaries.mirrored);
  const structured = grid.mesh();
  const onMesh = (field: Float64Array): Float64Array => structured.field((i, j) => field[grid.index(i, j)]);
  const [u, v] = velocity(flow, differences);
  const rates = ratesOf(flow, u, v, differences);
  const fields: FlowState["fields"] = {
    u: differences.smoothly(u, "even", structured),
    v: differences.smoothly(v, "odd", structured),
    p: onMesh(pressure(flow, material, rates, differences)),
    streamFunction: onMesh(psi),
    vorticity: onMesh(omega),
  };
  for (const { name, edges } of structured.mesh.boundaries) {
    const face = boundaries.faces.find(({ boundary }) => boundary === name);
    if (face?.type !== "wall") continue;
    for (let k = 2; k < edges.length; k += 3) {
      const [x, y] = structured.mesh.points.subarray(2 * edges[k]);
      [fields.u[edges[k]], fields.v[edges[k]]] = face.velocity(x, y, 0);
    }
  }
  if (material.relaxationTime !== undefined) {
    [fields.stressXX, fields.stressXY, fields.stressYY] = extraStress(material, rates, omega, differences).map(onMesh);
    fields.zeta = onMesh(flow.zeta);
  }
  return { mesh: structured.mesh, fields };
}

/** To fourth order inside, and as given on the boundary. Where two walls meet, one at rest prevails. */
function velocity({ grid, boundaries, psi }: StreamFlow, differences: Differences): Float64Array[] {
  const u = differences.derivative(psi, "y", "odd", 5);
  const v = differences.derivative(psi, "x", "odd", 5).map((slope) => -slope);
  for (const face of prescribedFaces(boundaries))
    grid.endNodes(face).forEach((n, end) => ([u[n], v[n]] = face.velocity(...face.ends[end], 0)));
  return [u, v];
}

/** The velocity with a = u_x and s = u_y + v_x. */
type Rates = Record<"u" | "v" | "a" | "s", Float64Array>;

function ratesOf({ omega }: StreamFlow, u: Float64Array, v: Float64Array, differences: Differences): Rates {
  const s = differences.derivative(v, "x", "odd").map((vX, n) => 2 * vX - omega[n]);
  return { u, v, a: differences.derivative(u, "x", "even"), s };
}

/** T = η (A − λ A^▽), with A = ∇u + ∇uᵀ: its xx, xy and yy components. */
function extraStress(
  material: Material,
  { u, v, a, s }: Rates,
  omega: Float64Array,
  differences: Differences,
): Float64Array[] {
  const { viscosity: eta, relaxationTime: lambda = 0 } = material;
  const [aRate, sRate] = (
    [
      [a, "even"],
      [s, "odd"],
    ] as const
  ).map(([f, parity]) => {
    const [alongX, alongY] = [differences.derivative(f, "x", parity), differences.derivative(f, "y", parity)];
    return alongX.map((fX, n) => u[n] * fX + v[n] * alongY[n]);
  });
  // 2 u_y = s − ω and 2 v_x = s + ω.
  return [
    a.map((_, n) => eta * (2 * a[n] - lambda * (2 * aRate[n] - 4 * a[n] ** 2 - s[n] * (s[n] - omega[n])))),
    a.map((_, n) => eta * (s[n] - lambda * (sRate[n] - 2 * a[n] * omega[n]))),
    a.map((_, n) => eta * (-2 * a[n] + lambda * (2 * aRate[n] + 4 * a[n] ** 2 + s[n] * (s[n] + omega[n])))),
  ];
}

/** p = H − ρ |u|²/2 − η λ (u·∇²u − γ̇²/2), where ∇²u = (−ω_y, ω_x). Its mean over the outlet is the one given. */
function pressure(flow: StreamFlow, material: Material, { u, v, a, s }: Rates, differences: Differences): Float64Array {
  const { grid, boundaries, omega } = flow;
  const { density, viscosity, relaxationTime = 0 } = material;
  const [omegaX, omegaY] = [differences.derivative(omega, "x", "odd"), differences.derivative(omega, "y", "odd")];
  const p = differences.fromCells(totalHead(flow, material, u, v)).map((head, n) => {
    const elastic = v[n] * omegaX[n] - u[n] * omegaY[n] - (4 * a[n] ** 2 + s[n] ** 2) / 2;
    return head - (density * (u[n] ** 2 + v[n] ** 2)) / 2 - viscosity * relaxationTime * elastic;
  });
  return levelled(grid, boundaries, p, 0);
}

/**
 * The momentum equation is ∇H = η (−ω_y, ω_x) + (ρ ω + η λ ζ)(v, −u). Its curl is the vorticity equation, so H at the
 * centres of the cells follows by integration: along the middle of the passage, far from any corner, then up and down.
 */
function totalHead(
  { grid, boundaries, psi, omega, zeta }: StreamFlow,
  material: Material,
  u: Float64Array,
  v: Float64Array,
): Float64Array {
  const { density, viscosity, relaxationTime = 0 } = material;
  const { stride } = grid;
  const carried = omega.map((_, n) => density * omega[n] + viscosity * relaxationTime * zeta[n]);
  // Inside, the velocity is the scheme's own central difference, which makes the integral independent of its path.
  const [fluxX, fluxY] = [grid.field(), grid.field()];
  grid.forEachNode((i, j, n) => {
    const inside = grid.cellsAround(i, j) === 4;
    fluxX[n] = carried[n] * (inside ? (psi[n + 1] - psi[n - 1]) / (2 * grid.gap("y", j)) : u[n]);
    fluxY[n] = carried[n] * (inside ? (psi[n - stride] - psi[n + stride]) / (2 * grid.gap("x", i)) : v[n]);
  });
  const fromWest = (i: number, j: number, n = grid.index(i, j)): number =>
    grid.gap("x", i) * ((viscosity * (omega[n] - omega[n + 1])) / grid.width("y", j) + (fluxY[n] + fluxY[n + 1]) / 2);
  const fromSouth = (i: number, j: number, n = grid.index(i, j)): number =>
    grid.gap("y", j) *
    ((viscosity * (omega[n + stride] - omega[n])) / grid.width("x", i) - (fluxX[n] + fluxX[n + stride]) / 2);

  const [floor, ceiling] = [
    Math.max(grid.floor[0], ...grid.floor.slice(-1)),
    Math.min(grid.ceiling[0], ...grid.ceiling.slice(-1)),
  ];
  const row = boundaries.mirrored[0] ? floor : boundaries.mirrored[1] ? ceiling - 1 : (floor + ceiling) >> 1;
  const head = grid.field();
  for (let i = 0; i < grid.cellsX; i++) {
    const base = grid.index(i, 0);
    if (i > 0) head[base + row] = head[base + row - stride] + fromWest(i, row);
    for (let j = row + 1; j < grid.ceiling[i]; j++) head[base + j] = head[base + j - 1] + fromSouth(i, j);
    for (let j = row; j > grid.floor[i]; j--) head[base + j - 1] = head[base + j] - fromSouth(i, j);
  }
  return head;
}
