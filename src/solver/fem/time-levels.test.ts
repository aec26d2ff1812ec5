import fc from "fast-check";
import { expect, test } from "vitest";
import { backwardDifference, extrapolate } from "./time-levels";

test("k unequal levels extrapolate the degree k − 1 and differentiate the degree k exactly", () => {
  const steps = fc.array(fc.double({ min: 0.1, max: 1, noNaN: true }), { minLength: 1, maxLength: 6 });
  const property = fc.property(steps, (lengths) => {
    const k = lengths.length;
    let time = 0.5;
    const levels = lengths.map((length) => {
      const level = { time, state: Float64Array.of(time ** (k - 1), time ** k) };
      time += length;
      return level;
    });
    expect(extrapolate(levels, time)[0] / time ** (k - 1)).toBeCloseTo(1, 9);
    const { pace, past } = backwardDifference(levels, time);
    expect((pace * time ** k + past[1]) / (k * time ** (k - 1))).toBeCloseTo(1, 9);
  });
  fc.assert(property, { seed: 1 });
});
