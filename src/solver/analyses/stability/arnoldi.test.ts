import fc from "fast-check";
import { expect, it } from "vitest";
import { Arnoldi } from "./arnoldi";
import { noise, scattered } from "./noise";
import { SketchedBasis } from "./sketched-basis";

const SIZE = 3000;
const basis = new SketchedBasis(
  SIZE,
  Int32Array.from({ length: SIZE }, (_, k) => k),
);
const outlier = fc.record({
  size: fc.double({ min: 2, max: 5, noNaN: true }),
  angle: fc.double({ min: -3, max: 3, noNaN: true }),
});

it("finds an outlying eigenvalue of a complex operator and its vector, and not the conjugate", () => {
  const property = fc.property(outlier, ({ size, angle }) => {
    const entry = (k: number) =>
      k === 7 ? [size * Math.cos(angle), size * Math.sin(angle)] : [scattered(k), scattered(-k)];
    const apply = (x: Float64Array) =>
      x.set(
        x.map((_, at) => {
          const k = at % SIZE;
          const [re, im] = entry(k);
          return at < SIZE ? re * x[k] - im * x[k + SIZE] : re * x[k + SIZE] + im * x[k];
        }),
      );
    const start = new Float64Array(2 * SIZE).fill(1);
    const pairs = new Arnoldi({ size: SIZE, isComplex: true, basis, apply }, start, 16).extend(16).ritzPairs();
    const [best] = pairs.sort((a, b) => a.residual - b.residual);
    expect(best.value.re).toBeCloseTo(entry(7)[0], 4);
    expect(best.value.im).toBeCloseTo(entry(7)[1], 4);
    const vector = best.vector();
    expect(Math.hypot(vector[7], vector[SIZE + 7]) / Math.hypot(...vector)).toBeCloseTo(1, 5);
  });
  fc.assert(property, { seed: 18, numRuns: 8 });
});

/** A shear of a diagonal operator, whose unknown 0 has the eigenvalue 1.1 and the left eigenvector (1, 0, 0, …). */
function sheared(x: Float64Array): void {
  for (let k = SIZE - 1; k > 0; k--) x[k] = scattered(k) * x[k] + 0.5 * x[k - 1];
  x[0] *= 1.1;
}

it.each([1, 1e-2, 1e-4])("finds an eigenvalue of which the start holds %d before it could rule it out", (share) => {
  const start = noise(SIZE).fill(share, 0, 1);
  const arnoldi = new Arnoldi({ size: SIZE, isComplex: false, basis, apply: sheared }, start, 60);
  const isFound = (): boolean => arnoldi.ritzPairs().some(({ value }) => Math.abs(value.re - 1.1) < 1e-4);
  // Sketches keep lengths only to a third.
  for (; arnoldi.canExtend && !isFound(); arnoldi.extend(1))
    expect(arnoldi.mostInStart([{ re: 1.1, im: 0 }])[0]).toBeGreaterThan(share / 1.5);
  arnoldi.extend(60);
  const beside = arnoldi.mostInStart([
    { re: 1.2, im: 0 },
    { re: 0, im: 1.1 },
  ]);
  expect(Math.max(...beside)).toBeLessThan(1e-6);
  expect(Math.max(...arnoldi.ritzPairs().map(({ value }) => value.re))).toBeCloseTo(1.1, 4);
});

it("gives the vector of a real operator's value above the real axis, and not its conjugate", () => {
  function apply(x: Float64Array): void {
    const [a, b] = x;
    x.set(x.map((value, k) => scattered(k) * value));
    x.set([a - 2 * b, 2 * a + b]);
  }
  const pairs = new Arnoldi({ size: SIZE, isComplex: false, basis, apply }, noise(SIZE), 16).extend(16).ritzPairs();
  const [best] = pairs.sort((a, b) => a.residual - b.residual);
  expect([best.value.re, best.value.im]).toEqual([expect.closeTo(1, 4), expect.closeTo(2, 4)]);
  // The vector is a multiple of (1, −i).
  const x = best.vector();
  expect([x[1], x[SIZE + 1]]).toEqual([expect.closeTo(x[SIZE], 4), expect.closeTo(-x[0], 4)]);
});
