import { describe, expect, it } from "vitest";
import { distanceTo } from "./curve";
import * as edit from "./editing";
import { vertexAt } from "./outline";
import { shapeArea, shapeOf } from "./shape";

const box = Object.freeze({
  outline: [vertexAt(0, 0, "wall"), vertexAt(4, 0, "outlet"), vertexAt(4, 2, "wall"), vertexAt(0, 2, "inlet")],
});
const holed = edit.addHole(box, { centre: [2, 1], radius: 0.5, boundary: "body" });
const rim = (index) => ({ loop: 0, index });
const area = (geometry) => shapeArea(shapeOf(geometry));

describe("editing an outline", () => {
  it("finds the nearest vertex and edge, on holes too", () => {
    expect(edit.nearestVertex(holed, [3.9, 2.2])).toMatchObject({ loop: 0, index: 2, at: [4, 2] });
    expect(edit.nearestEdge(holed, [2, 0.4])).toMatchObject({ loop: 1, index: 1, distance: expect.closeTo(0.1) });
  });

  it("bends an edge through a point on either side, and snaps it straight", () => {
    for (const y of [-3, -0.2, 0.7]) {
      const bent = edit.bendEdge(box, rim(0), [1, y]);
      expect(distanceTo(edit.edgeAt(bent, rim(0)), [1, y])).toBeCloseTo(0, 12);
      expect(edit.bendEdge(bent, rim(0), [1, 0.01], 0.05)).toEqual(box);
    }
  });

  it("inserts a vertex in an arc without changing it, and deleting it restores the arc", () => {
    const bent = edit.bendEdge(box, rim(3), [-1, 1]);
    const divided = edit.insertVertex(bent, rim(3), [-3, 0]);
    expect(divided.outline.map((vertex) => vertex.boundary)).toEqual(["wall", "outlet", "wall", "inlet", "inlet"]);
    expect(area(divided)).toBeCloseTo(8 + Math.PI / 2, 12);
    expect(edit.deleteVertex(divided, rim(4))?.outline[3].bulge).toBeCloseTo(1, 12);
  });

  it("deletes vertices down to a triangle", () => {
    const triangle = edit.deleteVertex(box, rim(0))!;
    expect(area(triangle)).toBe(4);
    expect(edit.deleteVertex(triangle, rim(0))).toBeUndefined();
  });

  it("moves vertices and edges, and keeps a circle a circle", () => {
    expect(area(edit.moveVertex(box, rim(2), [4, 4]))).toBe(12);
    expect(area(edit.moveVertices(box, [rim(3), rim(0)], [-1, 0]))).toBe(10);
    const place = { loop: 1, index: 0 };
    const changed = edit.renameEdge(
      edit.moveVertex(edit.moveVertices(holed, [place], [1, 0]), place, [3, 1.25]),
      place,
      "pin",
    );
    expect(changed.holes).toEqual([{ centre: [3, 1], radius: 0.25, boundary: "pin" }]);
    expect(edit.removeHole(changed, 1)).toEqual(box);
  });

  it("gives a corner one cut at a time, which stays when its edge is divided", () => {
    const rounded = edit.withCut(edit.withCut(box, rim(1), "chamfer", 0.5), rim(1), "fillet", 1);
    expect(area(edit.insertVertex(rounded, rim(1), [4, 1.5]))).toBeCloseTo(7 + Math.PI / 4, 12);
    expect(edit.nearestEdge(rounded, [3.7, 0.3])).toMatchObject({ index: 1, cut: "fillet" });
    expect(edit.withCut(rounded, rim(1), "fillet", 0)).toEqual(box);
  });
});
