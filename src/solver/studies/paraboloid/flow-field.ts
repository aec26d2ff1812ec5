import type { Point } from "../../geometry/vector";
import { structuredMesh } from "../../mesh/structured";
import { spline } from "../../numerics/interpolation";
import { findRoot } from "../../numerics/roots";
import { evenlySpaced } from "../../numerics/sequences";
import type { Field, Label, Result } from "../../result";
import type { Remainder } from "./equations";
import { perXi, type Grid } from "./grid";
import { subtracted } from "./subtraction";

/** What is drawn, in units of ℓ = A² ν/U, which is a for a blunt body and the viscous length for a needle. */
export const VIEW = { upstream: 4, downstream: 8, radius: 7 };

const CELLS = { along: 64, across: 40, inLayer: 24 };

/** The τ of the drawn lines. Each step out is the shorter of two: one resolves the view, the other the layer. */
function drawnLines({ far: { Re, A }, gapAt }: Grid): number[] {
  const outermost = (A * A * (VIEW.upstream + Math.hypot(VIEW.upstream, VIEW.radius))) / 2;
  const rootAt = (tau: number): number => Math.sqrt(Re + gapAt(tau));
  const stride = (Math.sqrt(outermost) - Math.sqrt(Re)) / CELLS.across;
  const lines = [0];
  for (let last = 0; Re + gapAt(last) < outermost; lines.push(last)) {
    const target = rootAt(last) + stride;
    const forView = findRoot((tau) => rootAt(tau) - target, last, 1 - Number.EPSILON);
    last = last < 0.5 ? Math.min(forView, last + 0.5 / CELLS.inLayer) : forView;
  }
  return lines;
}

/** Y/ξ along each of the lines τ, from Y at the nodes. */
function resample(grid: Grid, lines: number[], valueAt: (i: number, j: number) => number): ((xi: number) => number)[] {
  const knots = evenlySpaced(0, 1, grid.across.length);
  const columns = grid.along.map((_, i) =>
    spline(
      knots,
      knots.map((tau, j) => (tau < 1 ? valueAt(i, j) : 0)),
    ),
  );
  return lines.map((tau) => perXi(grid, (i) => columns[i](tau)));
}

/** The flow near the nose, with lengths in ℓ and velocities in U. */
export function flowField(remainder: Remainder): Pick<Result, "mesh" | "fields"> {
  const { grid } = remainder;
  const ell = grid.far.A ** 2;
  const lines = drawnLines(grid);
  const similar = grid.far.at(lines.map(grid.gapAt));
  const furthest = (ell * (VIEW.downstream + Math.hypot(VIEW.downstream, VIEW.radius))) / 2;
  const xis = evenlySpaced(0, Math.sqrt(furthest), CELLS.along).map((root) => root * root);

  const psi = resample(grid, lines, (i, j) => remainder.psi(i, j));
  const vorticity = resample(grid, lines, (i, j) => remainder.v(i, j));
  const psiEta = resample(
    grid,
    lines,
    (i, j) => j && grid.across[j].slope * (remainder.psi(i, j + 1) - remainder.psi(i, j - 1)),
  );
  const nodes = Array.from(xis, (xi) =>
    similar.map((far, j) => {
      const { SPerXi, SEtaPerXi, SXi, TPerXi } = subtracted(xi, far);
      const [s, root, step] = [xi + far.eta, Math.sqrt(xi * far.eta), 1e-6 * ell];
      const byXi = SXi + psi[j](xi) + (xi * (psi[j](xi + step) - psi[j](xi))) / step;
      const byEtaPerXi = SEtaPerXi + psiEta[j](xi);
      const [u, v] = [(byXi + xi * byEtaPerXi) / s, (root * (byEtaPerXi - byXi / far.eta)) / s];
      return {
        u,
        v,
        speed: Math.hypot(u, v),
        vorticity: (-ell * root * (TPerXi + vorticity[j](xi) / far.eta)) / s,
        streamFunction: j && (2 * xi * (SPerXi + psi[j](xi))) / ell ** 2,
      };
    }),
  );

  const at = (i: number, j: number): Point => [
    (xis[i] - similar[j].eta) / ell,
    (2 * Math.sqrt(xis[i] * similar[j].eta)) / ell,
  ];
  const isOnWall = ([x, r]: Point): boolean => (ell * (Math.hypot(x, r) - x)) / 2 < (grid.far.Re + similar[1].eta) / 2;
  const { mesh, field } = structuredMesh({
    columns: xis.length,
    rows: lines.length,
    at,
    boundaryOf: (a, b) => (a[1] === 0 && b[1] === 0 ? "centre" : isOnWall(a) && isOnWall(b) ? "wall" : "outside"),
  });
  const of = (name: keyof (typeof nodes)[0][0], label: Label): [string, Field] => [
    name,
    { ...label, values: field((i, j) => nodes[i][j][name]) },
  ];
  const fields = Object.fromEntries([
    of("speed", { title: "Speed", symbol: "|u|/U" }),
    of("u", { title: "Axial velocity", symbol: "u/U" }),
    of("v", { title: "Radial velocity", symbol: "v/U" }),
    of("vorticity", { title: "Vorticity", symbol: "ω ℓ/U" }),
    of("streamFunction", { title: "Stream function", symbol: "ψ/(U ℓ²)" }),
  ]);
  return { mesh, fields };
}
