import type { Point } from "../../../solver/geometry/vector";
import { arrowHead, type Mark } from "../../marks";
import { contains, type Polyline } from "../../paths/polyline";
import { extent } from "../../statistics";
import { filledShapes, stroked, type Canvas, type Pen } from "./canvas";

/** Velocities as they point in the picture, on a grid of pixels that moves with the flow when it is panned. */
function velocities({ halves, viewport }: Canvas, spacing: number): Record<"x" | "y" | "dx" | "dy", number>[] {
  const { area } = viewport;
  const [x0, y0] = viewport.toPixel([0, halves[0].box.bottom]);
  const steps = (origin: number, start: number, size: number): number[] => {
    const first = start + ((((origin - start + spacing / 2) % spacing) + spacing) % spacing);
    return Array.from({ length: Math.ceil((start + size - first) / spacing) }, (_, k) => first + k * spacing);
  };
  const { left, right, bottom, top } = viewport.box;
  const stretch = area.height / (top - bottom) / (area.width / (right - left));
  return steps(x0, area.x, area.width).flatMap((x) =>
    steps(y0, area.y, area.height).flatMap((y) => {
      const point = viewport.fromPixel([x, y]);
      const half = halves.find(({ box }) => contains(box, ...point));
      const [u, v] = half?.sample(point, ["u", "v"]) ?? [NaN, NaN];
      const up = half?.axis !== undefined && half.input.axisymmetric ? -v : v;
      return Number.isFinite(u + v) ? [{ x, y, dx: u, dy: -up * stretch }] : [];
    }),
  );
}

/** The fastest arrow in view nearly reaches the next. */
export function arrowLayers(canvas: Canvas, pen: Pen): Mark[] {
  const { viewport, style } = canvas;
  const spacing = (style.medium === "paper" ? 1.6 : 2.4) * style.fontSize;
  const arrows = velocities(canvas, spacing);
  const scale = (0.95 * spacing) / extent(arrows.map(({ dx, dy }) => Math.hypot(dx, dy)))[1];
  const [shafts, heads]: Polyline[][] = [[], []];
  for (const { x, y, dx, dy } of arrows) {
    const length = scale * Math.hypot(dx, dy);
    const at = (t: number): Point => [x + t * scale * dx, y + t * scale * dy];
    if (!(length > 0.12 * spacing && viewport.shows(at(-0.5)) && viewport.shows(at(0.5)))) continue;
    const head = Math.min(0.85 * length, 0.24 * spacing);
    shafts.push([...at(-0.5), ...at(0.5 - (0.8 * head) / length)]);
    heads.push(arrowHead(at(-0.5), at(0.5), head));
  }
  return [...stroked(shafts, pen, 0.9 * style.line, style), ...filledShapes(heads, pen)];
}
