import { expect, test } from "vitest";
import { edited, renamed } from "./edit";

test("an edit copies only its path", () => {
  const before = { fluid: { density: 0 }, geometry: { outline: [1, 2, 3] } };
  const after = edited(before, ["fluid", "density"], 2);
  expect([before.fluid.density, after.fluid.density]).toEqual([0, 2]);
  expect(after.geometry).toBe(before.geometry);
  expect(edited(before, ["fluid"], { density: 0 })).toBe(before);
});

test("undefined removes a field or an entry", () => {
  expect(edited({ a: { b: 1, c: 2 } }, ["a", "b"], undefined)).toEqual({ a: { c: 2 } });
  expect(edited({ a: [1, 2, 3] }, ["a", 1], undefined)).toEqual({ a: [1, 3] });
  expect(edited({}, ["a", "b"], undefined)).toEqual({});
});

test("a renamed entry keeps its place, and overwrites nothing", () => {
  expect(Object.keys(renamed({ a: 1, b: 2, c: 3 }, "a", "c"))).toEqual(["c2", "b", "c"]);
  expect(Object.keys(renamed({ a: 1 }, "a", "__proto__"))).toEqual(["__proto__"]);
  expect(renamed({ a: 1 }, "a", " ")).toEqual({ a: 1 });
});
