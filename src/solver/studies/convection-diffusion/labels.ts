import type { Glossary } from "../../reporting";

export const QUANTITIES = {
  maxError: { title: "Largest error", definition: "The largest difference from the exact solution at a node." },
  meshPeclet: { title: "Mesh Péclet number", symbol: "P", definition: "U h/k in the largest cell." },
  effectiveDiffusivity: {
    title: "Effective diffusivity",
    unit: "m²/s",
    definition: "k, plus the diffusion that the upwind and smart upwind schemes add to central differences.",
  },
  minimum: { title: "Lowest value", definition: "The least φ at a node." },
  maximum: { title: "Highest value", definition: "The greatest φ at a node." },
  spectralRadius: {
    title: "Spectral radius",
    symbol: "ρ",
    definition: "The factor by which a sweep at this ω multiplies the error in the long run.",
  },
  omegaOptimum: { title: "Optimum factor", symbol: "ω_{opt}", definition: "The ω of the least spectral radius." },
  omegaMaximum: {
    title: "Largest factor",
    symbol: "ω_{max}",
    definition: "The iteration converges for any ω between 0 and this; 0 if it does for none.",
  },
  jacobiRadius: { title: "Jacobi radius", definition: "The largest modulus of an eigenvalue of I − D⁻¹A." },
  jacobiReal: { title: "Jacobi real part", symbol: "R", definition: "The largest of an eigenvalue of I − D⁻¹A." },
  jacobiImaginary: {
    title: "Jacobi imaginary part",
    symbol: "I",
    definition: "The largest of an eigenvalue of I − D⁻¹A.",
  },
  leftmostEigenvalue: {
    title: "Leftmost eigenvalue",
    unit: "1/s",
    definition: "The least real part of an eigenvalue of the matrix A. Below 0, a march in time would blow up.",
  },
  smallestEigenvalue: {
    title: "Smallest eigenvalue",
    unit: "1/s",
    definition: "The least modulus of an eigenvalue of the matrix A, which is singular at 0.",
  },
  iterations: { title: "Sweeps", definition: "Sweeps of JOR or SOR, the last included.", numerical: true },
} satisfies Glossary;

const x = { title: "Position", symbol: "x", unit: "m" };
const phi = { title: "Solution", symbol: "φ" };

export const COLUMNS = {
  solution: { x, phi, exact: { title: "Exact solution" } },
  reference: { x, phi },
  spectrum: { real: { title: "Real part" }, imaginary: { title: "Imaginary part" } },
  history: { iteration: { title: "Sweep" }, change: { title: "Change in one sweep" } },
  radius: {
    omega: { title: "Relaxation factor", symbol: "ω" },
    spectralRadius: { title: "Spectral radius", symbol: "ρ" },
  },
};
