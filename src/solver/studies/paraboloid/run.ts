import { evenlySpaced } from "../../numerics/sequences";
import type { Result, Table } from "../../result";
import type { RunContext } from "../../study";
import {
  brief,
  failure,
  quantitiesOf,
  tableOfRecords,
  thinnedHistory,
  type Glossary,
  type Verdict,
} from "../../reporting";
import { Remainder } from "./equations";
import { farField, type FarField } from "./far-field";
import { flowField } from "./flow-field";
import { layGrid } from "./grid";
import { limitsTable, oseenVelocity, stokesVelocity } from "./limits";
import { cellsAcrossOf, type ParaboloidCase } from "./schema";
import { solve, type Outcome } from "./solvers";
import { surfaceOf, type Surface } from "./surface";

/** The share by which the drag may miss the momentum theorem before the grid is called too coarse. */
const DRAG_GAP = 0.01;

const dragOf = (source: string): string =>
  `The finite part of the ${source}, which itself grows without bound along the body, over −2π A⁴ ρ ν².`;

const QUANTITIES = {
  noseFriction: {
    title: "Friction at the nose",
    definition: "The scaled friction, c_f s √(Re/ξ)/(2A) with s = ξ + Re and A = 1 + √Re, at ξ = 0.",
  },
  farFriction: {
    title: "Friction far downstream",
    definition: "The limit of the scaled friction. The drag of a unit of length is there 4π A μ U times this.",
  },
  nosePressure: { title: "Pressure at the nose", definition: "Re (p − p∞)/(ρ U² A²), with A = 1 + √Re." },
  frictionDrag: { title: "Friction drag", definition: dragOf("friction drag") },
  pressureDrag: { title: "Pressure drag", definition: dragOf("pressure drag") },
  totalDrag: { title: "Total drag", definition: "The sum of the friction drag and the pressure drag." },
  momentumDrag: {
    title: "Drag by the momentum theorem",
    definition: "The exact value of the total drag, so that their difference shows the error of the grid.",
  },
  displacement: { title: "Displacement", definition: "How far the layer pushes the outer flow in η, β − Re." },
  eigenvalue: {
    title: "Decay exponent",
    symbol: "k_1",
    definition: "The influence of the nose fades like ξ to minus this power.",
  },
  iterations: { title: "Iterations", definition: "Newton steps or line sweeps.", numerical: true },
} satisfies Glossary;

const SURFACE_COLUMNS = {
  distance: { title: "Distance from the nose", symbol: "(x + a)/a" },
  xi: { title: "Parabolic coordinate", symbol: "ξ" },
  scaledFriction: { title: "Scaled friction" },
  scaledPressure: { title: "Scaled pressure" },
  frictionCoefficient: { title: "Friction coefficient", symbol: "c_f" },
  pressureCoefficient: { title: "Pressure coefficient", symbol: "c_p" },
};
const PROFILE_COLUMNS = {
  eta: { title: "Parabolic coordinate", symbol: "η" },
  velocity: { title: "Velocity", symbol: "u/U" },
  stokes: { title: "Velocity in Stokes flow" },
  oseen: { title: "Velocity in Oseen flow" },
};
const FRICTION_COLUMNS = {
  reynolds: { title: "Reynolds number", symbol: "Re" },
  noseFriction: { title: QUANTITIES.noseFriction.title },
  farFriction: { title: QUANTITIES.farFriction.title },
};
const HISTORY_COLUMNS = { iteration: { title: "Iteration" }, value: { title: "Relative change" } };

function surfaceTable(title: string, surface: Surface, { Re, A }: FarField, distances: ArrayLike<number>): Table {
  const rows = Array.from(distances, (distance) => {
    const xi = distance * Re;
    const [q, pressure] = [surface.frictionAt(xi), surface.pressureAt(xi)];
    return {
      distance,
      xi,
      scaledFriction: q / A,
      scaledPressure: (Re * pressure) / A ** 2,
      frictionCoefficient: (2 * q * Math.sqrt(distance)) / (xi + Re),
      pressureCoefficient: 2 * pressure,
    };
  });
  return tableOfRecords(title, SURFACE_COLUMNS, rows);
}

function verdictOn({ status, changes }: Outcome, { solver }: ParaboloidCase, dragGap: number): Verdict {
  const advice = solver === "line" ? 'Use the solver "newton".' : "Take more cellsAcross: a needle needs 256 or more.";
  const [name, steps] = solver === "line" ? ["The line iteration", "sweeps"] : ["Newton's method", "steps"];
  if (status === "diverged") return failure(status, `${name} blew up after ${changes.length} ${steps}.`, advice);
  if (status === "not-converged") {
    const left = brief(changes[changes.length - 1], 2);
    return failure(status, `${name} still made relative changes of ${left} after ${changes.length} ${steps}.`, advice);
  }
  const coarse = `The drag misses the momentum theorem by ${brief(100 * dragGap, 2)} %. More cellsAcross close the gap.`;
  return { status, warnings: dragGap > DRAG_GAP ? [coarse] : [] };
}

export function run(input: ParaboloidCase, context: RunContext): Result {
  const far = farField(input.reynolds);
  const { Re, A } = far;
  const grid = layGrid(far, input.cellsAlong, cellsAcrossOf(input));
  const remainder = new Remainder(grid);
  const outcome = solve(remainder, input.solver, context);

  const surface = surfaceOf(remainder);
  const unit = -2 * Math.PI * A ** 4;
  const [frictionDrag, pressureDrag] = [surface.frictionDrag / unit, surface.pressureDrag / unit];
  const [totalDrag, momentumDrag] = [frictionDrag + pressureDrag, (2 * Math.PI * far.M) / unit];
  const [noseFriction, farFriction] = [surface.frictionAt(0) / A, far.F / A];
  const stations = input.stations?.length ? input.stations : grid.along.map(({ xi }) => xi / Re);
  const plotted = evenlySpaced(-2, Math.ceil(3 + Math.log10(A ** 2 / Re)), 150).map((power) => 10 ** power);
  const profile = grid.across
    .slice(0, grid.edge + 1)
    .map(({ eta, f1 }) => ({ eta, velocity: f1, stokes: stokesVelocity(Re, eta), oseen: oseenVelocity(Re, eta) }));
  return {
    ...verdictOn(outcome, input, Math.abs(totalDrag / momentumDrag - 1)),
    quantities: quantitiesOf(QUANTITIES, {
      noseFriction,
      farFriction,
      nosePressure: (Re * surface.pressureAt(0)) / A ** 2,
      frictionDrag,
      pressureDrag,
      totalDrag,
      momentumDrag,
      displacement: far.beta - Re,
      eigenvalue: far.eigenvalue,
      iterations: outcome.changes.length,
    }),
    tables: {
      surface: surfaceTable("At the stations", surface, far, stations),
      wall: surfaceTable("Along the wall", surface, far, plotted),
      profile: tableOfRecords("Profile far downstream", PROFILE_COLUMNS, profile),
      limits: limitsTable(),
      friction: tableOfRecords("Friction", FRICTION_COLUMNS, [{ reynolds: Re, noseFriction, farFriction }]),
      residuals: tableOfRecords("Convergence", HISTORY_COLUMNS, thinnedHistory(outcome.changes)),
    },
    ...(outcome.status !== "diverged" && flowField(remainder)),
  };
}
