// The inner loops of Arnoldi's method, as ../hessenberg.ts and ../mass.ts declare them.
export { allocate, reset } from "../../../linalg/analysis/kernels/arrays";
export { eigenvalues } from "./qr";
export { eigenvector, polynomialLength } from "./recurrences";
export { multiplyRows } from "./rows";
