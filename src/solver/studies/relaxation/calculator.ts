import { evenlySpaced } from "../../numerics/sequences";
import { sorApproximateOptimum, sorMaximum, sorOptimum, sorRadius } from "../../numerics/sor-theory";
import type { Result } from "../../result";
import { quantitiesOf, tableOfColumns, type Glossary } from "../../reporting";
import type { RelaxationCase } from "./schema";

const QUANTITIES = {
  omegaOptimum: { title: "Optimum factor", symbol: "ω_{opt}", definition: "The ω of the least spectral radius." },
  radiusOptimum: { title: "Radius at the optimum", definition: "The spectral radius of SOR at the optimum factor." },
  omegaApproximate: { title: "Approximate optimum", definition: "2/(1 + √(1 − R² + I²/(1 − R^(2/3))))." },
  radiusApproximate: {
    title: "Radius at the approximation",
    definition: "The spectral radius of SOR at the approximate optimum.",
  },
  omegaMaximum: { title: "Largest factor", symbol: "ω_{max}", definition: "SOR converges below 2/(1 + I/√(1 − R²))." },
  spectralRadius: { title: "Spectral radius", symbol: "ρ", definition: "Of SOR at the given factor." },
} satisfies Glossary;

const COLUMNS = {
  omega: { title: "Relaxation factor", symbol: "ω" },
  spectralRadius: { title: "Spectral radius", symbol: "ρ" },
};

export function calculate({ jacobiReal = 0, jacobiImaginary = 0, omega }: RelaxationCase): Result {
  const mu = { re: jacobiReal, im: jacobiImaginary };
  const [omegaOptimum, omegaApproximate, omegaMaximum] = [sorOptimum(mu), sorApproximateOptimum(mu), sorMaximum(mu)];
  // The convergent range can be a sliver of the whole, so it gets points of its own.
  const points = [...evenlySpaced(0, 2, 200), ...evenlySpaced(0, omegaMaximum, 100), omegaOptimum];
  const factors = Float64Array.from(new Set(points.filter((factor) => factor > 0 && factor < 2))).sort();
  const radii = factors.map((factor) => sorRadius(mu, factor));
  return {
    status: "converged",
    warnings: [],
    quantities: quantitiesOf(QUANTITIES, {
      omegaOptimum,
      omegaApproximate,
      omegaMaximum,
      radiusOptimum: sorRadius(mu, omegaOptimum),
      radiusApproximate: sorRadius(mu, omegaApproximate),
      spectralRadius: omega && sorRadius(mu, omega),
    }),
    tables: { radius: tableOfColumns("Spectral radius", COLUMNS, { omega: factors, spectralRadius: radii }) },
  };
}
