import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { measure } from "../files/export/fonts";
import { figuresFor, sourcesOf } from "../files/export/sources";
import { runCase } from "../solver/case/run";
import { InputError } from "../solver/errors";
import { figureSchema } from "../solver/figures";
import { TEMPLATES } from "../solver/geometry/templates";
import { loadStudy } from "../solver/studies";
import { figureAxes } from "./axes";
import { numericColumns, withoutInherited, withSaved } from "./catalogue";
import { shownColumns } from "./columns";
import { overlap } from "./marks";
import { figureScene } from "./option";
import { sampleProfile, withinFluid } from "./plot/profile";
import { plotPlan } from "./plot/scene";
import { seriesOf } from "./plot/series";
import { strokesOf } from "./plot/strokes";
import { paperStyle, screenStyle } from "./style";
import { paperSvg } from "./svg";
import { plainText } from "./text/markup";

/** Poiseuille flow: u = 1.5 (1 − y²), ω = 3 y, and a wall shear stress of 3 times the whole viscosity. */
const channel = (fluid) => ({
  format: 1,
  study: "flow",
  geometry: { template: "channel", length: 4, height: 1 },
  fluid: { density: 0, ...fluid },
  mesh: { cells: [4, 6] },
});
const NEWTONIAN = channel({ model: "newtonian", viscosity: 1 });
const ELASTIC = channel({ model: "oldroyd-b", solventViscosity: 0.5, polymerViscosity: 1.5, relaxationTime: 0.05 });

const field = (settings) => ({ kind: "field", id: "f", title: "Field", field: "u", ...settings });
const plot = (settings) => ({ kind: "plot", id: "p", title: "Plot", curves: [], ...settings });
const across = { field: "u", along: { from: [2, -1], to: [2, 2] } };

let study, sources, swept;
beforeAll(async () => {
  study = await loadStudy("flow");
  const solved = async (input, id) => ({ id, name: id, case: input, result: await runCase(input) });
  sources = sourcesOf(study, await solved(NEWTONIAN, "now"), [await solved(ELASTIC, "elastic")]);
  swept = await solved({ ...NEWTONIAN, sweep: { parameter: "fluid.viscosity", values: [1, 2, 3] } }, "sweep");
});

const onPaper = (figure, from = sources) => {
  const style = paperStyle(figure, 90, measure);
  return { style, scene: figureScene(figure, from, style) };
};
const valueAt = (figure, point, from = sources) => {
  const { scene } = onPaper(figure, from);
  return Number(scene.read(scene.frame.viewport.toPixel(point)).readings[0].value);
};

describe("a field figure", () => {
  it.each([
    ["on paper", () => onPaper(field({ paper: { height: 70 } })).scene],
    ["with x scaled alone", () => onPaper(field({ x: { scale: { by: 0.1, symbol: "H" } } })).scene],
    ["on screen", () => figureScene(field({}), sources, screenStyle("dark", 500, 600, "sans", measure))],
  ])("has true aspect %s", (_, scene) => {
    const [origin, corner] = [
      [0, 0],
      [1, 1],
    ].map((point) => scene().frame.viewport.toPixel(point));
    expect(corner[0] - origin[0]).toBeCloseTo(origin[1] - corner[1], 8);
  });

  it("mirrors vorticity with its sign changed, and velocity without", () => {
    expect(valueAt(field({ mirror: true, field: "vorticity" }), [2, -0.5])).toBeCloseTo(-1.5, 3);
    expect(valueAt(field({ mirror: true }), [2, -0.5])).toBeCloseTo(1.125, 3);
    const colour = figureAxes(field({ mirror: true, field: "vorticity" }), sources).colour;
    expect(colour).toEqual([-3, 3]);
  });

  it("shows another run below the axis, on one colour scale", () => {
    const figure = field({ field: "viscosity", below: "elastic" });
    expect([0.5, -0.5].map((y) => valueAt(figure, [2, y]))).toEqual([1, 2]);
    expect(figureAxes(figure, sources).colour).toEqual([1, 2]);
  });

  it("shows the nearest frame of a sweep", () => {
    const pressure = (frame) => valueAt(field({ field: "p", frame }), [0, 0.5], sourcesOf(study, swept));
    expect([0, 2.2, undefined].map(pressure)).toEqual([12, 24, 36]);
  });

  it("says what it lacks", () => {
    expect(() => onPaper(field({ field: "vortcity" }))).toThrow('no field "vortcity". Did you mean "vorticity"?');
    expect(() => onPaper(field({ field: "__proto__" }))).toThrow("no field");
    expect(() => onPaper(field({ below: "gone" }))).toThrow('no run named "gone"');
  });
});

