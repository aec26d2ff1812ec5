import { describe, expect, it } from "vitest";
import { centreOf, distanceTo, radiusOf } from "./curve";
import * as edit from "./editing";
import { vertexAt } from "./outline";
import { cornerAngle, shapeArea, shapeOf } from "./shape";
import { TEMPLATES } from "./templates";
import { geometryFaults } from "./validity";

const box = Object.freeze({
  outline: [vertexAt(0, 0, "wall"), vertexAt(4, 0, "outlet"), vertexAt(4, 2, "wall"), vertexAt(0, 2, "inlet")],
});
const holed = edit.addHole(box, { centre: [2, 1], radius: 0.5, boundary: "body" });
const rim = (index) => ({ loop: 0, index });
const area = (geometry) => shapeArea(shapeOf(geometry));

describe("editing an outline", () => {
  it.each(Object.values(TEMPLATES))("keeps the shape of the $example.template template", ({ example }) => {
    expect(shapeOf(edit.toOutline(example))).toEqual(shapeOf(example));
  });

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
    expect(area(edit.moveEdge(box, rim(3), [-1, 0]))).toBe(10);
    const place = { loop: 1, index: 0 };
    const changed = edit.renameEdge(
      edit.moveVertex(edit.moveEdge(holed, place, [1, 0]), place, [3, 1.25]),
      place,
      "pin",
    );
    expect(changed.holes).toEqual([{ centre: [3, 1], radius: 0.25, boundary: "pin" }]);
    expect(edit.removeHole(changed, 1)).toEqual(box);
  });

  it.each([0, 1, 2, 3])("fillets and chamfers corner %i as a wall", (index) => {
    const rounded = edit.fillet(box, rim(index), 1)!;
    expect(area(rounded)).toBeCloseTo(7 + Math.PI / 4, 12);
    expect(rounded.outline[index].boundary).toBe("wall");
    expect(area(edit.chamfer(box, rim(index), 1))).toBeCloseTo(7.5, 12);
  });

  it("lets a fillet use up an edge, but no more", () => {
    const rounded = edit.fillet(box, rim(1), 2)!;
    expect(rounded.outline).toHaveLength(4);
    expect(geometryFaults(rounded)).toEqual([]);
    expect(edit.fillet(box, rim(1), 2.01)).toBeUndefined();
    expect(edit.chamfer(box, rim(1), 2.01)).toBeUndefined();
  });

  it("fillets a re-entrant corner as the template does", () => {
    const { example } = TEMPLATES.contraction;
    const rounded = edit.fillet(edit.toOutline(example), edit.nearestVertex(example, [0, 1]), 0.5)!;
    expect(centreOf(edit.edgeAt(rounded, rim(3)))).toEqual([expect.closeTo(0.5, 12), expect.closeTo(1.5, 12)]);
    expect(area(rounded)).toBeCloseTo(area({ ...example, cornerRadius: 0.5 }), 12);
  });

  it("fillets between arcs, tangent to both", () => {
    const bent = edit.bendEdge(edit.bendEdge(box, rim(0), [2, 0.4]), rim(1), [4.3, 1]);
    const [loop] = shapeOf(edit.fillet(bent, rim(1), 0.3)!).loops;
    expect(radiusOf(loop[1])).toBeCloseTo(0.3, 9);
    expect(cornerAngle(loop[0], loop[1])).toBeCloseTo(Math.PI, 9);
    expect(cornerAngle(loop[1], loop[2])).toBeCloseTo(Math.PI, 9);
  });
});
