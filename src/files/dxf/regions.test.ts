import { expect, it } from "vitest";
import { outlineGeometrySchema } from "../../solver/geometry/outline";
import { boundaryNames, shapeArea, shapeOf } from "../../solver/geometry/shape";
import { geometryFaults } from "../../solver/geometry/validity";
import { lengthUnitNamed } from "../../solver/geometry/file-units";
import { survivesMutation } from "../text/mutations.test-support";
import { circle, drawing, line } from "./drawings.test-support";
import { readDxf } from "./read";

const { PI } = Math;
const points = (numbers) => numbers.map((value, k) => `${k % 2 ? 20 : 10} ${value} `).join("");
const path = (codes, ...numbers) => `0 LWPOLYLINE ${codes} ${points(numbers)}`;
const corners = (x, y, width, height) => [x, y, x + width, y, x + width, y + height, x, y + height];
const box = (x, y, width, height, layer = 0) => path(`8 ${layer} 70 1`, ...corners(x, y, width, height));
const hatch = (paths) => `0 HATCH 10 0 20 0 2 SOLID 70 1 ${paths} 75 0 76 1 98 1 10 99 20 99 `;
const hatchBox = (...numbers) => `92 2 72 0 73 1 93 4 ${points(corners(...numbers))} 97 0 `;
const edge = (x, y, toX, toY) => `72 1 10 ${x} 20 ${y} 11 ${toX} 21 ${toY} `;

const geometryOf = (entities, choices) => readDxf(drawing(entities), "drawing", choices).geometry;
const areaOf = (entities, choices) => shapeArea(shapeOf(geometryOf(entities, choices)));
const namesOf = (entities, choices) => boundaryNames(shapeOf(geometryOf(entities, choices))).sort();

const OVERSHOOTING = line(-1, 0, 9, 0) + line(-1, 4, 9, 4) + line(0, -1, 0, 5) + line(8, -1, 8, 5);

// prettier-ignore
const KINDS = [
  ["a hole on a cut line", path("70 1", 0, 0, 8, 0, 8, 4, 0, 4, 0, 3, 5, 3, 5, 1, 3, 1, 3, 3, 0, 3), 28, 9],
  ["shapes that abut", box(0, 0, 4, 4) + box(4, 1, 6, 1), 22, 8],
  ["a tile among tiles", box(0, 0, 1, 1) + box(1, 0, 1, 1) + box(-1, 0, 1, 1) + box(0, 1, 1, 1) + box(0, -1, 1, 1), 5, 12],
  ["shapes that overlap", box(0, 0, 6, 1) + circle(6, 0, 1), 6 + 0.75 * PI, 5],
  ["shapes that surround a space", box(0, 0, 5, 1) + box(0, 4, 5, 1) + box(0, 0, 1, 5) + box(4, 0, 1, 5), 16, 12],
  ["edges that lie on each other", box(0, 0, 6, 2) + box(1, 0, 2, 1), 12, 4],
  ["holes that overlap", box(0, 0, 9, 9) + box(1, 1, 2, 2) + box(2, 2, 2, 2), 74, 12],
  ["lines that overshoot, round a hole", OVERSHOOTING + circle(4, 2, 1.5), 32 - 2.25 * PI, 6],
  ["centre lines through a hole", box(0, 0, 8, 4) + circle(4, 2, 1) + line(0, 2, 8, 2) + line(4, -1, 4, 5), 32 - PI, 6],
  ["a line across a bay", path("70 1", 0, 0, 5, 0, 5, 5, 4, 5, 4, 1, 1, 1, 1, 5, 0, 5) + line(-1, 4, 6, 4), 13, 8],
  ["a branch that stops short and runs on", box(0, 0, 20, 1) + path("", 9, 1.004, 9, 6, 10, 6, 10, 0.7), 25, 8],
  ["a narrow channel with open ends", line(0, 0, 100, 0) + line(100, 0.02, 0, 0.02), 2, 4],
  ["a wedge with a gap at its tip", path("", 0, 0, 10, 0, 10, 2, 0, 1e-4), 10, 3],
  ["a wide polyline with corners", path("43 0.4", 0, 0, 10, 0, 13, 4, 13, 1), 7.2, 8],
  ["a wide closed polyline", path("70 1 43 0.5", ...corners(0, 0, 4, 3)), 7, 8],
  ["a wide bend", `${path("43 0.5", 0, 0, 5, 0)} 42 1 ${points([5, 4, 0, 4])}`, 5 + PI, 8],
  ["a wide polyline that crosses itself", path("43 1", 0, 0, 10, 0, 10, 5, 5, 5, 5, -5), 29, 14],
  ["an old polyline that tapers", "0 POLYLINE 40 2 41 1 0 VERTEX 10 0 20 0 0 VERTEX 10 6 20 0 0 SEQEND", 9, 4],
  ["a hatch with an island", hatch(hatchBox(0, 0, 5, 4) + hatchBox(1, 1, 2, 1)), 18, 8],
  ["a hatch with a clockwise arc", hatch(`92 1 ${edge(0, 0, 0, 2)} 72 2 10 0 20 0 40 2 50 270 51 360 73 0 ${edge(0, 0, 2, 0)}`), PI, 3],
  ["a hatch within an ellipse", hatch("92 1 72 3 10 0 20 0 11 3 21 0 40 0.5 50 0 51 360 73 1"), 4.5 * PI],
  ["a hatch under a spline", hatch(`92 1 72 4 94 2 40 0 40 0 40 0 40 1 40 1 40 1 ${points([-1, 0, 0, 2, 1, 0])} ${edge(1, 0, -1, 0)}`), 4 / 3],
  ["solids", "0 SOLID 10 0 20 0 11 2 21 0 12 0 22 2 13 2 23 2 0 SOLID 10 2 20 0 11 4 21 0 12 2 22 1", 5, 6],
  ["a channel between hatched walls", box(0, 0, 9, 2) + hatch(hatchBox(0, 2, 9, 3)) + hatch(hatchBox(0, -3, 9, 3)), 18, 4],
];

