import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { measure } from "../../files/export/fonts";
import { figuresFor, sourcesOf } from "../../files/export/sources";
import { runCase } from "../../solver/case/run";
import { nodeCount } from "../../solver/mesh/mesh";
import { structuredMesh } from "../../solver/mesh/structured";
import { loadStudy } from "../../solver/studies";
import { figureScene } from "../option";
import { pointsOf } from "../paths/polyline";
import { hatching, splitBy } from "../paths/regions";
import { paperStyle } from "../style";
import { lightness } from "./colours";
import { gradedEdges, gradedTicks } from "./grading";
import { fieldPlan } from "./scene";

const newtonian = { model: "newtonian", density: 0, viscosity: 1 };
const flow = (settings) => ({
  format: 1,
  study: "flow",
  fluid: newtonian,
  mesh: { resolution: "coarse" },
  ...settings,
});
const CASES = {
  die: flow({
    axisymmetric: true,
    geometry: {
      template: "contraction",
      upstreamHeight: 4,
      downstreamHeight: 1,
      upstreamLength: 8,
      downstreamLength: 4,
    },
  }),
  channel: flow({ geometry: { template: "channel", length: 12, height: 1 }, mesh: { cells: [4, 6] } }),
  body: flow({
    geometry: {
      outline: [
        { at: [0, 0] },
        { at: [30, 0], boundary: "outlet" },
        { at: [30, 4] },
        { at: [0, 4], boundary: "inlet" },
      ],
      holes: [{ centre: [10, 2], radius: 0.5, boundary: "body" }],
    },
    boundaries: { inlet: { type: "inflow", meanVelocity: 1 }, outlet: { type: "outflow" } },
  }),
};

const runs = {};
beforeAll(async () => {
  const study = await loadStudy("flow");
  for (const [name, input] of Object.entries(CASES)) {
    const run = { id: name, case: input, result: await runCase(input) };
    runs[name] = { study, run, sources: sourcesOf(study, run), figure: figuresFor(study, run)[0] };
  }
});

const drawn = (figure, sources) => figureScene(figure, sources, paperStyle(figure, 140, measure));
const written = ({ frame, content, annotations }) =>
  [...frame.marks, ...content, ...annotations].map(({ text }) => text ?? "").join(" ");
const bare = { kind: "field", id: "speed", title: "", field: "speed", streamlines: true };

/** Fields that are given by formulas on the square from −1 to 1. */
function given(formulas, rest = {}) {
  const { mesh } = structuredMesh({ columns: 9, rows: 9, at: (i, j) => [i / 4 - 1, j / 4 - 1] });
  const values = (f) => new Float64Array(nodeCount(mesh)).map((_, n) => f(mesh.points[2 * n], mesh.points[2 * n + 1]));
  const fields = Object.fromEntries(
    Object.entries(formulas).map(([name, f]) => [name, { title: name, values: values(f) }]),
  );
  return { input: { units: "none" }, result: { mesh, fields, quantities: {}, tables: {}, ...rest } };
}

describe("the default figure", () => {
  it("of a die gives the barrel several colours, where even levels give it one or two", () => {
    const { figure, sources } = runs.die;
    const fastest = 2 * Math.max(...sources.result.fields.speed.values) * (1 / 32);
    const inBarrel = (each) => fieldPlan(each, sources, false).bands.edges.filter((edge) => edge < fastest).length;
    expect(inBarrel({ ...figure, fitLevels: false })).toBeLessThanOrEqual(2);
    expect(inBarrel(figure)).toBeGreaterThanOrEqual(5);
  });

  it("of a round flow is mirrored, with no negative radius", () => {
    const { viewport, ticks } = drawn(runs.die.figure, runs.die.sources).frame;
    expect([viewport.box.bottom, viewport.box.top]).toEqual([-4, 4]);
    expect(ticks.y.major.map(({ label }) => Number(label))).toEqual(ticks.y.major.map(({ at }) => Math.abs(at)));
  });

  it("draws each streamline in the colour that shows on its band", () => {
    const { figure, sources } = runs.die;
    const { bands } = fieldPlan(figure, sources, false);
    const scene = drawn(figure, sources);
    const pens = scene.content.filter(({ stroke, dash }) => ["#ffffff", "#16181d"].includes(stroke) && !dash);
    const contrasts = pens.flatMap(({ stroke, lines }) =>
      lines
        .flatMap((line) => pointsOf(line).slice(1, -1))
        .map((pixel) => {
          const speed = Number(scene.read(pixel)?.readings[0].value ?? 0);
          const band = bands.edges.slice(1, -1).filter((edge) => edge <= speed).length;
          return Math.abs(lightness(stroke) - lightness(bands.colours[band]));
        }),
    );
    expect(contrasts.length).toBeGreaterThan(100);
    expect(Math.min(...contrasts)).toBeGreaterThan(0.3);
  });

  it("of a long channel is stretched, and says so", () => {
    const scene = drawn(runs.channel.figure, runs.channel.sources);
    const [origin, corner] = [
      [0, 0],
      [1, 1],
    ].map((point) => scene.frame.viewport.toPixel(point));
    expect((origin[1] - corner[1]) / (corner[0] - origin[0])).toBeCloseTo(5, 8);
    expect(written(scene)).toContain("stretched 5 times");
  });

  it("frames a body and its wake, and marks no stagnation point", () => {
    const { frame, annotations } = drawn(runs.body.figure, runs.body.sources);
    const { left, right } = frame.viewport.box;
    expect(left).toBeCloseTo(8, 2);
    expect(right).toBeCloseTo(14, 2);
    expect(annotations.flatMap(({ circles = [] }) => circles)).toEqual([]);
  });

  it("passes none of that on to a figure that was saved without it", () => {
    for (const { study, run, sources } of Object.values(runs)) {
      const [saved] = figuresFor(study, run, [bare]);
      expect({ ...saved, x: undefined }).toEqual(bare);
      const { halves, bands, caption } = fieldPlan(saved, sources, false);
      expect([halves.length, bands.grading, caption]).toEqual([1, undefined, ""]);
    }
    expect(drawn(bare, runs.body.sources).frame.viewport.box.right).toBe(30);
  });
});

