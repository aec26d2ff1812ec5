import { describe, expect, it } from "vitest";
import { geometrySchema } from "../schema";
import { boundaryNames, shapeArea, shapeOf } from "../shape";
import { geometryFaults } from "../validity";
import { advance, distance } from "../vector";
import { draggedGeometry, templateGeometrySchema, templateOf, TEMPLATES } from ".";

const { contraction, step, obstacle } = TEMPLATES;
const die = { ...contraction.example, taperLength: 2, cornerRadius: 0.5 };
const diffuser = { ...die, upstreamHeight: 1, downstreamHeight: 3 };

describe.each([...Object.values(TEMPLATES).map(({ example }) => example), die, diffuser])("$template", (geometry) => {
  const template = templateOf(geometry);

  it("is valid, with a default condition on each boundary", () => {
    expect(geometrySchema.parse(geometry)).toEqual(geometry);
    expect(geometryFaults(geometry, true)).toEqual([]);
    expect(boundaryNames(shapeOf(geometry)).sort()).toEqual(Object.keys(template.conditions).sort());
  });

  it("has a dimension line that measures each field", () => {
    const drawn = template
      .dimensions(geometry)
      .map(({ field, from, to }) => [field, expect.closeTo(distance(from, to))]);
    expect(geometry).toEqual({ template: geometry.template, ...Object.fromEntries(drawn) });
  });

  it("stays valid however far a handle is dragged", () => {
    for (const dimension of template.dimensions(geometry))
      for (const pull of [-100, -0.3, 0.3, 100]) {
        const to = advance(dimension.handle, dimension.gradient, pull);
        const dragged = draggedGeometry(geometry, dimension, to);
        expect(geometryFaults(geometrySchema.parse(dragged))).toEqual([]);
      }
  });
});

it("keeps the radius handle under the pointer", () => {
  const handleOf = (geometry) => contraction.dimensions(geometry).find(({ field }) => field === "cornerRadius")!;
  const target = handleOf({ ...diffuser, cornerRadius: 1.2 }).handle;
  expect(draggedGeometry(diffuser, handleOf(diffuser), target).cornerRadius).toBeCloseTo(1.2, 12);
});

it("draws a step without an inlet channel, and a rounding as large as the face", () => {
  expect(shapeArea(shapeOf({ ...step.example, upstreamLength: 0 }))).toBe(60);
  expect(shapeArea(shapeOf({ ...contraction.example, cornerRadius: 3 }))).toBeCloseTo(119 - (9 * Math.PI) / 4, 12);
});

it.each([
  [{ ...contraction.example, taperLength: 21 }, "taperLength"],
  [{ ...contraction.example, cornerRadius: 3.1 }, "cornerRadius"],
  [{ ...contraction.example, downstreamHeight: 0 }, "downstreamHeight"],
  [{ ...step.example, inletHeight: 3, upstreamLength: 0 }, "upstreamLength"],
  [{ ...obstacle.example, height: 1 }, "height"],
])("names the dimension that does not fit", (geometry, field) => {
  expect(templateGeometrySchema.safeParse(geometry).error?.issues.map(({ path }) => path)).toEqual([[field]]);
});

describe("a cone angle", () => {
  const parse = (fields) => geometrySchema.safeParse({ ...contraction.example, ...fields });
  const fault = (fields) => templateGeometrySchema.safeParse({ ...contraction.example, ...fields }).error.issues[0];

  it("sets the taper of a contraction or an expansion, once and for all", () => {
    const { data } = parse({ coneAngle: 30 });
    expect(data.taperLength).toBeCloseTo(3 * Math.sqrt(3), 12);
    expect(geometrySchema.parse(data)).toEqual(data);
    expect(parse({ coneAngle: 45, downstreamHeight: 6 }).data.taperLength).toBeCloseTo(2, 12);
    expect(parse({ coneAngle: 90 }).data.taperLength).toBe(0);
  });

  it("is refused beside a taper length, or if the cone is too long", () => {
    expect(fault({ coneAngle: 30, taperLength: 1 })).toMatchObject({
      path: ["coneAngle"],
      message: expect.stringContaining("only one"),
    });
    expect(fault({ coneAngle: 5 }).message).toContain("the least that fits is 8.531°");
  });
});