describe("a profile", () => {
  it("follows the field, and is broken outside the fluid", () => {
    const { places, values, against } = sampleProfile(across, sources.result, sources.input);
    expect(against.symbol).toBe("y");
    places.forEach((y, i) =>
      Math.abs(y - 0.5) > 0.51
        ? expect(values[i]).toBeNaN()
        : Math.abs(y - 0.5) <= 0.5 && expect(values[i]).toBeCloseTo(1.5 * (1 - y * y), 3),
    );
    expect(withinFluid(sources.result.mesh, [2, -1], [2, 2])).toEqual({ from: [2, 0], to: [2, 1] });
    expect(withinFluid(sources.result.mesh, [2, 2], [3, 2])).toBeUndefined();
  });

  it("gives the shear stress of solvent and polymer on a wall", () => {
    const [newtonian, elastic] = seriesOf(
      plot({ profiles: [{ field: "wallShear", along: { boundary: "wall" } }], runs: ["elastic"] }),
      sources,
    );
    expect(newtonian.x).toEqual(newtonian.x.toSorted((a, b) => a - b));
    for (const value of newtonian.y) expect(value).toBeCloseTo(3, 3);
    for (const value of elastic.y) expect(value).toBeCloseTo(6, 1);
  });

  it("is drawn for every frame on request", () => {
    const series = seriesOf(
      plot({ profiles: [{ field: "p", along: { boundary: "centre" } }], everyFrame: true }),
      sourcesOf(study, swept),
    );
    expect(series.map(({ y }) => Math.round(y[0]))).toEqual([12, 24, 36]);
  });
});

describe("the layout", () => {
  /** Around the letters of each text that is level or upright. */
  const textBoxes = ({ frame, content, annotations }) =>
    [...(frame?.marks ?? []), ...content, ...annotations]
      .filter(({ is, text, angle }) => is === "text" && text !== "˙" && [0, Math.PI / 2].includes(angle))
      .map(({ text, at: [x, y], size, angle }) => {
        const [long, tall] = [measure(text) * size - 0.2, 0.7 * size];
        return angle
          ? { text, x: x - tall / 2, y: y - long, width: tall, height: long }
          : { text, x, y: y - tall / 2, width: long, height: tall };
      });

  function expectTidy({ scene, style }) {
    const boxes = textBoxes(scene);
    const clipped = boxes.filter(
      ({ x, y, width, height }) => x < 0 || y < 0 || x + width > style.width || y + height > scene.height,
    );
    const crowded = boxes.filter((box, k) => boxes.slice(0, k).some((other) => overlap(box, other)));
    expect([...clipped, ...crowded].map(({ text }) => text)).toEqual([]);
    const numbers = scene.content.flatMap((mark) => mark.lines?.flat() ?? []);
    expect(numbers.every(Number.isFinite)).toBe(true);
  }

  const LONG = "A rather long name that goes on and on, well beyond the width of any column";
  const PAPERS = [
    {},
    { width: 60 },
    { width: 190, fontSize: 12 },
    { width: 90, height: 45, showTitle: true, grey: true },
  ];
  const FIGURES = [
    field({ title: LONG, streamlines: true, arrows: true, mesh: true }),
    field({ mirror: true, field: "shearRate", colour: { log: true, label: LONG } }),
    field({ field: "v", contours: "lines", below: "elastic" }),
    field({ field: "viscosity", x: { range: [1.0001, 1.0002] }, trueAspect: false }),
    plot({
      profiles: [across],
      runs: ["elastic"],
      measured: [{ label: LONG, points: [[0.5, 1, 0.1]] }],
      y: { label: LONG },
    }),
    plot({ profiles: [across], y: { log: true }, rules: [{ axis: "x", at: 0.5, label: "y_0" }] }),
    plot({
      measured: [
        {
          label: "Huge",
          points: [
            [1e-200, -1e200],
            [2e-200, 1e200],
          ],
        },
      ],
    }),
    plot({}),
  ];

  it.each(FIGURES.flatMap((figure, k) => PAPERS.map((paper) => [k, paper, figure])))(
    "of figure %i on %j clips and overlaps no text",
    (_, paper, figure) => expectTidy(onPaper({ ...figure, paper })),
  );

  it.each(Object.keys(TEMPLATES))("of the %s has every dimension", (template) => {
    const geometry = TEMPLATES[template].example;
    const drawn = onPaper(
      { kind: "geometry", id: "g", title: "", paper: { width: 140 } },
      { input: { units: "none", geometry } },
    );
    expectTidy(drawn);
    const values = textBoxes(drawn.scene).flatMap(({ text }) => /^= (.*)/.exec(text)?.[1] ?? []);
    expect(values.map(Number).sort()).toEqual(
      Object.values(geometry)
        .filter((value) => value > 0)
        .sort(),
    );
  });
});

describe("a sweep beside a kept run", () => {
  const curves = [{ table: "sweep", x: "value", y: "pressureDrop", style: "line" }];
  const beside = (kept) => sourcesOf(study, swept, [{ id: "kept", name: "kept", ...kept }]);

  it("shows a single run as one point, at its own value", () => {
    const [, point] = seriesOf(plot({ curves, runs: ["kept"] }), beside({ case: NEWTONIAN, result: sources.result }));
    expect(point).toMatchObject({ x: [1], y: [expect.closeTo(12, 8)], style: "points" });
  });

  it("names a run that has no such number, and draws the rest", () => {
    const from = beside({ case: ELASTIC, result: sources.runs[0].result });
    const { all, request } = plotPlan(plot({ curves, runs: ["kept"] }), from);
    expect([all.length, plainText(request.caption)]).toEqual([1, "Nothing to plot for kept"]);
  });
});

