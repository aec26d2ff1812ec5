import fc from "fast-check";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { BandedMatrix } from "./banded";
import { tridiagonalEigenvalues } from "./eigenvalues";
import { polyline, spline } from "./interpolation";
import { backwardWeights, landingPoints, stepTowards } from "./marching";
import { integrate } from "./ode";
import { gaussIntegral } from "./quadrature";
import { findMinimum, findRoot } from "./roots";
import { RunningSample, spreadIndices } from "./sequences";
import { sorMaximum, sorOptimum, sorRadius } from "./sor-theory";
import { Tridiagonal } from "./tridiagonal";

const seeded = { seed: 1, numRuns: 60 };
const between = (low, high) => fc.integer({ min: 0, max: 1e6 }).map((n) => low + ((high - low) * n) / 1e6);

describe("linear systems", () => {
  test("a tridiagonal matrix survives its solution, and may be used in part", () => {
    const system = new Tridiagonal(5);
    for (let i = 0; i < 5; i++) system.setRow(i, -1, 2, -1);
    const [part, whole] = [Float64Array.of(0, 0, 4, 9, 9), Float64Array.of(0, 0, 0, 0, 6)];
    system.solve(part, 3);
    system.solve(whole);
    expect([...part]).toEqual([1, 2, 3, 9, 9].map((x) => expect.closeTo(x, 12)));
    expect([...whole]).toEqual([1, 2, 3, 4, 5].map((x) => expect.closeTo(x, 12)));
  });

  test("a banded matrix with an empty diagonal is solved by pivoting", () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 2, max: 4 }),
        fc.integer({ min: 2, max: 4 }),
        between(0, 9),
        (below, above, seed) => {
          const matrix = new BandedMatrix(12, below, above);
          const x = new Float64Array(12);
          for (let row = 0; row < 12; row++)
            for (let column = Math.max(0, row - below); column <= Math.min(11, row + above); column++) {
              const entry = row === column ? 0 : 10 ** row * Math.sin(seed + 1 + row * row + 3 * column * (row + 1));
              matrix.add(row, column, entry);
              x[row] += entry * column;
            }
          matrix.equilibrate(x);
          expect(matrix.solve(x)).toBe(true);
          x.forEach((value, i) => expect(value).toBeCloseTo(i, 7));
        },
      ),
      seeded,
    );
  });

  test("a singular banded matrix is reported", () => {
    const matrix = new BandedMatrix(2, 1, 1);
    for (const row of [0, 1]) for (const column of [0, 1]) matrix.add(row, column, 1);
    expect(matrix.solve(new Float64Array(2))).toBe(false);
  });
});

describe("tridiagonal eigenvalues", () => {
  test.each([0.25, -6, 1e-20, 0])("of a constant matrix with products %d are 2 √product cos(jπ/N)", (product) => {
    const found = tridiagonalEigenvalues(new Float64Array(299), new Float64Array(299).fill(product));
    const root = Math.sqrt(Math.abs(product));
    found.forEach(({ re, im }, j) => {
      const [along, across] = product < 0 ? [im, re] : [re, im];
      expect(Math.abs(along + 2 * root * Math.cos(((j + 1) * Math.PI) / 300))).toBeLessThanOrEqual(1e-11 * root);
      expect(across).toBe(0);
    });
  });

  test("agree with a dense routine for products of either sign", () => {
    const rows = fc.array(fc.tuple(between(-2, 2), between(-2, 2)), { minLength: 1, maxLength: 25, size: "max" });
    fc.assert(
      fc.property(fc.noBias(rows), (entries) => {
        const dense = Matrix.diag(entries.map(([diagonal]) => diagonal));
        entries.slice(1).forEach(([, side], i) => dense.set(i + 1, i, side).set(i, i + 1, Math.abs(side)));
        const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(dense);
        const found = tridiagonalEigenvalues(
          Float64Array.from(entries, ([diagonal]) => diagonal),
          Float64Array.from(entries, ([, side]) => side * Math.abs(side)),
        );
        realEigenvalues.forEach((re, i) => {
          const distances = found.map((z) => Math.hypot(z.re - re, z.im - imaginaryEigenvalues[i]));
          expect(Math.min(...distances)).toBeLessThan(1e-9);
        });
      }),
      seeded,
    );
  });
});

