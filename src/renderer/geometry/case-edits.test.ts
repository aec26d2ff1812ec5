import { describe, expect, it } from "vitest";
import type { RawCase } from "../../files/project/project";
import { parseCase } from "../../solver/case/parse";
import { removeHole } from "../../solver/geometry/editing";
import { TEMPLATES } from "../../solver/geometry/templates";
import { resolveCase } from "../../solver/studies/flow/resolve";
import type { FlowCase } from "../../solver/studies/flow/schema";
import { asOutline, edgeNames, withEdgeCondition, withEdgesNamed, withGeometry, withTemplate } from "./case-edits";
import { withLoopAdded } from "./tools/shapes";
import { outlineIn as geometryOf } from "./typed-geometry";

const { contraction, cavity } = TEMPLATES;
const TEMPLATE = {
  format: 1,
  study: "flow",
  geometry: contraction.example,
  boundaries: { inlet: { type: "inflow", flowRate: 3 } },
  fluid: { model: "newtonian", density: 0, viscosity: 1 },
  mesh: { kind: "elliptic", resolution: "fine" },
  measure: { push: { kind: "force", boundary: "inlet", component: "x" } },
  sweep: { parameter: "boundaries.inlet.flowRate", values: [1, 2] },
};
const OUTLINE = asOutline(TEMPLATE);
const [WALL, INLET] = [2, 5].map((index) => ({ loop: 0, index }));

const named = (raw: RawCase, place: typeof WALL, from: string, to: string) =>
  withEdgesNamed(raw, geometryOf(raw), [place], [from, to]);

async function runnable(raw: RawCase): Promise<RawCase> {
  resolveCase((await parseCase(raw)).input as FlowCase);
  return raw;
}

describe("a change of geometry", () => {
  it("writes out a template's conditions for its outline, and drops a mesh that cannot fit", async () => {
    const { boundaries, mesh } = await runnable(OUTLINE);
    expect(boundaries).toEqual({
      inlet: TEMPLATE.boundaries.inlet,
      outlet: { type: "outflow" },
      centre: { type: "symmetry" },
    });
    expect(mesh).toEqual({ resolution: "fine" });
  });

  it("leaves nothing that refers to a boundary that has gone", async () => {
    expect(Object.keys(await runnable(withTemplate(TEMPLATE, cavity.example)))).toEqual([
      "format",
      "study",
      "geometry",
      "fluid",
      "mesh",
    ]);
  });

  it("takes a hole's condition away with the hole", () => {
    const holed = withGeometry(
      OUTLINE,
      withLoopAdded(geometryOf(OUTLINE), { centre: [-5, 2], radius: 1, boundary: "" }, "subtract").geometry,
    );
    const moving = {
      ...holed,
      boundaries: { ...(holed.boundaries as object), body: { type: "wall", velocity: [1, 0] } },
    };
    expect(withGeometry(moving, removeHole(geometryOf(holed), 1))).toEqual(OUTLINE);
  });

  it("is no edit at all if nothing changes", () => {
    expect(withGeometry(OUTLINE, geometryOf(OUTLINE))).toBe(OUTLINE);
  });
});

describe("naming an edge", () => {
  it("carries its condition, measures and sweep along", async () => {
    const raw = await runnable(named(OUTLINE, INLET, "inlet", "feed"));
    expect(raw).toMatchObject({
      boundaries: { feed: { flowRate: 3 } },
      measure: { push: { boundary: "feed" } },
      sweep: { parameter: "boundaries.feed.flowRate" },
    });
  });

  it("joins a boundary of that name, whose condition stays", () => {
    expect(named(OUTLINE, WALL, "wall", "inlet").boundaries).toEqual(OUTLINE.boundaries);
  });

  it("gives a wall the condition that the name suggests", () => {
    expect(named(OUTLINE, WALL, "wall", "Outlet B").boundaries).toMatchObject({ "Outlet B": { type: "outflow" } });
  });

  it("treats __proto__ as any other name", () => {
    expect(Object.keys(named(OUTLINE, INLET, "inlet", "__proto__").boundaries as object)).toContain("__proto__");
  });
});

describe("an edge's condition", () => {
  const opened = withEdgeCondition(OUTLINE, geometryOf(OUTLINE), WALL, "outflow");

  it("parts it from the edges that shared its name", async () => {
    expect(edgeNames(geometryOf(await runnable(opened)))).toEqual([
      "centre",
      "outlet",
      "outlet2",
      "wall",
      "wall",
      "inlet",
    ]);
  });

  it("returns it to the wall", () => {
    expect(withEdgeCondition(opened, geometryOf(opened), WALL, "wall").geometry).toEqual(OUTLINE.geometry);
  });

  it("keeps a name of the user's", () => {
    const raw = named(OUTLINE, WALL, "wall", "vent");
    expect(withEdgeCondition(raw, geometryOf(raw), WALL, "pressure").boundaries).toMatchObject({
      vent: { type: "pressure" },
    });
  });
});