describe("the list of figures", () => {
  it("starts with the sweep, and has drawings before any solve", () => {
    expect(figuresFor(study, swept)[0].curves).toMatchObject([{ table: "sweep", x: "value", y: "pressureDrop" }]);
    expect(figuresFor(study, { case: NEWTONIAN }).map(({ id }) => id)).toEqual(["geometry", "mesh"]);
  });

  it("opens the sweep of a die on its pressure drop, and lists the swept flow rate once", async () => {
    const geometry = {
      template: "contraction",
      upstreamHeight: 2,
      downstreamHeight: 1,
      upstreamLength: 4,
      downstreamLength: 4,
    };
    const input = {
      ...NEWTONIAN,
      geometry,
      mesh: { resolution: "coarse" },
      boundaries: { inlet: { type: "inflow", flowRate: 1 } },
      fluid: { model: "newtonian", density: 5, viscosity: 1 },
      sweep: { parameter: "boundaries.inlet.flowRate", values: [1, 2] },
    };
    const result = await runCase(input);
    expect(figuresFor(study, { case: input, result })[0].curves[0].y).toBe("pressureDrop");
    for (const columns of [numericColumns(result.tables.sweep), shownColumns(result.tables.sweep, "none")])
      expect(columns.filter(({ title }) => title === "Flow rate")).toHaveLength(1);
  });

  it("lets a changed figure follow a new framing, unless its range was set", () => {
    const [before, after] = [
      [0, 4],
      [0, 9],
    ].map((range) => [field({ x: { range } })]);
    const reopened = (changes) => withSaved(after, [withoutInherited({ ...before[0], ...changes }, before)])[0];
    expect(reopened({ mirror: true })).toMatchObject({ mirror: true, x: { range: [0, 9] } });
    expect(reopened({ x: { range: [1, 2] } }).x.range).toEqual([1, 2]);
  });
});

describe("the legend", () => {
  const series = (source, variant) => ({ name: `curve ${source}`, source, variant, style: "line", labels: {} });
  const all = [series(0, "A"), series(1, "A"), series(0, "B"), series(1, "B")];
  const drawn = (grey) => strokesOf(all, paperStyle({ paper: { grey } }, 90, measure));
  const distinct = (strokes, of) => new Set(strokes.map((stroke) => String(stroke[of]))).size;

  it("tells runs apart by colour, and their curves by dashes", () => {
    const { strokes, legend } = drawn(false);
    expect(legend.map(({ name }) => name)).toEqual(["A", "B", "curve 0", "curve 1"]);
    expect([distinct(strokes, "colour"), distinct(strokes, "dash")]).toEqual([2, 2]);
  });

  it("gives every curve its own dashes in grey", () => {
    expect(distinct(drawn(true).strokes, "dash")).toBe(4);
  });
});

it("draws any settings that a project may hold, or says why not", () => {
  const number = fc.constantFrom(0, 1, -1, 0.5, 4, 1 + 1e-15, 1e-320, 1e-200, 1e200, 1.7e308, -1.7e308);
  const some = (shape) => fc.record(shape, { requiredKeys: [] });
  const pair = fc.tuple(number, number);
  const axis = some({
    range: pair,
    log: fc.boolean(),
    scale: fc.record({ by: fc.constantFrom(1e-30, 2, 1e30), symbol: fc.constant("") }),
  });
  const paper = some({ width: fc.constant(40), height: fc.constant(20), fontSize: fc.constantFrom(4, 36) });
  const common = { x: axis, y: axis, trueAspect: fc.boolean(), paper };
  const flag = fc.boolean();
  const figure = fc.oneof(
    some({
      ...common,
      colour: axis,
      contours: fc.constantFrom("lines", "fringes"),
      arrows: flag,
      streamlines: flag,
      mirror: flag,
      fitLevels: flag,
      legibleLines: flag,
      chainLines: flag,
      stretch: fc.constantFrom("automatic", 1000),
      particles: some({ from: fc.array(pair, { maxLength: 2 }), interval: number }),
      fringe: number,
      levels: fc.constantFrom(2, 64),
    }).map(field),
    some({
      ...common,
      profiles: fc.record({ from: pair, to: pair }).map((along) => [{ field: "u", along }]),
      measured: fc.array(pair, { maxLength: 3 }).map((points) => [{ label: "", points }]),
    }).map(plot),
  );
  const property = fc.property(
    figure.filter((settings) => figureSchema.safeParse(settings).success),
    (settings) => {
      try {
        expect(paperSvg(settings, sources, measure).svg).not.toMatch(/NaN|Infinity/);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    },
  );
  fc.assert(property, { seed: 3, numRuns: 120 });
});
