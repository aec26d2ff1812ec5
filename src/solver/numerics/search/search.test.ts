import { describe, expect, test } from "vitest";
import { Search } from "./search";

async function searched(find, start, aim = "least") {
  const search = new Search(async (at) => find(...at), aim, 300);
  expect(await search.run(start)).toBe(true);
  return search;
}

const only = (value, ...constraints) => ({ values: [value], constraints });

describe("a search without derivatives", () => {
  test("follows a curved valley", async () => {
    const valley = (x, y) => only(20 * (y - x * x) ** 2 + (0.7 - x) ** 2);
    const { best, samples } = await searched(valley, [0.1, 0.9]);
    expect(best.at[0]).toBeCloseTo(0.7, 2);
    expect(samples.length).toBeLessThan(80);
  });

  test("slides along a curved constraint, and ends on the side that meets it", async () => {
    const { best, samples } = await searched((x, y) => only(-x - 2 * y, x * x + y * y - 0.5), [0.9, 0.9]);
    expect(best.finding.values[0]).toBeCloseTo(-Math.sqrt(2.5), 3);
    expect(best.finding.constraints[0]).toBeLessThanOrEqual(1e-12);
    expect(samples.length).toBeLessThan(60);
  });

  test("finds the edge of a constraint that is flat where it is met", async () => {
    const { best } = await searched((x, y) => only(-x * y, Math.max(0, x + 2 * y - 1)), [0.1, 0.1]);
    expect(best.finding.values[0]).toBeCloseTo(-1 / 8, 3);
  });

  test("starts elsewhere if the start fails, and comes up to the edge of what fails", async () => {
    const { best } = await searched((x) => (x > 0.6 ? undefined : only(-x)), [0.9]);
    expect(best.at[0]).toBeCloseTo(0.6, 2);
  });

  test("hits one target in a few samples, and two at once", async () => {
    const one = await searched((x) => only(Math.exp(3 * x) / 10 - 1), [0.1], "zero");
    expect(one.best.at[0]).toBeCloseTo(Math.log(10) / 3, 6);
    expect(one.samples.length).toBeLessThan(10);
    const two = await searched((x, y) => ({ values: [x * y - 0.12, x - y - 0.4], constraints: [] }), [1, 1], "zero");
    expect(two.best.at[0]).toBeCloseTo(0.6, 5);
  });

  test("looks beyond a near miss, and knows a target that is out of reach", async () => {
    const beyond = await searched((x) => only(0.1 + 10 * (x - 0.1) ** 2 * (0.9 - x)), [0.1], "zero");
    expect(beyond.isMet).toBe(true);
    const never = await searched((x) => only(2 - x), [0.3], "zero");
    expect([never.isMet, never.best.at]).toEqual([false, [1]]);
  });

  test("gives the ranges within which the cost stays near its least", async () => {
    const search = await searched((x, y) => only((x - 0.4) ** 2 + 25 * (y - 0.5) ** 2), [0.9, 0.1]);
    const ends = search.flatRanges(0.01).flat();
    [0.3, 0.5, 0.48, 0.52].forEach((exact, k) => expect(ends[k]).toBeCloseTo(exact, 3));
  });
});
