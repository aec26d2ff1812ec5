import { expect, it } from "vitest";
import type { Series } from "./series";
import { byStability } from "./unstable";

it("dashes a sweep from its last stable point to its next, and no further", () => {
  const [x, unstable] = [
    [1, 2, 3, 4, 5],
    [false, false, true, false, false],
  ];
  const series: Series = { name: "", style: "line-and-points", source: 0, x, y: x, unstable };
  const [dashed, solid] = byStability(series, { colour: "red", dash: [], marker: 0, open: false });
  expect([dashed.series.y, dashed.stroke.open, dashed.stroke.dash?.length]).toEqual([[NaN, 2, 3, 4, NaN], true, 2]);
  expect([solid.series.y, solid.stroke.dash]).toEqual([[1, 2, NaN, 4, 5], []]);
});
