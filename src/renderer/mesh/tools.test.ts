import { describe, expect, it } from "vitest";
import { TEMPLATES } from "../../solver/geometry/templates";
import { ellipticGrid } from "../../solver/mesh/elliptic/grid";
import type { Point } from "../../solver/geometry/vector";
import { meshSchema, type Refinement } from "../../solver/mesh/schema";
import { coalesced } from "./coalesce";
import { GRADES, histogram } from "./grades";
import { controlsOf, meshGrip, without } from "./tools";

const pointer = (at: Point) => ({ at, reach: 0.1, grid: 0.5, free: false });

describe("a refinement", () => {
  const refinements: Refinement[] = [{ at: [1, 1], size: 0.1, radius: 1 }];
  const dragged = (from: Point, to: Point) =>
    meshGrip("select", { refinements }, pointer(from), [[2.2, 2.2]])?.drag?.(pointer(to));

  it("is drawn from its centre", () => {
    const edit = meshGrip("refinement", { refinements: [] }, pointer([1.1, 0.9]), [])?.drag?.(pointer([2, 1]));
    expect(edit?.settings).toEqual({ refinements });
  });

  it("moves by its centre, to a corner of the shape, and is resized by its circle", () => {
    expect(dragged([1, 1], [2.25, 2.2])?.settings?.refinements).toMatchObject([{ at: [2.2, 2.2], radius: 1 }]);
    expect(dragged([2, 1], [3, 1])?.settings?.refinements).toMatchObject([{ at: [1, 1], radius: 2 }]);
    expect(dragged([1.5, 1], [3, 1])).toBeUndefined();
  });

  it("leaves no empty list behind", () => {
    expect(without({ refinements }, controlsOf({ refinements })[0]).settings).toStrictEqual({ refinements: undefined });
  });
});

describe("an attraction line", () => {
  const gridOf = (settings?: object) =>
    ellipticGrid({
      geometry: TEMPLATES.contraction.example,
      settings: meshSchema.parse({ resolution: "coarse", ...settings }),
    });

  it.each([-4, 2, 10])("is dragged to x = %d without folding the grid", (x) => {
    const grid = gridOf();
    const start = pointer(controlsOf({ grid })[0].path[4]);
    const moved = gridOf(meshGrip("select", { grid }, start, [])?.drag?.(pointer([x, 0.5]))?.settings);
    expect(moved.attractions.lines[0].index).not.toBe(grid.attractions.lines[0].index);
    expect(moved.x).not.toEqual(grid.x);
    expect(moved.leastSine).toBeGreaterThan(0);
  });
});

it("counts invalid cells in the worst grade, and perfect ones in the best", () => {
  const counts = histogram(Float64Array.of(-0.3, 0.01, 1), "jacobian");
  expect([counts[0], counts[GRADES - 1]]).toEqual([2, 1]);
});

it("runs a job once more for any number of requests that come meanwhile", async () => {
  const endings: (() => void)[] = [];
  const request = coalesced(() => new Promise((resolve) => endings.push(resolve)), expect.unreachable as () => void);
  for (let k = 0; k < 5; k++) request();
  expect(endings).toHaveLength(1);
  for (const k of [0, 1]) {
    endings[k]();
    await new Promise((resolve) => setTimeout(resolve));
  }
  expect(endings).toHaveLength(2);
});
