import type { Figure, Range } from "../solver/figures";
import { boundingBox, type Box } from "../solver/geometry/box";
import { meshHalves } from "./drawing/scene";
import { frameHalves } from "./field/framing";
import type { Half } from "./field/half";
import { fieldPlan } from "./field/scene";
import type { FrameRequest } from "./frame/layout";
import { fromAxis, type Scale } from "./frame/scale";
import { sharedLabel } from "./plot/axes";
import { plotPlan } from "./plot/scene";
import type { Sources } from "./sources";

export interface AxisFacts {
  scale: Scale;
  /** In the numbers of the case. */
  range: Range;
  /** The SI unit, if the case has units. */
  unit?: string;
}

export interface FigureAxes {
  x: AxisFacts;
  y: AxisFacts;
  colour?: Range;
  /** Around all that a picture of a domain could show. */
  domain?: Box;
}

const inCase = (scale: Scale, [low, high]: number[]): Range => [fromAxis(scale, low), fromAxis(scale, high)];

const domainOf = (halves: Half[]): Box =>
  boundingBox(halves.flatMap(({ box }) => [box.left, box.bottom, box.right, box.top]));

/** The axes that a figure gets, whether its settings or Vena chose them. */
export function figureAxes(figure: Figure, sources: Sources): FigureAxes {
  const facts = (
    { scales, ranges }: FrameRequest,
    unitOf = (axis: "x" | "y"): string | undefined => figure[axis]?.unit ?? "m",
  ): FigureAxes => {
    const [x, y] = (["x", "y"] as const).map((axis) => ({
      scale: scales[axis],
      range: inCase(scales[axis], ranges[axis]),
      unit: sources.input.units === "si" ? unitOf(axis) : undefined,
    }));
    return { x, y };
  };
  if (figure.kind === "plot") {
    const { all, request } = plotPlan(figure, sources);
    return facts(request, (axis) => sharedLabel(all, axis).unit);
  }
  if (figure.kind === "field") {
    const { framing, halves, bands } = fieldPlan(figure, sources, false);
    const colour = bands && inCase(bands.scale, [bands.edges[0], bands.edges[bands.edges.length - 1]]);
    return { ...facts(framing), colour, domain: domainOf(halves) };
  }
  const halves = meshHalves(figure, sources);
  return { ...facts(frameHalves(figure, halves)), domain: domainOf(halves) };
}
