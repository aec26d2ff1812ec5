import fc from "fast-check";
import { expect, it } from "vitest";
import { distanceTo } from "../curve";
import { encloses } from "../intersection";
import { holeOutline, vertexAt } from "../outline";
import { edgesOf, loopArea } from "../shape";
import { advance, rotate } from "../vector";
import { coverOf } from "./cover";
import { regionMap } from "./map";
import { partsOf, rejoined } from "./parts";

const circle = (x, y, radius) => edgesOf(holeOutline({ centre: [x, y], radius, boundary: "" }));
const box = (x, y, width, height) =>
  edgesOf([0, 1, 2, 3].map((k) => vertexAt(x + width * +(k === 1 || k === 2), y + height * (k >> 1), "")));
const areaOf = (parts) =>
  parts.flatMap(({ outline, holes }) => [outline, ...holes]).reduce((sum, loop) => sum + loopArea(loop), 0);

function overlay(loops, tolerance = 1e-8) {
  const curves = loops.flatMap((loop) => {
    const fill = { rule: "even-odd" };
    return loop.map((edge) => ({ ...edge, fill }));
  });
  const map = regionMap(curves, tolerance);
  const cover = coverOf(map, ({ fill }) => fill);
  return { map, cover, covered: (times) => partsOf(map, (region) => cover[region] >= times) };
}

it("finds the lens between two circles", () => {
  const { map, covered } = overlay([circle(0, 0, 1), circle(1, 0, 1)]);
  expect(map.regions).toHaveLength(4);
  expect(areaOf(covered(2))).toBeCloseTo((2 * Math.PI) / 3 - Math.sqrt(3) / 2, 12);
});

it("joins again the edges that were cut", () => {
  const [{ outline }] = overlay([circle(0, 0, 2), circle(0, 1, 1), box(-1, -1, 1, 1)]).covered(1);
  const edges = rejoined(outline, (a, b) => a.sources[0].curve === b.sources[0].curve);
  expect(outline).toHaveLength(3);
  expect(edges.map(({ bulge }) => bulge)).toEqual([expect.closeTo(1, 12), expect.closeTo(1, 12)]);
});

// On a coarse grid nearly every pair of shapes shares a corner, a stretch or a tangent.
it("accounts for every shape's area, however they touch and at any scale", () => {
  const [place, size] = [fc.integer({ min: 0, max: 6 }), fc.integer({ min: 1, max: 5 })];
  const shape = fc.oneof(
    fc.tuple(place, place, size).map((numbers) => circle(...numbers)),
    fc.tuple(place, place, size, size).map((numbers) => box(...numbers)),
  );
  const shapes = fc.array(shape, { minLength: 2, maxLength: 7 });
  const property = fc.property(shapes, fc.nat(3), fc.constantFrom(1e-9, 1, 1e9), (drawn, angle, scale) => {
    const move = (point) => advance([0, 0], rotate(point, angle), scale);
    const loops = drawn.map((loop) => loop.map((edge) => ({ ...edge, from: move(edge.from), to: move(edge.to) })));
    const { map, cover, covered } = overlay(loops, 1e-8 * scale);
    const layers = loops.reduce((sum, _, k) => sum + areaOf(covered(k + 1)), 0);
    expect(layers / loops.reduce((sum, loop) => sum + loopArea(loop), 0)).toBeCloseTo(1, 7);
    for (let k = 0; k < 10; k++) {
      const point = move([0.71 * k + 0.13, ((2.37 * k) % 7) + 0.21]);
      fc.pre(loops.flat().every((edge) => distanceTo(edge, point) > 1e-6 * scale));
      expect(cover[map.regionAt(point)]).toBe(loops.filter((loop) => encloses(loop, point)).length);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
