import { expect, it } from "vitest";
import { outlineGeometrySchema } from "../../solver/geometry/outline";
import { boundaryNames, shapeArea, shapeBox, shapeOf } from "../../solver/geometry/shape";
import { geometryFaults } from "../../solver/geometry/validity";
import { survivesMutation } from "../text/mutations.test-support";
import { circle, drawing, line, section } from "./drawings.test-support";
import { readDxf } from "./read";

const square = (x, y, side) =>
  `0 LWPOLYLINE 70 1 10 ${x} 20 ${y} 10 ${x + side} 20 ${y} 10 ${x + side} 20 ${y + side} 10 ${x} 20 ${y + side} `;
const blocks = section(
  "BLOCKS",
  `0 BLOCK 2 Pin 10 5 20 5 ${circle(5, 5, 1)} 0 ENDBLK 0 BLOCK 2 Loop 0 INSERT 2 Loop 0 ENDBLK`,
);
const ring = Array.from(
  { length: 24 },
  (_, k) => `11 ${Math.cos((k * Math.PI) / 12)} 21 ${Math.sin((k * Math.PI) / 12)}`,
).join(" ");

const SHAPES = [
  ["a polyline with a bulge", "0 LWPOLYLINE 70 1 10 0 20 0 10 2 20 0 42 1 10 2 20 2 10 0 20 2", 4 + Math.PI / 2],
  ["an old polyline", "0 POLYLINE 70 1 0 VERTEX 10 0 20 0 42 -1 0 VERTEX 10 2 20 0 0 SEQEND", Math.PI / 2],
  ["loose lines in any order", line(0, 0, 0, 1) + line(2, 0, 0, 0) + line(2, 0, 0, 1), 1],
  ["a mirrored arc", `${line(2, 0, 3, 0)}${line(3, 0, 3, 1)} 0 ARC 10 -3 20 0 40 1 50 0 51 90 230 -1`, Math.PI / 4],
  ["an ellipse", "0 ELLIPSE 10 1 20 1 11 3 21 4 40 0.2 41 0 42 6.283185307179586", 5 * Math.PI],
  [
    "half an ellipse, seen from behind",
    `0 ELLIPSE 11 2 21 0 40 0.5 41 0 42 3.14159265359 230 -1 ${line(2, 0, 0, 1)}${line(0, 1, -2, 0)}`,
    Math.PI + 2,
  ],
  [
    "a parabola as a spline",
    `0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 -1 20 0 10 0 20 2 10 1 20 0 ${line(1, 0, -1, 0)}`,
    4 / 3,
  ],
  [
    "a rational spline",
    `0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 ${Math.SQRT1_2} 41 1 10 1 20 0 10 1 20 1 10 0 20 1 ${line(0, 1, 1, 0)}`,
    Math.PI / 4 - 0.5,
  ],
  ["a closed spline through points", `0 SPLINE 70 1 ${ring}`, Math.PI],
  ["an array of blocks", `${square(0, 0, 10)} 0 INSERT 2 PIN 10 2 20 2 70 3 71 2 44 3 45 4`, 100 - 6 * Math.PI],
  [
    "a stretched, mirrored, turned block",
    `${square(0, 0, 10)} 0 INSERT 2 Pin 10 5 20 5 41 -3 42 2 50 30`,
    100 - 6 * Math.PI,
  ],
];

it.each(SHAPES)("reads %s", (_, entities, area) => {
  const { geometry } = readDxf(drawing(entities, blocks));
  expect(geometryFaults(geometry)).toEqual([]);
  expect(Math.abs(shapeArea(shapeOf(geometry)) / area - 1)).toBeLessThan(3e-5);
});

it("turns a stated unit into metres", () => {
  const { geometry, unit } = readDxf(drawing(square(0, 0, 3), section("HEADER", "9 $INSUNITS 70 4")));
  expect(unit).toBe("mm");
  expect(shapeBox(shapeOf(geometry))).toEqual({ left: 0, right: 0.003, bottom: 0, top: 0.003 });
});

it("names edges after their layers", () => {
  const { geometry } = readDxf(drawing(square(0, 0, 1) + line(0, 0, 0, 1, "inlet") + circle(0.5, 0.5, 0.1)));
  expect(boundaryNames(shapeOf(geometry)).sort()).toEqual(["body", "bottom", "inlet", "right", "top"]);
  expect(geometry.holes).toMatchObject([{ centre: [0.5, 0.5] }]);
});

it("finds the shape in an untidy drawing, and reports the rest", () => {
  const rim = line(0, 0, 10, 0) + line(10, 0.001, 10, 10) + line(10, 10, 0, 10) + line(0, 10, 0, 0) + line(0, 0, 0, 10);
  const clutter = `${line(0, 0, 10, 10)}${line(0, 10, 3, 7)}${line(-1, 5, 11, 5)} 0 TEXT 1 Die 0 CIRCLE 8 Old 40 99`;
  const shapes = square(2, 5, 2).replace("10 2 20 7", "10 3 20 7") + circle(3.3, 6, 0.1) + circle(20, 20, 1);
  const { geometry, report } = readDxf(drawing(rim + shapes + clutter, section("TABLES", "0 LAYER 2 OLD 70 1")));
  expect(geometry.outline).toHaveLength(4);
  for (const words of ["1 TEXT", "1 CIRCLE hidden", "1 gap", "1 repeated", "6 edges", "(-1, 5)", "1 smaller shape"])
    expect(report.join(" ")).toContain(words);
  expect(shapeArea(shapeOf(geometry))).toBeCloseTo(97, 1);
});

it.each([
  [drawing(line(0, 0, 1, 0) + line(1, 0, 1, 1)), /no closed outline.*\(1, 1\)/],
  [drawing("0 INSERT 2 Loop", blocks), /holds itself/],
  [drawing("0 INSERT 2 Pin 70 30000 71 30000", blocks), /limit/],
  [drawing(circle(0, "abc", 1)), /line 6.*"abc"/],
  [drawing(square(0, 0, 1)).slice(0, -16), /cut short/],
  ["AC1027", /DWG/],
])("refuses bad drawing %#", (text, message) => expect(() => readDxf(text)).toThrow(message));

it("survives damage", () => {
  for (const [, entities] of SHAPES)
    survivesMutation(drawing(entities, blocks), (bytes) => outlineGeometrySchema.parse(readDxf(bytes).geometry), 120);
});
