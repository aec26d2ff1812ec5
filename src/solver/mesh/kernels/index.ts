// Passes over all cells of a mesh, as ../passes.ts declares them.
export { allocate, reset } from "../../linalg/analysis/kernels/arrays";
export { addGradient, averageGradient } from "./gradient";
export { interpolate, polynomials } from "./polynomials";
export { placeCentres, raise } from "./quadratic";
export { measure } from "./quality";
export { search } from "./search";