it.each(KINDS)("finds the fluid of %s", (_, entities, area, edges) => {
  const geometry = geometryOf(entities);
  expect(geometryFaults(geometry)).toEqual([]);
  expect(Math.abs(shapeArea(shapeOf(geometry)) / area - 1)).toBeLessThan(3e-5);
  if (edges) expect(shapeOf(geometry).loops.flat()).toHaveLength(edges);
});

const CHIP =
  box(0, 0, 40, 20, "chip") + box(5, 9, 30, 2, "Channel") + box(19, 11, 2, 5, "Channel") + line(5, 9, 5, 11, "inlet");

it("takes the regions round points, or what lies on a layer", () => {
  expect(areaOf(CHIP)).toBeCloseTo(730, 9);
  expect(areaOf(CHIP, { at: [[20, 10]] })).toBeCloseTo(60, 9);
  expect(areaOf(CHIP, { at: [10, 12].map((y) => [20, y]) })).toBeCloseTo(70, 9);
  expect(areaOf(CHIP, { layers: ["channel"], unit: "cm" })).toBeCloseTo(70e-4, 12);
  expect(namesOf(CHIP, { layers: ["channel"] })).toEqual(["Channel", "inlet"]);
  expect(() => areaOf(CHIP, { at: [[50, 10]] })).toThrow("no closed region round (50, 10)");
  expect(() => areaOf(CHIP, { layers: ["fluid"] })).toThrow('"fluid". Its layers are "chip", "Channel", "inlet"');
});

it("knows a unit by its symbol or its name", () =>
  expect(["µm", "Microns", "millimeter", "inch", "kg"].map(lengthUnitNamed)).toEqual([
    "um",
    "um",
    "mm",
    "in",
    undefined,
  ]));

it("lets a line name an edge, or part of one, whichever comes first", () => {
  const entities = [
    box(0, 0, 9, 2, "die"),
    line(0, 2, 0, 0, "feed"),
    line(9, 0.5, 9, 1, "outlet"),
    line(-5, 0, 15, 0, "guide"),
  ];
  for (const order of [entities, entities.toReversed()]) {
    expect(namesOf(order.join(""))).toEqual(["die", "feed", "outlet"]);
    expect(geometryOf(order.join("")).outline).toHaveLength(6);
  }
});

function binary(text, codeBytes) {
  const words = text.split("\n");
  const bytes = (size, write, value) => {
    const buffer = Buffer.alloc(size);
    buffer[write](Number(value));
    return buffer;
  };
  const parts = words.map((word, k) => {
    const code = Number(words[k - (k % 2)]);
    if (k % 2 === 0) return bytes(2, "writeInt16LE", code).subarray(0, codeBytes);
    if (code < 10) return Buffer.from(`${word}\0`);
    return code < 60 ? bytes(8, "writeDoubleLE", word) : bytes(4, "writeInt32LE", word).subarray(0, code < 90 ? 2 : 4);
  });
  return Buffer.concat([Buffer.from("AutoCAD Binary DXF\r\n\x1a\0"), ...parts]);
}

it.each([1, 2])("reads a binary drawing whose group codes have %i bytes", (codeBytes) => {
  const text = drawing(hatch(hatchBox(0, 0, 5, 4)) + circle(2, 2, 1) + line(0, 0, 0, 4, "entrée"));
  const file = binary(text, codeBytes);
  expect(readDxf(file).geometry).toEqual(readDxf(text).geometry);
  expect(() => readDxf(file.subarray(0, 100))).toThrow(/byte \d+.*cut short/);
  survivesMutation(file, (bytes) => outlineGeometrySchema.parse(readDxf(bytes).geometry), 200);
});

it("refuses a drawing with too many crossings", () => {
  const grid = Array.from({ length: 330 }, (_, k) => line(-1, k, 330, k) + line(k, -1, k, 330));
  expect(() => areaOf(grid.join(""))).toThrow(/past the limit.*200000 times/);
});

it("refuses a scribble before it cuts anything", () => {
  const star = Array.from({ length: 1500 }, (_, k) => line(0, 0, Math.cos(k), Math.sin(k)));
  expect(() => areaOf(star.join(""))).toThrow(/past the limit.*pairs/);
});

it("survives damage", () => {
  for (const [, entities] of KINDS)
    survivesMutation(drawing(entities), (bytes) => outlineGeometrySchema.parse(readDxf(bytes).geometry), 50);
});
