import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { shallowRef } from "vue";
import { keyOf, measure } from "../../solver/geometry/dimensions/dimension";
import { edgeMover } from "../../solver/geometry/dimensions/resizing";
import { insertVertex, moveVertex, withCut } from "../../solver/geometry/editing";
import { cornerAngle, shapeArea, shapeOf } from "../../solver/geometry/shape";
import { STARTING_SHAPES } from "../../solver/geometry/starting-shapes";
import { TEMPLATES } from "../../solver/geometry/templates";
import { geometryFaults } from "../../solver/geometry/validity";
import { watchHistory } from "../state/history";
import { asOutline, withGeometry, withStartingShape, withTemplate } from "./case-edits";
import { withDimension, withDimensionNamed, withoutDimensionName } from "./dimension-edits";
import { withArcsAsFillets } from "./tools/corner";
import { dimensioningIn, geometryIn, outlineIn, valuesIn, withParameter } from "./typed-geometry";

const drawn = (...points) => ({
  geometry: { outline: points.map(([x, y, fillet]) => ({ at: [x, y], boundary: "wall", fillet })) },
});
const DIE = drawn([0, 0], [12, 0], [12, 1], [7, 1, 0.5], [4, 4], [0, 4]);
const [AXIS, LAND, CONE, BARREL] = [0, 2, 3, 4].map((index) => ({ loop: 0, index }));

const find = (raw, place, kind) =>
  dimensioningIn(raw)
    .ofEdge(place)
    .find((one) => one.kind === kind);
const typed = (raw, place, kind, wanted) => withDimension(raw, find(raw, place, kind), wanted);
const named = (raw, place, kind, name) => withDimensionNamed(raw, find(raw, place, kind), name);
const points = (raw) =>
  outlineIn(raw)
    .outline.map(({ at }) => at.map((value) => +value.toFixed(9)).join())
    .join(" ");
const names = (raw) =>
  dimensioningIn(raw)
    .shown()
    .flatMap(({ parameter }) => parameter ?? [])
    .sort();
const area = (raw) => shapeArea(shapeOf(geometryIn(raw)));

describe("a typed dimension", () => {
  it("is one of those that fix the die", () => {
    expect(
      dimensioningIn(DIE)
        .shown()
        .map(({ kind, value }) => `${kind} ${value}`),
    ).toEqual(["fillet 0.5", "angle 45", "gap 1", "gap 4", "length 4", "length 5"]);
  });

  it("gives the same die with that number changed", () => {
    expect(points(typed(DIE, LAND, "length", 8).case)).toBe("0,0 15,0 15,1 7,1 4,4 0,4");
    expect(points(typed(DIE, BARREL, "length", 2).case)).toBe("0,0 10,0 10,1 5,1 2,4 0,4");
    expect(points(typed(DIE, LAND, "gap", 2).case)).toBe("0,0 11,0 11,2 6,2 4,4 0,4");
    expect(points(typed(DIE, CONE, "angle", 90).case)).toBe("0,0 9,0 9,1 4,1 4,4 0,4");
    expect(points(typed(DIE, CONE, "run", 6).case)).toBe("0,0 15,0 15,1 10,1 4,4 0,4");
    expect(points(typed(typed(DIE, CONE, "angle", 90).case, CONE, "angle", 45).case)).toBe(points(DIE));
  });

  it("keeps an imported arc tangent, and turns its edge once it is a fillet", () => {
    const outline = shapeOf(geometryIn(DIE)).loops[0].map(({ from, bulge }) => ({ at: from, bulge }));
    const imported = { geometry: { outline } };
    const [loop] = shapeOf(geometryIn(typed(imported, LAND, "gap", 2).case)).loops;
    for (const k of [2, 3]) expect(cornerAngle(loop[k], loop[k + 1])).toBeCloseTo(Math.PI, 9);
    expect(typed(imported, { loop: 0, index: 4 }, "angle", 30).problem).toMatch(/tangent/);
    expect(points(withGeometry(imported, withArcsAsFillets(outlineIn(imported))))).toBe(points(DIE));
  });

  it("keeps an outline closed that repeats its first point", () => {
    const closed = drawn([4, 0], [4, 2], [0, 2], [0, 0], [4, 0]);
    expect(points(typed(closed, { loop: 0, index: 1 }, "length", 6).case)).toBe("6,0 6,2 0,2 0,0 6,0");
  });

  it("is refused where it would spoil the shape", () => {
    expect(typed(DIE, LAND, "length", 0.1).problem).toMatch(/fillet would not fit/);
    expect(typed(DIE, LAND, "gap", 5).problem).toMatch(/turn round/);
    expect(typed(DIE, LAND, "gap", 0).problem).toMatch(/above 0/);
  });
});

