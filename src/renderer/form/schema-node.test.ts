import { describe, expect, test } from "vitest";
import { valueAtPath } from "../../solver/case/paths";
import { loadStudy, studyNames } from "../../solver/studies";
import { boundarySchema } from "../../solver/boundaries";
import { measuresSchema } from "../../solver/measures";
import { fluidSchema } from "../../solver/rheology/schema";
import {
  sliderSpan,
  boundProblem,
  branchesOf,
  kindOf,
  nodeAt,
  rootNode,
  starterOf,
  withoutDefaults,
} from "./schema-node";

describe.each(studyNames)("the schema of %s", (name) => {
  test("gives every field a title and an editor of its own kind", async () => {
    const check = (node, path) => {
      for (const branch of branchesOf(node)) {
        for (const [key, field] of Object.entries(branch.properties ?? {})) {
          expect.soft(field.title, `${path}.${key}`).toBeTruthy();
          if (kindOf(field) === "text") expect.soft(field.type, `${path}.${key}`).toBe("string");
          check(field, `${path}.${key}`);
        }
        for (const entry of [branch.items, branch.additionalProperties])
          if (typeof entry === "object") check(entry, `${path}[]`);
      }
    };
    check(rootNode((await loadStudy(name)).schema), name);
  });
});

test("a path follows the branch that the case has chosen", () => {
  const symbol = (fluid, path) => nodeAt(rootNode(fluidSchema), path, (at) => valueAtPath(fluid, at))?.symbol;
  expect(symbol({ model: "power-law" }, ["index"])).toBe("n");
  expect(symbol({ model: "newtonian" }, ["index"])).toBeUndefined();
  expect(symbol({ model: "giesekus", modes: [{}] }, ["modes", 0, "relaxationTime"])).toBe("λ");
});

test("a new measure of any kind is valid, and keeps the fields that it shares with the old", () => {
  const old = { kind: "point", field: "p", at: [1, 2] };
  const starters = branchesOf(rootNode(measuresSchema).additionalProperties).map((kind) => starterOf(kind, old));
  for (const starter of starters) expect(measuresSchema.safeParse({ a: starter }).error).toBeUndefined();
  expect(starters).toContainEqual({ kind: "maximum", field: "p" });
});

test("a default is not written out", () => {
  expect(withoutDefaults(rootNode(boundarySchema), { type: "wall", velocity: [0, 0] })).toEqual({ type: "wall" });
});

test("bounds are told in words", () => {
  const node = { exclusiveMinimum: 0, maximum: 2 };
  expect([0, 1, 2, 3].map((value) => boundProblem(node, value))).toEqual([
    "Must be greater than 0.",
    undefined,
    undefined,
    "Must be at most 2.",
  ]);
});

test("gives a slider to a narrow range, unless that spans many decades", () => {
  expect(sliderSpan({ minimum: 0, maximum: 1 })).toEqual([0, 1]);
  expect(sliderSpan({ minimum: 1e-8, maximum: 1e-2 })).toBeUndefined();
});
