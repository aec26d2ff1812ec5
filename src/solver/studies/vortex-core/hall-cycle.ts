import { Tridiagonal } from "../../numerics/tridiagonal";

/** The flow at one x, as Hall's scheme keeps it: u and k = r v at the nodes, and the boundary's radius and pressure. */
export interface Ring {
  u: Float64Array;
  k: Float64Array;
  radius: number;
  pressure: number;
}

/** (10c) The pressure, summed inwards from the boundary by the midpoint rule. */
function pressures({ k, radius, pressure }: Ring): Float64Array {
  const n = k.length - 1;
  const p = new Float64Array(n + 1).fill(pressure);
  for (let j = n - 1; j >= 0; j--) p[j] = p[j + 1] - (((k[j] + k[j + 1]) * n) / (2 * radius)) ** 2 / (j + 0.5) ** 3;
  return p;
}

/**
 * Hall's difference equations (10) for one step, centred half way between the two sections. Each is linear in its own
 * unknown, and takes the others from the latest estimate `next`, which it then improves.
 */
export class CentredStep {
  private readonly n: number;
  private readonly matrix: Tridiagonal;
  private readonly oldPressures: Float64Array;

  constructor(
    private readonly viscosity: number,
    private readonly old: Ring,
    private readonly dx: number,
  ) {
    this.n = old.u.length - 1;
    this.matrix = new Tridiagonal(this.n + 1);
    this.oldPressures = pressures(old);
  }

  /** (10d) Continuity gives the radial velocity w. This is c = w − u r R′/R, relative to the lines of the grid. */
  crossFlow({ u, radius }: Ring): Float64Array {
    const { n, old, dx } = this;
    const [d, spread] = [this.cellOf(radius), (radius - old.radius) / (n * dx)];
    const c = new Float64Array(n + 1);
    for (let j = 1, jw = 0; j <= n; j++) {
      const gain = (u[j] - old.u[j] + u[j - 1] - old.u[j - 1]) / (2 * dx);
      const rise = (u[j] + old.u[j] - u[j - 1] - old.u[j - 1]) / 2;
      jw += (j - 0.5) * ((j - 0.5) * spread * rise - d * gain);
      c[j] = jw / j - (j * spread * (u[j] + old.u[j])) / 2;
    }
    return c;
  }

  /** (10a) u Dk + c k_r = ν (k_rr − k_r/r). */
  circulation(next: Ring, c: Float64Array): Float64Array {
    const { n, old, dx, matrix } = this;
    const k = next.k.slice();
    matrix.setRow(0, 0, 1, 0);
    for (let j = 1; j < n; j++) {
      const inertia = (next.u[j] + old.u[j]) / (2 * dx);
      k[j] = inertia * old.k[j] + this.transport(j, next.radius, c[j], -1, inertia, old.k);
    }
    matrix.setRow(n, 0, 1, 0);
    matrix.solve(k);
    return k;
  }

  /** (10b, 10e) u Du + c u_r + Dp − (DR/R) v² = ν (u_rr + u_r/r), with Newton's linear form of u Du = D(u²)/2. */
  axialVelocity(next: Ring, c: Float64Array): Float64Array {
    const { n, old, dx, matrix, viscosity } = this;
    const [d, p] = [this.cellOf(next.radius), pressures(next)];
    const widening = (next.radius - old.radius) / (dx * n * d);
    const u = next.u.slice();
    for (let j = 0; j < n; j++) {
      const v = j && (next.k[j] + old.k[j]) / (2 * j * d);
      const inertia = next.u[j] / dx;
      u[j] = ((next.u[j] ** 2 + old.u[j] ** 2) / 2 - p[j] + this.oldPressures[j]) / dx + widening * v * v;
      if (j > 0) u[j] += this.transport(j, next.radius, c[j], 1, inertia, old.u);
    }
    const onAxis = (2 * viscosity) / (d * d);
    matrix.setRow(0, 0, next.u[0] / dx + onAxis, -onAxis);
    u[0] += onAxis * (old.u[1] - old.u[0]);
    matrix.setRow(n, 0, 1, 0);
    matrix.solve(u);
    return u;
  }

  private cellOf(radius: number): number {
    return (radius + this.old.radius) / (2 * this.n);
  }

  /** Sets row j to inertia f plus half of c f_r − ν (f_rr ± f_r/r), and returns minus the other half, of the old f. */
  private transport(j: number, radius: number, c: number, sign: 1 | -1, inertia: number, f: Float64Array): number {
    const d = this.cellOf(radius);
    const diffusion = this.viscosity / (2 * d * d);
    const carried = c / (4 * d) - (sign * diffusion) / (2 * j);
    this.matrix.setRow(j, -carried - diffusion, inertia + 2 * diffusion, carried - diffusion);
    return diffusion * (f[j + 1] - 2 * f[j] + f[j - 1]) - carried * (f[j + 1] - f[j - 1]);
  }
}