describe("a named dimension", () => {
  const gap = named(DIE, LAND, "gap", "gap").case;
  const all = named(named(gap, CONE, "angle", "cone").case, LAND, "length", "land").case;

  it("makes formulas of the coordinates that it drives", () => {
    expect(gap.parameters).toEqual({ gap: 1 });
    expect(gap.geometry.outline.slice(2, 5).map(({ at }) => at)).toEqual([
      ["13 - gap", "gap"],
      ["8 - gap", "gap"],
      [4, 4],
    ]);
    expect(all.geometry.outline[2].at).toEqual(["(4 - gap)/tan(cone*pi/180) + land + 4", "gap"]);
  });

  it("comes to the same shape in any order of naming", () => {
    const other = named(
      named(named(DIE, LAND, "length", "land").case, CONE, "angle", "cone").case,
      LAND,
      "gap",
      "gap",
    ).case;
    const [a, b] = [all, other].map((raw) => points({ ...raw, parameters: { gap: 2, cone: 20, land: 3 } }));
    expect(b).toBe(a);
  });

  it.each([
    ["another dimension", (raw) => typed(raw, BARREL, "gap", 6).case, {}],
    [
      "one that follows from it",
      (raw) =>
        typed(named(named(raw, BARREL, "length", "barrel").case, BARREL, "gap", "bore").case, AXIS, "length", 14).case,
      { land: 7, barrel: 4, bore: 4 },
    ],
    ["a new vertex", (raw) => withGeometry(raw, insertVertex(outlineIn(raw), LAND, [9, 1])), {}],
    ["a fillet", (raw) => withGeometry(raw, withCut(outlineIn(raw), BARREL, "fillet", 1)), {}],
    [
      "a vertex dragged",
      (raw) => withGeometry(raw, moveVertex(outlineIn(raw), BARREL, [7 - 3 ** 1.5, 4])),
      { cone: 30 },
    ],
  ])("survives %s", (_, edit, changed) => {
    const after = edit(all);
    const expected = Object.entries({ ...all.parameters, ...changed });
    expect(after.parameters).toEqual(
      Object.fromEntries(expected.map(([name, value]) => [name, expect.closeTo(value, 9)])),
    );
    expect(names(after)).toEqual(Object.keys(after.parameters).sort());
  });

  it("changes when its edge is dragged", () => {
    const { geometry, parameters } = edgeMover(dimensioningIn(all), LAND)(0.25);
    expect(withGeometry(all, geometry, parameters)).toEqual(withParameter(all, "gap", 0.75));
  });

  it("cannot be one that follows from others, and can lose its name again", () => {
    expect(named(named(all, BARREL, "length", "barrel").case, AXIS, "length", "total").problem).toMatch(
      /follows from|depends on/,
    );
    expect(JSON.stringify(["cone", "gap", "land"].reduce(withoutDimensionName, all))).toBe(JSON.stringify(DIE));
  });
});

describe("shapes with parameters", () => {
  it.each(Object.values(TEMPLATES))(
    "the $example.template template keeps its dimensions as an outline",
    ({ example }) => {
      const outline = asOutline({ geometry: example });
      expect(names(outline)).toEqual(
        Object.keys(example)
          .filter((field) => example[field] > 0)
          .sort(),
      );
      for (const [field, value] of Object.entries(outline.parameters))
        expect(area(withParameter(outline, field, 1.1 * value))).toBeCloseTo(
          area({ geometry: { ...example, [field]: 1.1 * value } }),
          9,
        );
      expect(withTemplate(outline, example).parameters).toBeUndefined();
    },
  );

  it("a template's formulas and its sweep carry over, and a drag changes the parameter", () => {
    const geometry = { template: "channel", length: "10*gap", height: "gap" };
    expect(asOutline({ geometry, parameters: { gap: 2 } }).geometry.outline[2].at).toEqual(["10*gap", "gap"]);
    expect(withGeometry({ geometry, parameters: { gap: 2 } }, { ...geometry, length: 20, height: 3 })).toEqual({
      geometry,
      parameters: { gap: 3 },
    });
    const swept = { geometry: { ...geometry, length: 3, height: 1 }, sweep: { parameter: "geometry.height" } };
    expect(asOutline(swept).sweep).toEqual({ parameter: "parameters.height" });
  });

  it("a contraction's cone angle follows a drag of its taper, and stays an angle in the outline", () => {
    const raw = { geometry: { ...TEMPLATES.contraction.example, coneAngle: 30, cornerRadius: 0.5 } };
    expect(withGeometry(raw, { ...geometryIn(raw), taperLength: 3 }).geometry).toEqual({
      ...raw.geometry,
      coneAngle: 45,
    });
    expect(names(asOutline(raw))).toEqual(expect.arrayContaining(["coneAngle", "cornerRadius", "upstreamLength"]));
    expect(area(withParameter(asOutline(raw), "coneAngle", 60))).toBeCloseTo(
      area({ geometry: { ...raw.geometry, coneAngle: 60 } }),
      9,
    );
  });

  it.each(Object.values(STARTING_SHAPES))("$title is sound, and shows its parameters", (shape) => {
    const raw = withStartingShape(DIE, shape, 1e-3);
    expect(geometryFaults(geometryIn(raw))).toEqual([]);
    expect(names(raw)).toEqual(
      Object.keys(raw.parameters)
        .filter((name) => raw.parameters[name] > 0)
        .sort(),
    );
  });

  it("the hyperbolic wall has the area of the hyperbola, and next to no kinks", () => {
    const raw = withStartingShape(DIE, STARTING_SHAPES.hyperbolic, 1);
    expect((area(raw) - 40) / ((40 / 3) * Math.log(4))).toBeCloseTo(1, 3);
    const arcs = shapeOf(geometryIn(raw)).loops[0].filter(({ bulge }) => bulge);
    for (let k = 1; k < arcs.length; k++) expect(cornerAngle(arcs[k - 1], arcs[k])).toBeCloseTo(Math.PI, 2);
  });
});

