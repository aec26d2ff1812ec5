import { expect, it } from "vitest";
import type { Point } from "../../../solver/geometry/vector";
import { joined, nameStation, stations } from "./marks";

const segments = (...ends: number[][]) =>
  ends.map(([a, b, c, d]) => ({ boundary: "wall", from: [a, b] as Point, to: [c, d] as Point }));

it("joins shuffled segments into an open line and a ring", () => {
  const shuffled = segments([1, 0, 2, 0], [5, 5, 6, 5], [0, 0, 1, 0], [6, 6, 5, 5], [6, 5, 6, 6]);
  expect(joined(shuffled)).toEqual([
    [0, 0, 1, 0, 2, 0],
    [5, 5, 6, 5, 6, 6, 5, 5],
  ]);
});

it("spreads symbols evenly over pieces of any length", () => {
  const pieces = segments([0, 0, 3, 0], [3, 0, 40, 0]).map(({ from, to }): [Point, Point] => [from, to]);
  expect(stations(pieces, 11).map(({ at }) => Math.round(at[0]))).toEqual([5, 15, 25, 35]);
});

it("names a boundary of two stretches in the middle of one", () => {
  const pieces = segments([0, 0, 20, 0], [20, 0, 40, 0], [40, 90, 20, 90], [20, 90, 0, 90]);
  expect(nameStation(pieces.map(({ from, to }) => [from, to]))?.at).toEqual([20, 0]);
});
