import { expect, it } from "vitest";
import { Hessenberg } from "./hessenberg";

function real(order: number, entry: (i: number, j: number) => number): Hessenberg {
  const matrix = new Hessenberg(order, false);
  for (let j = 0; j < order; j++) matrix.push(Array.from({ length: j + 2 }, (_, i) => entry(i, j)));
  return matrix;
}

it("has the roots of unity for a cyclic shift, on which the usual shifts make no progress", () => {
  const values = real(12, (i, j) => Number(i === j + 1 || (i === 0 && j === 11)))
    .eigenpairs()
    .map(({ value }) => value)
    .sort((a, b) => b.re - a.re);
  expect(values).toHaveLength(7);
  values.forEach(({ re, im }, k) => {
    expect(re).toBeCloseTo(Math.cos((k * Math.PI) / 6), 12);
    expect(im).toBeCloseTo(Math.sin((k * Math.PI) / 6), 12);
  });
  expect([values[0].im, values[6].im]).toEqual([0, 0]);
});

const beside = (i: number, j: number): number => Number(Math.abs(i - j) === 1);

it("has cosines and sines for the sum of neighbours", () => {
  const pairs = real(120, beside)
    .eigenpairs()
    .sort((a, b) => b.value.re - a.value.re);
  expect(pairs).toHaveLength(120);
  pairs.forEach(({ value, vector }, k) => {
    const angle = ((k + 1) * Math.PI) / 121;
    expect([value.re, value.im]).toEqual([expect.closeTo(2 * Math.cos(angle), 12), 0]);
    expect(vector[2 * 40] / vector[0]).toBeCloseTo(Math.sin(41 * angle) / Math.sin(angle), 7);
  });
});

it("has Chebyshev's polynomials of the second kind for the sum of neighbours", () => {
  const squares = Array.from({ length: 21 }, (_, j) => (Math.sinh(0.3 * (j + 1)) / Math.sinh(0.3)) ** 2);
  const [length] = real(20, beside).polynomialLengths([{ re: 2 * Math.cosh(0.3), im: 0 }]);
  expect(length ** 2 / squares.reduce((a, b) => a + b)).toBeCloseTo(1, 12);
});
