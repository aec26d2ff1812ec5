import { bottaVeldman } from "../../numerics/local-factor";
import { faceVelocity } from "../uniform-grid/boundary";
import type { BoundaryNode, StreamFlow } from "./flow";

export interface Factors {
  wallRelaxation: number;
  streamRelaxation: number;
}

/**
 * One sweep of Botta and Veldman (1982, section 5), in place and row by row from the top, over
 *
 *     (u ω)_x + (v ω)_y = ν ∇²ω,    ∇²ψ = −ω.
 *
 * Each node relaxes ω by a factor from its own weights, and ψ straight after. A sweep takes 1/ν, and returns the
 * largest change of ψ.
 */
export function localRelaxation(
  flow: StreamFlow,
  factors: Factors & { omegaCap: number },
): (inverseViscosity: number) => number {
  const { grid, psi, omega, x, y } = flow;
  const { cellsX, cellsY, stride } = grid;
  const { wallRelaxation, streamRelaxation, omegaCap } = factors;
  const factorOf = bottaVeldman({ cellsX, cellsY, alpha: x.upper[0] / (x.upper[0] + y.upper[0]) });
  const stencil = { west: 0, east: 0, south: 0, north: 0 };
  const boundaryNodes = Array.from<unknown, BoundaryNode | undefined>({ length: grid.size }, (_, n) =>
    flow.boundaryNodes.get(n),
  );
  const [first, last] = [new Int32Array(cellsY + 1).fill(cellsX), new Int32Array(cellsY + 1)];
  grid.forEachNode((i, j) => ([first[j], last[j]] = [Math.min(first[j], i), i]));

  // The paper's rows run against its lid. Mirroring them with the lid keeps its factors stable.
  const sense = flow.boundaries.faces.some((face) => face.boundary === "lid" && faceVelocity(face, 0)[1] > 0) ? -1 : 1;
  const starts = sense > 0 ? first : last;

  return (inverseViscosity) => {
    let largest = 0;
    for (let j = cellsY; j >= 0; j--)
      for (let i = starts[j], n = grid.index(i, j); i >= first[j] && i <= last[j]; i += sense, n += sense * stride) {
        const boundaryNode = boundaryNodes[n];
        if (boundaryNode) {
          flow.relaxBoundary(n, boundaryNode, wallRelaxation);
          continue;
        }
        const east = n + stride;
        const west = n - stride;
        const share = 1 / (x.lower[i] + x.upper[i] + y.lower[j] + y.upper[j]);
        const convection = inverseViscosity * x.central[i] * y.central[j];
        stencil.east = share * (x.upper[i] - convection * (psi[east + 1] - psi[east - 1]));
        stencil.west = share * (x.lower[i] + convection * (psi[west + 1] - psi[west - 1]));
        stencil.north = share * (y.upper[j] + convection * (psi[east + 1] - psi[west + 1]));
        stencil.south = share * (y.lower[j] - convection * (psi[east - 1] - psi[west - 1]));
        const jacobi =
          stencil.east * omega[east] +
          stencil.west * omega[west] +
          stencil.north * omega[n + 1] +
          stencil.south * omega[n - 1];
        omega[n] += Math.min(omegaCap, factorOf(stencil)) * (jacobi - omega[n]);

        const neighbours =
          x.lower[i] * psi[west] + x.upper[i] * psi[east] + y.lower[j] * psi[n - 1] + y.upper[j] * psi[n + 1];
        const change = streamRelaxation * (share * (neighbours + omega[n]) - psi[n]);
        psi[n] += change;
        largest = Math.max(largest, Math.abs(change));
      }
    return largest;
  };
}
