import { between, clamp, type Point } from "../../../solver/geometry/vector";
import { displayUnit, unitsOf } from "../../../solver/units";
import { numberLabel } from "../../frame/ticks";
import { overlap, path, rectangleRing, regularRing, type Mark, type Rectangle } from "../../marks";
import { pointsOf } from "../../paths/polyline";
import type { FigureCase } from "../../sources";
import { literal } from "../../text/markup";
import { textWidth, typeset } from "../../text/typeset";
import type { Journey, Journeys } from "../particles";
import { filledShapes, linesOf, stroked, type Canvas, type Pen } from "./canvas";

const MOST_DOTS = 400;
const LABEL_SIZE = 0.85;

export function timeLabel(time: number, input: FigureCase): string {
  const { name, factor } = displayUnit("s", unitsOf(input), time);
  return `${numberLabel(time / factor, 3)} ${literal(name)}`.trim();
}

/** Where the particle is after each interval. */
function dotsOf({ line, times }: Journey, interval: number): Point[] {
  const points = pointsOf(line);
  const count = Math.min(MOST_DOTS, Math.floor(times[times.length - 1] / interval));
  let k = 1;
  return Array.from({ length: count }, (_, dot) => {
    const time = (dot + 1) * interval;
    while (k < times.length - 1 && times[k] < time) k++;
    return between(points[k - 1], points[k], (time - times[k - 1]) / (times[k] - times[k - 1]));
  });
}

/** The whole time of each path stands on a tag at its start, unless another tag is in the way. */
function tags({ halves, viewport, style }: Canvas, paths: Journey[][]): Mark[] {
  const { area } = viewport;
  const em = style.fontSize;
  const taken: Rectangle[] = [];
  return halves.flatMap((half, k) =>
    (k > 0 && paths[k] === paths[0] ? [] : paths[k]).flatMap(({ line, times, isComplete }) => {
      const start = viewport.toPixel(half.image([line[0], line[1]]));
      const text = timeLabel(times[times.length - 1], half.input);
      const [width, height] = [LABEL_SIZE * textWidth(text, style) + 0.5 * em, 1.1 * em];
      const within = (middle: number, from: number, room: number, size: number): number =>
        clamp(middle - size / 2, from + 0.2 * em, from + room - size - 0.2 * em);
      const [x, y] = [within(start[0], area.x, area.width, width), within(start[1], area.y, area.height, height)];
      const box = { x, y, width, height };
      if (!isComplete || !viewport.shows(start) || taken.some((other) => overlap(other, box))) return [];
      taken.push(box);
      return [
        path([rectangleRing(box)], { fill: style.background, opacity: 0.9 }),
        ...typeset(text, [x + width / 2, y + height / 2], style, { align: 0.5, size: LABEL_SIZE }),
      ];
    }),
  );
}

export function particleLayers(canvas: Canvas, { paths, interval }: Journeys, pen: Pen): Mark[] {
  const { halves, viewport, style } = canvas;
  const lines = linesOf(canvas, (_, k) => paths[k].map(({ line }) => line));
  const dots = halves
    .flatMap((half, k) => paths[k].flatMap((journey) => dotsOf(journey, interval)).map((at) => half.image(at)))
    .map((point) => viewport.toPixel(point))
    .filter((pixel) => viewport.shows(pixel))
    .map((pixel) => regularRing(pixel, 0.17 * style.fontSize, 12));
  return [...stroked(lines, pen, 0.85 * style.line, style), ...filledShapes(dots, pen), ...tags(canvas, paths)];
}
