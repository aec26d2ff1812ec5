import { combine, type Form } from "./forms";
import { VARIABLES, type Split, type Staggered, type Variable } from "./staggered";

/** In units of the narrow height, the mean velocity there and the total viscosity. */
export interface Constants {
  density: number;
  solventViscosity: number;
  polymerViscosity: number;
  relaxationTime: number;
}

/** coefficient × operand in the equation of the unknown `row`. The factors freeze the coefficient. */
export interface Term {
  row: number;
  /** Absent for a linear term. */
  coefficient?: Form;
  operand: Form;
  /** The term counts only while its coefficient has this sign, as in upwinding. */
  sign?: 1 | -1;
}

export interface Equations {
  /** The steady residual. */
  residual: Term[];
  /** The terms with ξ or with η derivatives, each with half of the stress relaxation. */
  xi: Term[];
  eta: Term[];
}

/** The operators at one place. Each adds a term to that place's equation. */
interface Place {
  value(variable: Variable): Form;
  gradient(variable: Variable): { x: Split; y: Split };
  add(weight: number, derivative: Split, times?: Form): void;
  divergence(): void;
  laplacian(weight: number): void;
  convection(weight: number): void;
  relaxation(): void;
}

/** Steady planar Oldroyd-B flow, where σ, τ and γ are the xx, xy and yy polymer stresses. */
function oldroydB(constants: Constants): Record<Variable, (at: Place) => void> {
  const { density: rho, solventViscosity: eta1, polymerViscosity: eta2, relaxationTime: lambda } = constants;
  return {
    // u_x + v_y = 0
    p: (at) => at.divergence(),
    // ρ u·∇u + p_x − σ_x − τ_y − η1 ∇²u = 0
    u(at) {
      at.convection(rho);
      at.add(1, at.gradient("p").x);
      at.add(-1, at.gradient("sigma").x);
      at.add(-1, at.gradient("tau").y);
      at.laplacian(-eta1);
    },
    // ρ u·∇v + p_y − τ_x − γ_y − η1 ∇²v = 0
    v(at) {
      at.convection(rho);
      at.add(1, at.gradient("p").y);
      at.add(-1, at.gradient("tau").x);
      at.add(-1, at.gradient("gamma").y);
      at.laplacian(-eta1);
    },
    // σ + λ (u·∇σ − 2 σ u_x − 2 τ u_y) − 2 η2 u_x = 0
    sigma(at) {
      const u = at.gradient("u");
      at.relaxation();
      at.convection(lambda);
      at.add(-2 * lambda, u.x, at.value("sigma"));
      at.add(-2 * lambda, u.y, at.value("tau"));
      at.add(-2 * eta2, u.x);
    },
    // τ + λ (u·∇τ − σ v_x − γ u_y) − η2 (u_y + v_x) = 0
    tau(at) {
      const [u, v] = [at.gradient("u"), at.gradient("v")];
      at.relaxation();
      at.convection(lambda);
      at.add(-lambda, v.x, at.value("sigma"));
      at.add(-lambda, u.y, at.value("gamma"));
      at.add(-eta2, u.y);
      at.add(-eta2, v.x);
    },
    // γ + λ (u·∇γ − 2 τ v_x − 2 γ v_y) − 2 η2 v_y = 0
    gamma(at) {
      const v = at.gradient("v");
      at.relaxation();
      at.convection(lambda);
      at.add(-2 * lambda, v.x, at.value("tau"));
      at.add(-2 * lambda, v.y, at.value("gamma"));
      at.add(-2 * eta2, v.y);
    },
  };
}

/** @param upwindStress whether the residual convects the stress upwind. The factors always do. */
export function discretise(grid: Staggered, constants: Constants, upwindStress: boolean): Equations {
  const equations: Equations = { residual: [], xi: [], eta: [] };
  const physics = oldroydB(constants);
  for (const variable of VARIABLES) {
    const upwind = upwindStress && variable !== "u" && variable !== "v";
    for (const [a, b] of grid.places(variable)) {
      const linear: Record<keyof Equations, [number, Form][]> = { residual: [], xi: [], eta: [] };
      physics[variable](placeOf({ grid, variable, a, b, upwind, equations, linear }));
      const row = grid.index(variable, a, b);
      for (const part of ["residual", "xi", "eta"] as const)
        equations[part].push({ row, operand: combine(...linear[part]) });
    }
  }
  return equations;
}

interface Site {
  grid: Staggered;
  variable: Variable;
  a: number;
  b: number;
  upwind: boolean;
  equations: Equations;
  /** The linear terms, which are gathered into one. */
  linear: Record<keyof Equations, [number, Form][]>;
}

function placeOf({ grid, variable, a, b, upwind, equations, linear }: Site): Place {
  const row = grid.index(variable, a, b);
  const { J } = grid.metrics(a, b);
  const own = (i: number, j: number): Form => grid.value(variable, a + 2 * i, b + 2 * j);

  const add: Place["add"] = (weight, { xi, eta }, times) => {
    if (weight === 0) return;
    const coefficient = times && combine([weight, times]);
    const parts = [
      ["xi", xi],
      ["eta", eta],
      ["residual", combine([1, xi], [1, eta])],
    ] as const;
    for (const [part, operand] of parts)
      if (coefficient) equations[part].push({ row, coefficient, operand });
      else linear[part].push([weight, operand]);
  };

  return {
    add,
    value: (other) => grid.value(other, a, b),
    gradient: (other) => grid.gradient(other, a, b),
    relaxation: () => add(0.5, { xi: own(0, 0), eta: own(0, 0) }),
    divergence: () =>
      add(1 / J, {
        xi: combine([1, grid.flux(a + 1, b).xi], [-1, grid.flux(a - 1, b).xi]),
        eta: combine([1, grid.flux(a, b + 1).eta], [-1, grid.flux(a, b - 1).eta]),
      }),
    laplacian(weight) {
      const parts = grid.laplacian(variable, a, b);
      add(weight, parts);
      linear.residual.push([weight, parts.mixed]);
    },
    // U f_ξ + V f_η
    convection(weight) {
      if (weight === 0) return;
      const flux = grid.flux(a, b);
      for (const [part, i, j] of [
        ["xi", 1, 0],
        ["eta", 0, 1],
      ] as const) {
        const coefficient = combine([weight / J, flux[part]]);
        const oneSided: Term[] = [
          { row, coefficient, operand: combine([1, own(0, 0)], [-1, own(-i, -j)]), sign: 1 },
          { row, coefficient, operand: combine([1, own(i, j)], [-1, own(0, 0)]), sign: -1 },
        ];
        equations[part].push(...oneSided);
        if (upwind) equations.residual.push(...oneSided);
        else equations.residual.push({ row, coefficient, operand: combine([0.5, own(i, j)], [-0.5, own(-i, -j)]) });
      }
    },
  };
}
