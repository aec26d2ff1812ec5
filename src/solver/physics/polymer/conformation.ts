import type { Point } from "../../geometry/vector";
import type { Mode } from "../../rheology/constitution";
import { compileFormula } from "../../rheology/model";
import type { ShearTensor } from "../../rheology/steady-shear";
import type { Representation } from "./mode";

/** xx, xy, yy and zz. */
export type Tensor = [number, number, number, number];

/** The tensor with the axes of the given one, and a function of its three eigenvalues as its own. */
export function mapEigenvalues([xx, xy, yy, zz]: Tensor, map: (eigenvalues: number[]) => number[]): Tensor {
  const half = (xx - yy) / 2;
  const radius = Math.sqrt(half * half + xy * xy);
  const [f1, f2, f3] = map([(xx + yy) / 2 + radius, (xx + yy) / 2 - radius, zz]);
  const slope = radius > 0 ? (f1 - f2) / (2 * radius) : 0;
  return [(f1 + f2) / 2 + slope * half, slope * xy, (f1 + f2) / 2 - slope * half, f3];
}

export const stateAtRest = (representation: Representation): Tensor =>
  representation === "logarithm" ? [0, 0, 0, 0] : [1, 0, 1, 1];

/** The state of a mode in steady shear, with the flow along one unit vector and the gradient along another. */
export function stateInShear(c: ShearTensor, [ax, ay]: Point, [bx, by]: Point, representation: Representation): Tensor {
  const local: Tensor = [c.xx, c.xy, c.yy, c.zz];
  const [aa, ab, bb, zz] =
    representation === "logarithm" ? mapEigenvalues(local, (values) => values.map(Math.log)) : local;
  return [
    aa * ax * ax + 2 * ab * ax * bx + bb * bx * bx,
    aa * ax * ay + ab * (ax * by + ay * bx) + bb * bx * by,
    aa * ay * ay + 2 * ab * ay * by + bb * by * by,
    zz,
  ];
}

/** The stress of a mode as a function of its state. */
export function stressOfState(mode: Mode, representation: Representation): (state: Tensor) => Tensor {
  const strain = compileFormula(mode.model.strain, ["c", "trace"], mode.parameters);
  const modulus = mode.polymerViscosity / mode.relaxationTime;
  return (state) =>
    mapEigenvalues(state, (values) => {
      const c = representation === "logarithm" ? values.map(Math.exp) : values;
      return c.map((eigenvalue) => modulus * strain(eigenvalue, c[0] + c[1] + c[2]));
    });
}
