import { distance } from "../../solver/geometry/vector";
import { boundingBox, cellCount, type Box, type Point } from "../../solver/mesh/mesh";
import { contours, type Contour } from "../contour/isolines";
import { chainLine, rimChains, rimLines, sharpCorners } from "../contour/rim";
import { streamlines, type Streamlines } from "../contour/streamlines";
import { fromAxis } from "../frame/scale";
import { numberLabel } from "../frame/ticks";
import type { Viewport } from "../frame/viewport";
import { arrowHead, path, type Mark } from "../marks";
import { memo } from "../memo";
import { contains, isRing, type Polyline } from "../paths/polyline";
import { boundaryType, entry } from "../sources";
import type { Style } from "../style";
import type { Bands } from "./bands";
import type { Half } from "./half";
import { labelLines } from "./line-labels";
import { meshLines } from "./mesh-lines";

/** What every layer of a field figure draws on. */
export interface Canvas {
  halves: Half[];
  viewport: Viewport;
  style: Style;
}

/** The colour of lines over the field, and that of the faint casing that keeps them visible on every band. */
export interface Pen {
  colour: string;
  casing?: string;
}

const contourSets = memo<Contour[]>();
const streamlineSets = memo<Streamlines>();
const boundarySets = memo<Polyline[]>();

function contoursOf(half: Half, field: string, { edges, scale }: Bands): Contour[] {
  const values = half.values(field) as Float64Array;
  // A wall or a plateau may lie exactly at a level, and rounding must not decide its side.
  const nudge = 1e-7 * (edges[1] - edges[0]);
  const levels = edges.slice(1, -1).map((edge) => fromAxis(scale, edge - nudge));
  return contourSets(values, String(levels), () => contours(half.mesh, values, levels));
}

const linesOf = ({ halves, viewport }: Canvas, of: (half: Half, k: number) => Polyline[]): Polyline[] =>
  halves.flatMap((half, k) => viewport.lines(half.imageOfLines(of(half, k))));

/** Both halves share one path, so that no seam shows between them. */
const ringsOf = ({ halves, viewport }: Canvas, of: (half: Half, k: number) => Polyline[]): Polyline[] =>
  halves.flatMap((half, k) => viewport.rings(half.imageOfLines(of(half, k))));

export const domainLayer = (canvas: Canvas, fill: string): Mark =>
  path(
    ringsOf(canvas, ({ mesh }) => rimLines(mesh)),
    { fill },
  );

/** Each colour covers all that is above its level, lowest first, which leaves no hairline between bands. */
export function bandLayers(canvas: Canvas, field: string, bands: Bands): Mark[] {
  const sets = canvas.halves.map((half) => contoursOf(half, field, bands));
  const [lowest, ...others] = bands.colours;
  return [
    domainLayer(canvas, lowest),
    ...others.map((fill, level) =>
      path(
        ringsOf(canvas, (_, k) => sets[k][level].above),
        { fill },
      ),
    ),
  ];
}

/** Negative levels are dashed. */
export function lineLayers(canvas: Canvas, field: string, bands: Bands, withLabels: boolean): Mark[] {
  const { style, viewport } = canvas;
  const sets = canvas.halves.map((half) => contoursOf(half, field, bands));
  const values = bands.edges.slice(1, -1).map((edge) => (bands.scale.log ? 10 ** edge : edge));
  const levels = values.map((value, level) => ({
    label: numberLabel(value, bands.scale.log ? 2 : 8),
    lines: linesOf(canvas, (_, k) => sets[k][level].lines),
  }));
  const walls = linesOf(canvas, ({ mesh }) => rimLines(mesh));
  const { lines, labels } = withLabels
    ? labelLines(levels, walls, viewport, style)
    : { lines: levels.map((level) => level.lines), labels: [] };
  const dash = [5 * style.line, 2.5 * style.line];
  return [
    ...lines.map((each, k) =>
      path(each, { stroke: style.ink, width: style.line, dash: values[k] < 0 ? dash : undefined }),
    ),
    ...labels,
  ];
}

function stroked(lines: Polyline[], { colour, casing }: Pen, width: number, style: Style): Mark[] {
  const under = casing ? [path(lines, { stroke: casing, width: width + 1.2 * style.line, opacity: 0.22 })] : [];
  return [...under, path(lines, { stroke: colour, width })];
}

function separationsOf({ result }: Half): Point[] {
  const { columns = [], rows = [] } = entry(result?.tables, "separations") ?? {};
  const [x, y] = ["x", "y"].map((name) => columns.findIndex((column) => column.name === name));
  return rows.map((row) => [Number(row[x]), Number(row[y])]);
}

export function streamlineLayers(canvas: Canvas, region: Box, pen: Pen): Mark[] {
  const { style } = canvas;
  const of = (half: Half): Streamlines => {
    const { mesh, input, result } = half;
    const psi = entry(result?.fields, "streamFunction")?.values;
    const none = { lines: [], dividing: [] };
    const trace = (values: Float64Array): Streamlines =>
      values.every(Number.isFinite)
        ? streamlines(mesh, values, region, input.axisymmetric ?? !input.geometry, separationsOf(half))
        : none;
    return psi ? streamlineSets(psi, JSON.stringify(region), () => trace(psi)) : none;
  };
  const sets = canvas.halves.map(of);
  // A vortex of a few pixels would be a blot, and a sliver along a wall would only thicken it.
  const isLegible = (line: Polyline): boolean => {
    const { left, right, bottom, top } = boundingBox(line);
    const [short, long] = [right - left, top - bottom].map((size) => size / style.line).sort((a, b) => a - b);
    return short > 4 || (!isRing(line) && long > 40);
  };
  return [
    ...stroked(linesOf(canvas, (_, k) => sets[k].lines).filter(isLegible), pen, 0.85 * style.line, style),
    ...stroked(linesOf(canvas, (_, k) => sets[k].dividing).filter(isLegible), pen, 1.7 * style.line, style),
  ];
}