test("the optimum SOR factor has the least radius, and the largest a radius of 1", () => {
  fc.assert(
    fc.property(between(0, 0.99), between(0, 10), (re, im) => {
      const mu = { re, im };
      const searched = findMinimum((omega) => sorRadius(mu, omega), 0, sorMaximum(mu));
      expect(sorOptimum(mu)).toBeCloseTo(searched, 4);
      expect(sorRadius(mu, sorMaximum(mu))).toBeCloseTo(1, 9);
    }),
    seeded,
  );
});

describe("interpolation", () => {
  test("a spline reproduces any polynomial that its knots determine, up to a cubic", () => {
    fc.assert(
      fc.property(fc.array(between(0.1, 1), { minLength: 1, maxLength: 9 }), between(-1, 5), (widths, x) => {
        const knots = widths.reduce((sums, width) => [...sums, sums.at(-1) + width], [0]);
        const exact = (at) => (at - 0.7) ** Math.min(3, widths.length) + at;
        expect(spline(knots, knots.map(exact))(x)).toBeCloseTo(exact(x), 8);
      }),
      seeded,
    );
  });

  test("a polyline jumps at a repeated knot, even at its ends", () => {
    const line = polyline([0, 0, 1, 1, 2, 2], [9, 0, 1, 5, 7, 3]);
    expect([0, 0.5, 1, 1.5, 2].map(line)).toEqual([0, 0.5, 5, 6, 3]);
  });
});

test("a root is found to the last digit in few evaluations, and only if it is bracketed", () => {
  let evaluations = 0;
  expect(findRoot((x) => (evaluations++, x ** 3 - 2), 0, 10)).toBeCloseTo(Math.cbrt(2), 14);
  expect(evaluations).toBeLessThan(20);
  expect(findRoot((x) => Math.sign(x - 0.3), 1, 0)).toBeCloseTo(0.3, 14);
  expect(findRoot((x) => x * x + 1, -1, 1)).toBeNaN();
});

test("Gauss panels are exact to degree seven", () => {
  expect(gaussIntegral((x) => 8 * x ** 7, 1, 2, 1)).toBeCloseTo(255, 11);
});

test("an oscillator is integrated to twelve digits, at every point asked for", () => {
  const points = [0, 0.001, 3, 3, 20];
  const solution = integrate((_, y, slope) => slope.set([y[1], -y[0]]), [0, 1], points);
  expect(solution.map(([sine]) => sine)).toEqual(points.map((x) => expect.closeTo(Math.sin(x), 11)));
});

describe("marching", () => {
  test("the backward difference on uneven steps is exact for a parabola", () => {
    const { now, last, older } = backwardWeights(0.3, 0.5);
    expect(now * 2 ** 2 + last * 1.7 ** 2 + older * 1.2 ** 2).toBeCloseTo(4, 12);
  });

  test("steps land on their target without leaving a sliver", () => {
    expect([0.2, 0.9, 1.5].map((h) => stepTowards(1, 0, h))).toEqual([0.2, 0.5, 1]);
    expect(landingPoints([0.5, 0, 0.1 + 0.2, 0.3, 1, 7], 0, 1, 1e-9)).toEqual([0.1 + 0.2, 0.5, 1]);
  });
});

test("samples of a sequence keep both its ends and stay small", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 500 }), fc.integer({ min: 2, max: 20 }), (count, limit) => {
      const sample = new RunningSample<number>(limit);
      for (let i = 0; i < count; i++) sample.add(i);
      for (const kept of [sample.items, spreadIndices(count, limit)]) {
        expect([kept[0], kept.at(-1), new Set(kept).size]).toEqual([0, count - 1, kept.length]);
        expect(kept.length).toBeLessThanOrEqual(limit + 1);
      }
    }),
    seeded,
  );
});