/** A duct whose roof and floor go by steps and slopes, with some corners rounded, drawn either way round at any size. */
const ducts = fc
  .record({
    stages: fc.array(
      fc.record({
        length: fc.integer({ min: 2, max: 9 }),
        run: fc.constantFrom(0, 0, 1, 3),
        top: fc.integer({ min: 2, max: 9 }),
        floor: fc.constantFrom(0, 0, 1),
        fillet: fc.constantFrom(0, 0.1),
      }),
      { minLength: 1, maxLength: 4 },
    ),
    scale: fc.constantFrom(1e-4, 1, 37.3),
    isReversed: fc.boolean(),
  })
  .map(({ stages, scale, isReversed }) => {
    let x = 0;
    const walls = stages.map(({ length, run, top, floor, fillet }, k) => {
      const ends = [(x += run), (x += length)];
      return [ends.map((end) => [end, -floor * (k + 1), 0]), ends.map((end) => [end, top + k / 4, fillet])];
    });
    const floors = walls.flatMap(([floor]) => floor).filter((one, k, all) => String(one) !== String(all[k - 1]));
    const loop = [...floors, ...walls.flatMap(([, roof]) => roof).reverse()].map((one) =>
      one.map((value) => value * scale),
    );
    return drawn(...(isReversed ? loop.reverse() : loop));
  });

it("on random outlines a dimension takes its value, other edges keep their directions, fillets stay tangent, and undo restores", async () => {
  const steps = fc.array(
    fc.record({ edge: fc.nat(), which: fc.nat(), factor: fc.constantFrom(0.8, 0.93, 1.1, 1.4), naming: fc.boolean() }),
    { minLength: 1, maxLength: 4 },
  );
  let [made, tried] = [0, 0];
  const property = fc.asyncProperty(ducts, steps, async (start, edits) => {
    const state = shallowRef(start);
    const history = watchHistory(
      () => state.value,
      (raw) => (state.value = raw),
    );
    const original = JSON.stringify(start);
    for (const [count, { edge, which, factor, naming }] of edits.entries()) {
      const before = dimensioningIn(state.value);
      const place = { loop: 0, index: edge % before.skeleton.sides.length };
      const choices = before.ofEdge(place);
      const chosen = choices[which % choices.length];
      const raw =
        (naming && !chosen.parameter && withDimensionNamed(state.value, chosen, `d${count}`).case) || state.value;
      const dimension = dimensioningIn(raw)
        .ofEdge(place)
        .find((one) => keyOf(one) === keyOf(chosen));
      const wanted = chosen.kind === "angle" ? Math.min(85, factor * chosen.value) : factor * chosen.value;
      const { case: next } = withDimension(raw, dimension, wanted);
      tried++;
      if (!next) continue;
      made++;

      const after = dimensioningIn(next);
      expect(measure(dimension, after.skeleton) / wanted).toBeCloseTo(1, 9);
      const turns = ["angle", "run"].includes(chosen.kind);
      for (const [k, { along }] of before.skeleton.sides.entries()) {
        const [now, isFixed] = [after.skeleton.sides[k].along, along.includes(0) || before.named.length === 0];
        if (isFixed && !(turns && k === place.index)) expect(along[0] * now[1] - along[1] * now[0]).toBeCloseTo(0, 9);
      }
      const [loop] = shapeOf(after.geometry).loops;
      for (const [k, piece] of loop.entries())
        if (piece.cut || loop.at(k - 1).cut) expect(cornerAngle(loop.at(k - 1), piece)).toBeCloseTo(Math.PI, 6);
      expect(names(next)).toEqual(Object.keys(valuesIn(next)).sort());
      state.value = next;
      await Promise.resolve();
    }
    while (history.canUndo.value) history.undo();
    expect(JSON.stringify(state.value)).toBe(original);
  });
  await fc.assert(property, { seed: 16, numRuns: 100 });
  expect(made).toBeGreaterThan(0.85 * tried);
});