/** Points of separation and reattachment, but for those of eddies too small to see: at a corner, or beside another. */
export function separationLayer({ halves, viewport, style }: Canvas): Mark {
  const radius = 0.2 * style.fontSize;
  const taken = halves.flatMap((half) => sharpCorners(half.mesh).map((corner) => viewport.toPixel(half.image(corner))));
  const circles: [number, number, number][] = [];
  for (const pixel of halves.flatMap((half) =>
    separationsOf(half).map((point) => viewport.toPixel(half.image(point))),
  )) {
    if (!viewport.shows(pixel) || taken.some((other) => distance(other, pixel) < 4 * radius)) continue;
    taken.push(pixel);
    circles.push([...pixel, radius]);
  }
  return path([], { circles, fill: style.background, stroke: style.ink, width: 1.1 * style.line });
}

/** Velocities on a grid that moves with the flow when it is panned. The fastest in view reaches the next point. */
export function arrowLayers({ halves, viewport, style }: Canvas, pen: Pen): Mark[] {
  const { area } = viewport;
  const spacing = (style.medium === "paper" ? 1.6 : 2.4) * style.fontSize;
  const [x0, y0] = viewport.toPixel([0, halves[0].box.bottom]);
  const steps = (origin: number, start: number, size: number): number[] => {
    const first = start + ((((origin - start + spacing / 2) % spacing) + spacing) % spacing);
    return Array.from({ length: Math.ceil((start + size - first) / spacing) }, (_, k) => first + k * spacing);
  };
  const { left, right, bottom, top } = viewport.box;
  const stretch = area.height / (top - bottom) / (area.width / (right - left));
  const arrows = steps(x0, area.x, area.width).flatMap((x) =>
    steps(y0, area.y, area.height).flatMap((y) => {
      const point = viewport.fromPixel([x, y]);
      const half = halves.find(({ box }) => contains(box, ...point));
      const [u, v] = half?.sample(point, ["u", "v"]) ?? [NaN, NaN];
      const up = half?.axis !== undefined && half.input.axisymmetric ? -v : v;
      return Number.isFinite(u + v) ? [{ x, y, dx: u, dy: -up * stretch }] : [];
    }),
  );
  const scale = (0.95 * spacing) / Math.max(...arrows.map(({ dx, dy }) => Math.hypot(dx, dy)));
  const [shafts, heads]: Polyline[][] = [[], []];
  for (const { x, y, dx, dy } of arrows) {
    const length = scale * Math.hypot(dx, dy);
    const at = (t: number): Point => [x + t * scale * dx, y + t * scale * dy];
    if (!(length > 0.12 * spacing && viewport.shows(at(-0.5)) && viewport.shows(at(0.5)))) continue;
    const head = Math.min(0.85 * length, 0.24 * spacing);
    shafts.push([...at(-0.5), ...at(0.5 - (0.8 * head) / length)]);
    heads.push(arrowHead(at(-0.5), at(0.5), head));
  }
  return [...stroked(shafts, pen, 0.9 * style.line, style), path(heads, { fill: pen.colour })];
}

/** A mesh of more cells than this cannot follow a drag. */
const QUICK_CELLS = 20_000;

export function meshLayer(canvas: Canvas, stroke: string, opacity: number, moving = false): Mark {
  const isSlow = ({ mesh }: Half): boolean =>
    moving && cellCount(mesh) > QUICK_CELLS && meshLines(mesh).length > QUICK_CELLS / 10;
  const lines = linesOf(canvas, (half) => (isSlow(half) ? [] : meshLines(half.mesh)));
  return path(lines, { stroke, width: 0.5 * canvas.style.line, opacity });
}

export const centreLineDash = ({ line }: Style): number[] => [10, 2.5, 1.5, 2.5].map((length) => length * line);

/** Walls are heavy, and openings light. A mirror line is dashed and dotted, and vanishes between a run and its image. */
export function boundaryLayers(canvas: Canvas): Mark[] {
  const { halves, style } = canvas;
  const isOneFlow =
    halves.length > 1 && halves[0].mesh === halves[1].mesh && halves[0].result?.fields === halves[1].result?.fields;
  const ofKind = (accepts: (type?: string) => boolean): Polyline[] =>
    linesOf(canvas, ({ mesh, input }) => {
      const names = new Set(
        mesh.boundaries.map(({ name }) => name).filter((name) => accepts(boundaryType(input, name))),
      );
      return boundarySets(mesh, JSON.stringify([...names]), () =>
        rimChains(mesh, (name) => names.has(name)).map((chain) => chainLine(mesh, chain)),
      );
    });
  const { y, height } = canvas.viewport.area;
  const isOnFrame = (line: Polyline): boolean =>
    line.every((value, i) => i % 2 === 0 || Math.abs(value - y - height) < 0.1);
  const mirrors = ofKind((type) => type === "symmetry").filter((line) => !isOnFrame(line));
  const stroke = style.ink;
  return [
    path(
      ofKind((type) => type !== "wall" && type !== "symmetry"),
      { stroke, width: 0.7 * style.line },
    ),
    path(isOneFlow ? [] : mirrors, {
      stroke,
      width: style.line,
      dash: halves.length > 1 ? undefined : centreLineDash(style),
    }),
    path(
      ofKind((type) => type === "wall"),
      { stroke, width: 1.8 * style.line },
    ),
  ];
}