it("graded levels rise, span the range, and carry the ticks", () => {
  const size = fc.double({ min: -9, max: 9, noNaN: true }).map((power) => 10 ** power);
  const [part, grading] = [fc.constantFrom(0, 0.01, 0.3, 1, 5), fc.double({ min: 1.6, max: 3, noNaN: true })];
  const property = fc.property(size, part, grading, fc.integer({ min: 2, max: 64 }), (high, below, root, count) => {
    const edges = gradedEdges([0 - below * high, high], count, { root, origin: 0 });
    expect([edges[0], edges.at(-1)]).toEqual([0 - below * high, high]);
    expect(edges.every((edge, k) => k === 0 || edge > edges[k - 1])).toBe(true);
    for (const { at } of gradedTicks(edges, 6, { root, origin: 0 }).major) expect([0, ...edges]).toContain(at);
  });
  fc.assert(property, { seed: 1 });
});

it("a temperature is graded from its lowest value", () => {
  const sources = given({ temperature: (x) => 500 + 8 * Math.max(0, x) ** 2 });
  const { edges, grading } = fieldPlan({ ...bare, field: "temperature", fitLevels: true }, sources, false).bands;
  expect(grading.origin).toBe(500);
  expect(edges.filter((edge) => edge > 500 && edge < 501).length).toBeGreaterThan(4);
});

it("lines are split and hatched by rings, holes included", () => {
  const square = (half) => [-half, -half, half, -half, half, half, -half, half];
  const { inside } = splitBy([[-5, 0, 0, 0, 5, 0]], [square(3), square(1)]);
  expect(inside.flat().map((value) => Number(value.toFixed(9)))).toEqual([-3, 0, -1, 0, 1, 0, 3, 0]);
  const length = hatching([square(3), square(1)], 0.01).reduce(
    (sum, [x, y, a, b]) => sum + Math.hypot(a - x, b - y),
    0,
  );
  expect((length * 0.01) / Math.SQRT2).toBeCloseTo(32, 1);
});

it("fringes are dark at whole multiples of their step", () => {
  const figure = { ...bare, field: "s", contours: "fringes", fringe: 0.5, streamlines: false };
  const { bands, caption } = fieldPlan(figure, given({ s: (x) => x + 1 }), false);
  const shade = (value) => lightness(bands.colours[bands.edges.findLastIndex((edge) => edge < value)]);
  for (const value of [0.01, 0.51, 1.49]) expect(shade(value)).toBeLessThan(0.1);
  for (const value of [0.26, 1.74]) expect(shade(value)).toBeGreaterThan(0.9);
  expect(caption).toBe("One fringe: 0.5");
  expect(() => fieldPlan({ ...figure, fringe: 1e-9 }, given({ s: (x) => x }), false)).toThrow("At most 64 fringes");
});

it("a yield surface lies where the stress is the yield stress", () => {
  const sources = given({ speed: () => 1, yieldRatio: (x, y) => 4 * (x * x + y * y) });
  const scene = drawn({ ...bare, yieldSurface: true }, sources);
  const [ring] = scene.content.find(({ stroke }) => stroke === "#ff5c39").lines;
  for (const pixel of pointsOf(ring)) expect(Math.hypot(...scene.frame.viewport.fromPixel(pixel))).toBeCloseTo(0.5, 2);
  expect(written(scene)).toContain("unyielded");
});

describe("a particle", () => {
  const timeOf = (sources, start, settings) => {
    const { journeys } = fieldPlan({ ...bare, field: "u", particles: { from: [start] }, ...settings }, sources, false);
    const [{ times, line }] = journeys.paths[0];
    return { time: times.at(-1), end: line.slice(-2) };
  };

  it("crosses a channel in its length over its speed", () => {
    expect(timeOf(runs.channel.sources, [0, 0.5]).time).toBeCloseTo(12 / 1.125, 3);
  });

  it("goes once round a vortex", () => {
    expect(timeOf(given({ u: (_, y) => -y, v: (x) => x }), [0.7, 0]).time).toBeCloseTo(2 * Math.PI, 3);
  });

  it("follows a flow in time as far as the instant on show", () => {
    const frames = [0, 0.5, 1].map((value) => ({ ...given({ u: () => value, v: () => 0.2 }).result, value }));
    const { input, result } = given({}, { series: { parameter: { name: "t", title: "Time" }, frames } });
    const sources = { input, result: { ...result, mesh: frames[0].mesh, fields: frames[2].fields } };
    for (const frame of [0.5, 1]) {
      const { end } = timeOf(sources, [0, 0], { frame });
      expect(end[0]).toBeCloseTo(frame ** 2 / 2, 8);
      expect(end[1]).toBeCloseTo(0.2 * frame, 8);
    }
  });
});
