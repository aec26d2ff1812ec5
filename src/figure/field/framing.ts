import type { Figure, Range } from "../../solver/figures";
import { regionOfInterest } from "../../solver/geometry/shape";
import type { Box } from "../../solver/geometry/box";
import type { Label } from "../../solver/result";
import { unitsOf } from "../../solver/units";
import { boundaryPolylines } from "../contour/boundary";
import type { FrameRequest } from "../frame/layout";
import { chosenRange, fromAxis, scaleOf, type Scale } from "../frame/scale";
import { clippedLine, type Polyline } from "../paths/polyline";
import { drawnGeometry, positionLabels, type FigureCase } from "../sources";
import { extent, magnitude, union } from "../statistics";
import type { Half } from "./half";

export interface Framing extends Pick<FrameRequest, "scales" | "ranges" | "trueAspect" | "stretch" | "title"> {
  /** The ranges in the numbers of the case. */
  region: Box;
}

const along = (lines: Polyline[], k: number): Range => union(lines.map((line) => extent(line, (_, i) => i % 2 === k)));

/** The axes of a picture of a domain. Unless the figure says otherwise, they frame the region of interest. */
export function frameDomain(figure: Figure, input: FigureCase, perimeter: Polyline[], axis?: number): Framing {
  const geometry = drawnGeometry(input);
  const region = geometry && "template" in geometry ? regionOfInterest(geometry) : undefined;
  const x: Range = figure.x?.range ?? (region ? [region.left, region.right] : along(perimeter, 0));
  const strip = { left: Math.min(...x), right: Math.max(...x), bottom: -Infinity, top: Infinity };
  const inStrip = perimeter.flatMap((line) => clippedLine(line, strip));
  let y = figure.y?.range ?? along(inStrip.length > 0 ? inStrip : perimeter, 1);
  if (axis !== undefined && y[0] === axis) y = [2 * axis - y[1], y[1]];

  const { trueAspect = true } = figure;
  // A study other than a flow has coordinates of its own, which its axes describe.
  const labelOf = (name: "x" | "y"): Label => ({
    ...positionLabels(input)[name],
    unit: input.geometry ? "m" : figure[name]?.unit,
  });
  const size = (range: Range): Range => [0, trueAspect ? Math.max(magnitude(x), magnitude(y)) : magnitude(range)];
  const axisOf = (name: "x" | "y", range: Range): [Scale, Range] => {
    const scale = scaleOf(labelOf(name), { ...figure[name], log: false }, unitsOf(input), size(range));
    return [scale, chosenRange(scale, range) ?? [0, 1]];
  };
  const [[xScale, xRange], [yScale, yRange]] = [axisOf("x", x), axisOf("y", y)];
  const scales = { x: xScale, y: yScale };
  const [left, right] = xRange.map((end) => fromAxis(scales.x, end));
  const [bottom, top] = yRange.map((end) => fromAxis(scales.y, end));
  return {
    scales,
    ranges: { x: xRange, y: yRange },
    trueAspect,
    title: figure.title,
    region: { left, right, bottom, top },
  };
}

export const frameHalves = (figure: Figure, halves: Half[]): Framing =>
  frameDomain(
    figure,
    halves[0].input,
    halves.flatMap((half) => half.imageOfLines(boundaryPolylines(half.mesh))),
    halves[1]?.axis,
  );
