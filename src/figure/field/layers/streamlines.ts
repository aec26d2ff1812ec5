import type { FieldFigure } from "../../../solver/figures";
import { distance, type Point } from "../../../solver/geometry/vector";
import { boundingBox, type Box } from "../../../solver/geometry/box";
import { sharpCorners } from "../../contour/boundary";
import { NO_STREAMLINES, streamlines, type Streamlines } from "../../contour/streamlines";
import { path, type Mark } from "../../marks";
import { memo } from "../../memo";
import { isRing, type Polyline } from "../../paths/polyline";
import { entry } from "../../sources";
import type { Style } from "../../style";
import type { Half } from "../half";
import { linesOf, stroked, type Canvas, type Pen } from "./canvas";
import { isInPlug } from "./yield-surface";

const streamlineSets = memo<Streamlines>();
const siftings = memo<Polyline[]>();

function separationsOf({ result }: Half): Point[] {
  const { columns = [], rows = [] } = entry(result?.tables, "separations") ?? {};
  const [x, y] = ["x", "y"].map((name) => columns.findIndex((column) => column.name === name));
  return rows.map((row) => [Number(row[x]), Number(row[y])]);
}

export function streamlinesOf(half: Half, region: Box, tubes?: number): Streamlines {
  const { mesh, input, result } = half;
  const psi = entry(result?.fields, "streamFunction")?.values;
  if (!psi) return NO_STREAMLINES;
  const squared = input.axisymmetric ?? !input.geometry;
  return streamlineSets(psi, JSON.stringify([region, tubes]), () =>
    psi.every(Number.isFinite) ? streamlines(mesh, psi, region, squared, separationsOf(half), tubes) : NO_STREAMLINES,
  );
}

/** Ten tubes in each of two halves would crowd a narrow passage. */
const tubesOf = ({ legibleLines }: FieldFigure, { halves }: Canvas): number | undefined =>
  legibleLines && halves.length > 1 ? 6 : undefined;

/** A vortex of a few pixels would be a blot, and a sliver along a wall would only thicken it. */
function isLegible(line: Polyline, style: Style): boolean {
  const { left, right, bottom, top } = boundingBox(line);
  const [short, long] = [right - left, top - bottom].map((size) => size / style.line).sort((a, b) => a - b);
  return short > 4 || (!isRing(line) && long > 40);
}

/** In font sizes: an eddy must be this long and this broad to be read as one. */
const [LEAST_LENGTH, LEAST_BREADTH] = [1.3, 0.6];

/** The length and the breadth of the box around lines of the case, in font sizes. */
function sizeOf(lines: Polyline[], { viewport, style }: Canvas): number[] {
  const { left, right, bottom, top } = boundingBox(lines.flat());
  const [from, to] = [viewport.toPixel([left, top]), viewport.toPixel([right, bottom])];
  return [0, 1].map((k) => (to[k] - from[k]) / style.fontSize).sort((a, b) => b - a);
}

/** Whether a line is to be drawn: not if it belongs to an eddy that is too small to read, or that lies in a plug. */
function sieve(figure: FieldFigure, canvas: Canvas, half: Half, { eddies }: Streamlines): (line: Polyline) => boolean {
  const hidden = eddies.filter(({ lines }) => {
    const [length, breadth] = sizeOf(lines, canvas);
    if (figure.legibleLines && (length < LEAST_LENGTH || breadth < LEAST_BREADTH)) return true;
    return figure.yieldSurface && lines.every((line) => isInPlug(half, line));
  });
  return (line) => !hidden.some(({ lines }) => lines.includes(line));
}

export function streamlineLayers(figure: FieldFigure, canvas: Canvas, region: Box, pen: Pen): Mark[] {
  const { style } = canvas;
  const shown = canvas.halves.map((half) => {
    const all = streamlinesOf(half, region, tubesOf(figure, canvas));
    const keeps = sieve(figure, canvas, half, all);
    // The same list is simplified only once.
    const sifted = (lines: Polyline[]): Polyline[] =>
      siftings(lines, String(lines.map(keeps)), () => lines.filter(keeps));
    return { lines: sifted(all.lines), dividing: sifted(all.dividing) };
  });
  const layer = (kind: "lines" | "dividing", weight: number): Mark[] => {
    const lines = linesOf(canvas, (_, k) => shown[k][kind]).filter((line) => isLegible(line, style));
    return stroked(lines, pen, weight * style.line, style);
  };
  return [...layer("lines", 0.85), ...layer("dividing", 1.7)];
}

/** In font sizes. */
const MARK_RADIUS = 0.2;
/** An eddy shorter than this many marks would be hidden by its own. */
const MARKS_TO_AN_EDDY = 7;

/** The separations that belong to an eddy which is drawn, and is large enough. A stagnation point belongs to none. */
function eddyEnds(figure: FieldFigure, canvas: Canvas, half: Half, region: Box): Point[] {
  const all = streamlinesOf(half, region, tubesOf(figure, canvas));
  const keeps = sieve(figure, canvas, half, all);
  const large = all.eddies.filter(
    ({ lines }) => lines.some(keeps) && sizeOf(lines, canvas)[0] > 2 * MARK_RADIUS * MARKS_TO_AN_EDDY,
  );
  const owns = ({ lines, isAttached }: (typeof large)[number], [x, y]: Point): boolean => {
    if (isAttached) return lines.some((line) => [0, -2].some((i) => line.at(i) === x && line.at(i + 1) === y));
    // The stream passes between this eddy and its wall, as behind a body off the centre.
    const { left, right, bottom, top } = boundingBox(lines.flat());
    return Math.hypot(x - (left + right) / 2, y - (bottom + top) / 2) < 1.2 * Math.max(right - left, top - bottom);
  };
  return separationsOf(half).filter((point) => large.some((eddy) => owns(eddy, point)));
}

/** Points of separation and reattachment, but for those of eddies too small to see: at a corner, or beside another. */
export function separationLayer(figure: FieldFigure, canvas: Canvas, region: Box): Mark {
  const { halves, viewport, style } = canvas;
  const radius = MARK_RADIUS * style.fontSize;
  const pixels = (of: (half: Half) => Point[]): Point[] =>
    halves.flatMap((half) => of(half).map((point) => viewport.toPixel(half.image(point))));
  const taken = pixels(({ mesh }) => sharpCorners(mesh));
  const circles: [number, number, number][] = [];
  for (const pixel of pixels((half) =>
    figure.legibleLines ? eddyEnds(figure, canvas, half, region) : separationsOf(half),
  )) {
    if (!viewport.shows(pixel) || taken.some((other) => distance(other, pixel) < 4 * radius)) continue;
    taken.push(pixel);
    circles.push([...pixel, radius]);
  }
  return path([], { circles, fill: style.background, stroke: style.ink, width: 1.1 * style.line });
}
