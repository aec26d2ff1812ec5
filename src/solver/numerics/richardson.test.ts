import fc from "fast-check";
import { expect, test } from "vitest";
import { richardson } from "./richardson";

test("recovers the limit and the order of a power law, and its bar covers the finest value's error", () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(between(-5, 5), between(0.001, 1), between(0.5, 4), (limit, size, order) => {
      const [coarse, middle, fine] = [4, 2, 1].map((h) => limit + size * h ** order);
      const estimate = richardson(coarse, middle, fine, 1e-12);
      expect(estimate.order).toBeCloseTo(order, 6);
      expect(estimate.extrapolated).toBeCloseTo(limit, 6);
      expect(estimate.error).toBeGreaterThan(size);
    }),
    { seed: 2 },
  );
});

test("gives no estimate for a value that grows without bound, however slowly", () => {
  expect(richardson(10, 14, 20, 1e-9)).toBeUndefined();
  expect(richardson(Math.log(10), Math.log(20), Math.log(40), 1e-9)).toBeUndefined();
});

test("gives a bar but no order to values that oscillate as they settle", () => {
  expect(richardson(1.1, 0.98, 1.004, 1e-9)).toEqual({ extrapolated: 1.004, error: expect.closeTo(0.0375, 9) });
});

test("covers a first-order error that hides behind one of second order", () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(between(-1e-4, 1e-4), between(-1e-4, 1e-4), (a, b) => {
      const [coarse, middle, fine] = [4, 2, 1].map((h) => 1 + a * h + b * h * h);
      expect(richardson(coarse, middle, fine, 1e-12, "mixed").error).toBeGreaterThanOrEqual(Math.abs(a + b));
    }),
    { seed: 3 },
  );
});

test("claims no order for erratic values that seem to have one", () => {
  expect(richardson(0.9992, 1.0004, 1.0009, 1e-9, "erratic")).toEqual({
    extrapolated: 1.0009,
    error: expect.closeTo(0.0015, 9),
  });
});
