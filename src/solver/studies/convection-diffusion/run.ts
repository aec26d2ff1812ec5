import type { Complex } from "../../numerics/eigenvalues";
import { evaluatorOf, finiteEvaluatorOf, requireCoverage } from "../../numerics/function-field";
import { evenlySpaced, extremes, largestMagnitude } from "../../numerics/sequences";
import type { Result, Table } from "../../result";
import type { RunContext } from "../../study";
import { quantitiesOf, tableOfColumns, tableOfRecords, thinnedHistory } from "../../reporting";
import { COLUMNS, QUANTITIES } from "./labels";
import { isFourPoint, MAXIMUM_SPECTRUM_CELLS, SOURCE, type ConvectionDiffusionCase } from "./schema";
import { discretise, effectiveDiffusivity, exactSolution } from "./schemes";
import { eliminate, iterate } from "./solvers";
import { forecast, spectraOf, type Forecast, type Spectra } from "./spectra";
import { verdictOn } from "./verdict";

const REFERENCE_CELLS = 2000;

export const hasSource = ({ source }: ConvectionDiffusionCase): boolean => Number(source) !== 0;

/** The curve to hold the nodes against: exact without a source, and otherwise from a much finer grid. */
function reference(input: ConvectionDiffusionCase): Table {
  if (hasSource(input)) {
    const fine = { ...input, grid: "uniform", scheme: "smart-upwind", cells: REFERENCE_CELLS } as const;
    const equations = discretise(fine, evaluatorOf(input.source, SOURCE));
    return tableOfColumns("Fine-grid solution", COLUMNS.reference, { x: equations.x, phi: eliminate(equations).phi });
  }
  const x = evenlySpaced(1, 0, 300).map((share) => input.length * (1 - share ** 3));
  return tableOfColumns("Exact solution", COLUMNS.reference, { x, phi: x.map((at) => exactSolution(input, at)) });
}

function spectralQuantities({ jacobi, matrix }: Spectra): Record<string, number> {
  return {
    jacobiRadius: largestMagnitude(jacobi.map(({ re, im }) => Math.hypot(re, im))),
    jacobiReal: largestMagnitude(jacobi.map(({ re }) => re)),
    jacobiImaginary: largestMagnitude(jacobi.map(({ im }) => im)),
    leftmostEigenvalue: extremes(matrix.map(({ re }) => re)).minimum,
    smallestEigenvalue: extremes(matrix.map(({ re, im }) => Math.hypot(re, im))).minimum,
  };
}

function spectralTables({ jacobi, matrix }: Spectra): Result["tables"] {
  const tabulate = (title: string, points: Complex[]): Table =>
    tableOfColumns(title, COLUMNS.spectrum, {
      real: points.map(({ re }) => re),
      imaginary: points.map(({ im }) => im),
    });
  const circle = Array.from(evenlySpaced(0, 2 * Math.PI, 120), (angle) => ({
    re: Math.cos(angle),
    im: Math.sin(angle),
  }));
  return {
    jacobiSpectrum: tabulate("Jacobi eigenvalues", jacobi),
    matrixSpectrum: tabulate("Matrix eigenvalues", matrix),
    unitCircle: tabulate("Unit circle", circle),
  };
}

function radiusTable({ radiusAt, omegaMaximum, omegaOptimum = 1 }: Forecast): Table {
  const omega = Float64Array.of(...evenlySpaced(0, 1.1 * omegaMaximum || 1, 200), omegaOptimum).sort();
  return tableOfColumns("Spectral radius", COLUMNS.radius, { omega, spectralRadius: omega.map(radiusAt) });
}

function historyTable(changes: readonly number[]): Table {
  const rows = thinnedHistory(changes).map(({ iteration, value }) => ({ iteration, change: value }));
  return tableOfRecords("Convergence", COLUMNS.history, rows);
}

export function run(input: ConvectionDiffusionCase, context: RunContext): Result {
  const { solver, scheme, cells } = input;
  requireCoverage(input.source, 0, input.length, "source");
  const equations = discretise(input, finiteEvaluatorOf(input.source, SOURCE, "source"));
  const solution = solver === "direct" ? eliminate(equations) : iterate(equations, input, context);
  const spectra = isFourPoint(scheme) || cells > MAXIMUM_SPECTRUM_CELLS ? undefined : spectraOf(equations.rows);
  const theory = spectra && solver !== "direct" ? forecast(solver, spectra.jacobi) : undefined;

  const [{ x }, { phi, changes }] = [equations, solution];
  const exact = hasSource(input) ? undefined : x.map((at) => exactSolution(input, at));
  const largestCell = Math.max(x[1], x[cells] - x[cells - 1]);
  return {
    ...verdictOn(solution, input, theory),
    quantities: quantitiesOf(QUANTITIES, {
      maxError: exact && largestMagnitude(phi.map((value, i) => value - exact[i])),
      meshPeclet: (input.velocity * largestCell) / input.diffusivity,
      effectiveDiffusivity: input.grid === "uniform" ? effectiveDiffusivity(input) : undefined,
      ...extremes(phi),
      ...(spectra && spectralQuantities(spectra)),
      spectralRadius: theory?.radiusAt(input.omega),
      omegaOptimum: theory?.omegaOptimum,
      omegaMaximum: theory?.omegaMaximum,
      iterations: changes?.length,
    }),
    tables: {
      solution: tableOfColumns("Solution", COLUMNS.solution, { x, phi, exact }),
      reference: reference(input),
      ...(changes && { history: historyTable(changes) }),
      ...(theory && { radius: radiusTable(theory) }),
      ...(spectra && spectralTables(spectra)),
    },
  };
}
