import fc from "fast-check";
import { expect, it } from "vitest";
import { Arnoldi, scattered } from "./arnoldi";

const SIZE = 3000;
const counted = Int32Array.from({ length: SIZE }, (_, k) => k);
const outlier = fc.record({
  size: fc.double({ min: 2, max: 5, noNaN: true }),
  angle: fc.double({ min: -3, max: 3, noNaN: true }),
});

it("finds an outlying eigenvalue of a complex operator and its vector, and not the conjugate", () => {
  const property = fc.property(outlier, ({ size, angle }) => {
    const entry = (k: number) =>
      k === 7 ? [size * Math.cos(angle), size * Math.sin(angle)] : [scattered(k), scattered(-k)];
    const apply = (x: Float64Array) =>
      x.map((_, at) => {
        const k = at % SIZE;
        const [re, im] = entry(k);
        return at < SIZE ? re * x[k] - im * x[k + SIZE] : re * x[k + SIZE] + im * x[k];
      });
    const start = new Float64Array(2 * SIZE).fill(1);
    const pairs = new Arnoldi({ size: SIZE, isComplex: true, counted, apply }, start).extendTo(16).ritzPairs();
    const [best] = pairs.sort((a, b) => a.residual - b.residual);
    expect(best.value.re).toBeCloseTo(entry(7)[0], 4);
    expect(best.value.im).toBeCloseTo(entry(7)[1], 4);
    const vector = best.vector();
    expect(Math.hypot(vector[7], vector[SIZE + 7]) / Math.hypot(...vector)).toBeCloseTo(1, 5);
  });
  fc.assert(property, { seed: 18, numRuns: 8 });
});
