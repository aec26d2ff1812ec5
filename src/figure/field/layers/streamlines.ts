import { distance, type Point } from "../../../solver/geometry/vector";
import { boundingBox, type Box } from "../../../solver/geometry/box";
import { sharpCorners } from "../../contour/boundary";
import { streamlines, type Streamlines } from "../../contour/streamlines";
import { path, type Mark } from "../../marks";
import { memo } from "../../memo";
import { isRing, type Polyline } from "../../paths/polyline";
import { entry } from "../../sources";
import type { Style } from "../../style";
import type { Half } from "../half";
import { linesOf, stroked, type Canvas, type Pen } from "./canvas";

const NONE: Streamlines = { lines: [], dividing: [] };
const streamlineSets = memo<Streamlines>();

function separationsOf({ result }: Half): Point[] {
  const { columns = [], rows = [] } = entry(result?.tables, "separations") ?? {};
  const [x, y] = ["x", "y"].map((name) => columns.findIndex((column) => column.name === name));
  return rows.map((row) => [Number(row[x]), Number(row[y])]);
}

function streamlinesOf(half: Half, region: Box): Streamlines {
  const { mesh, input, result } = half;
  const psi = entry(result?.fields, "streamFunction")?.values;
  if (!psi) return NONE;
  const squared = input.axisymmetric ?? !input.geometry;
  return streamlineSets(psi, JSON.stringify(region), () =>
    psi.every(Number.isFinite) ? streamlines(mesh, psi, region, squared, separationsOf(half)) : NONE,
  );
}

/** A vortex of a few pixels would be a blot, and a sliver along a wall would only thicken it. */
function isLegible(line: Polyline, style: Style): boolean {
  const { left, right, bottom, top } = boundingBox(line);
  const [short, long] = [right - left, top - bottom].map((size) => size / style.line).sort((a, b) => a - b);
  return short > 4 || (!isRing(line) && long > 40);
}

export function streamlineLayers(canvas: Canvas, region: Box, pen: Pen): Mark[] {
  const { style } = canvas;
  const layer = (kind: keyof Streamlines, weight: number): Mark[] => {
    const lines = linesOf(canvas, (half) => streamlinesOf(half, region)[kind]).filter((line) => isLegible(line, style));
    return stroked(lines, pen, weight * style.line, style);
  };
  return [...layer("lines", 0.85), ...layer("dividing", 1.7)];
}

/** Points of separation and reattachment, but for those of eddies too small to see: at a corner, or beside another. */
export function separationLayer({ halves, viewport, style }: Canvas): Mark {
  const radius = 0.2 * style.fontSize;
  const pixels = (of: (half: Half) => Point[]): Point[] =>
    halves.flatMap((half) => of(half).map((point) => viewport.toPixel(half.image(point))));
  const taken = pixels(({ mesh }) => sharpCorners(mesh));
  const circles: [number, number, number][] = [];
  for (const pixel of pixels(separationsOf)) {
    if (!viewport.shows(pixel) || taken.some((other) => distance(other, pixel) < 4 * radius)) continue;
    taken.push(pixel);
    circles.push([...pixel, radius]);
  }
  return path([], { circles, fill: style.background, stroke: style.ink, width: 1.1 * style.line });
}
