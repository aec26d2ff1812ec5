import { findRoot } from "../src/solver/numerics/roots";
import { solverOf } from "../src/solver/studies/checking.test-support";
import { schema } from "../src/solver/studies/convection-diffusion/schema";
import { discretise } from "../src/solver/studies/convection-diffusion/schemes";
import { spectraOf } from "../src/solver/studies/convection-diffusion/spectra";
import { beside, cellsOf, legend } from "./printed";
import { agrees, checked, comparisonTable, markdownTable, type Section } from "./section";

const SOURCE = "A. E. P. Veldman, Answers to Exercises Computational Fluid Dynamics";

// Grid, scheme; the largest real and imaginary Jacobi parts; the optimum factors of JOR and SOR.
const ITERATIONS = cellsOf(`
  uniform  upwind           0.52572 -      1.0     1.09
  uniform  central          -       4.6592 0.0485† 0.3452
  two-zone upwind           0.8918  -      0.983†  1.382
  two-zone central          -       7.6843 0.0247† 0.2294
  two-zone central-lagrange 1.0015  7.6423 none    none`);

/** The diffusivities at which the Lagrange scheme on the two-zone grid turns unstable, and singular. */
function criticalValues(): string {
  const eigenvalues = (diffusivity: number) => {
    const lagrange = { format: 1, study: "convection-diffusion", grid: "two-zone", scheme: "central-lagrange" };
    return spectraOf(discretise(schema.parse({ ...lagrange, diffusivity }), () => 0).rows)!.matrix;
  };
  const unstable = findRoot((k) => eigenvalues(k)[0].re, 0.004, 0.005);
  const determinantSign = (k: number) => eigenvalues(k).reduce((sign, { re }) => sign * Math.sign(re), 1);
  return comparisonTable(
    `${SOURCE}, exercise 2`,
    [
      { what: "k at which an eigenvalue enters the left half plane", ours: unstable, theirs: 0.00425 },
      {
        what: "k at which the matrix is singular",
        ours: findRoot(determinantSign, 0.0033, 0.0035),
        theirs: 0.00342576,
      },
    ],
    0.001,
  );
}

async function iterations(): Promise<string> {
  const solve = solverOf("convection-diffusion", { diffusivity: 0.01, cells: 10 });
  const rows = [];
  for (const [grid, scheme, real, imaginary, ...optima] of ITERATIONS) {
    const runs = [await solve({ grid, scheme, solver: "jor" }), await solve({ grid, scheme, solver: "sor" })];
    const factors = runs.map(({ value }, i) =>
      value.omegaOptimum
        ? beside(value.omegaOptimum, optima[i], 0.01)
        : checked(`none (${optima[i]})`, optima[i] === "none"),
    );
    const { jacobiReal, jacobiImaginary } = runs[0].value;
    rows.push([grid, scheme, beside(jacobiReal, real, 1e-4), beside(jacobiImaginary, imaginary, 1e-4), ...factors]);
  }
  return markdownTable(["Grid", "Scheme", "Jacobi, real", "Jacobi, imaginary", "JOR optimum", "SOR optimum"], rows);
}

async function heat(): Promise<string> {
  const solve = solverOf("heat", { initial: "sin(pi*x)", endTime: 0.1 });
  const rows = [];
  for (const theta of [0, 0.5, 1]) {
    const errors = [];
    for (const cells of [10, 20, 40]) {
      const { tables } = await solve({ theta, cells, timeStep: 0.4 / cells ** 2 });
      errors.push(Math.abs(Number(tables.history.rows.at(-1)![1]) - Math.exp(-0.1 * Math.PI ** 2)));
    }
    const order = Math.log2(errors[1] / errors[2]);
    rows.push([
      theta,
      ...errors.map((error) => error.toExponential(2)),
      checked(order.toFixed(2), agrees(order, 2, 0.02)),
    ]);
  }
  const { stableTimeStep } = (await solve({ theta: 0, timeStep: 0.001 })).value;
  return `On 10 cells the explicit method is stable up to a step of ${beside(stableTimeStep, "0.005", 1e-9)}. The error in the middle of a
decaying sine at t = 0.1, with Δt = 0.4 h², is:

${markdownTable(["θ", "10 cells", "20 cells", "40 cells", "Order in h"], rows)}`;
}

export const section: Section = {
  title: "Difference schemes in one dimension",
  order: 64,
  quick: iterations,
  write:
    async () => `The copy of the answers that we used has lost every digit 0 and 1, so those digits are restored by computation.

### The Lagrange scheme on a stretched grid

${criticalValues()}

### JOR and SOR at k = 0.01 on 10 cells

${legend(0.01)} The answers to exercise 3 find their factors by trial, for the fewest sweeps, while Vena's minimise the spectral
radius; † marks those that differ by more than 1 %. Counts of sweeps are not compared, since the answers' first guess and stop test are unknown.

${await iterations()}

### The θ method

${await heat()}`,
};
