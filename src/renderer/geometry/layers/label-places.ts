import { overlap, type Rectangle } from "../../../figure/marks";
import { clippedLine, pointsOf, type Polyline } from "../../../figure/paths/polyline";
import { touches } from "../../../figure/plot/legend";
import { advance, between, direction, distance, type Point } from "../../../solver/geometry/vector";
import { toPixel, visibleBox, type View } from "../canvas/view";
import type { DimensionLine } from "../tools/dimensions";

/** In pixels. */
const LETTER = 6.6;
const PADDING = 14;
const HEIGHT = 22;

interface Label extends DimensionLine {
  letters: number;
}

/** The best first: in the middle of the part of the line that is on show, or beside a line that it would hide. */
function choicesFor(view: View, { kind, line, side, from, tier }: Label, width: number): Point[] {
  const outwards: Point = [side[0], -side[1]];
  const clear = (towards: Point): number => Math.abs(towards[0]) * (width / 2) + Math.abs(towards[1]) * (HEIGHT / 2);
  if (kind !== "length") {
    const at = toPixel(view, line[kind === "angle" ? line.length >> 1 : 0]);
    const towards: Point = kind === "angle" ? [outwards[0], Math.sign(at[1] - toPixel(view, from)[1]) * 0.3] : outwards;
    return [0, 1, 2].flatMap((step) =>
      (kind === "angle" ? [towards, outwards] : [towards]).map((way) => advance(at, way, clear(way) + step * HEIGHT)),
    );
  }
  const [part] = distance(line[0], line[1]) > 0 ? clippedLine(line.flat(), visibleBox(view, -16)) : [line.flat()];
  if (!part) return [];
  const [a, b] = [toPixel(view, [part[0], part[1]]), toPixel(view, [part[2], part[3]])];
  const fits = distance(a, b) >= 2 * clear([outwards[1], outwards[0]]) + 26;
  const on = fits ? [0.5, 0.3, 0.7].map((t) => between(a, b, t)) : [];
  const beside = [4, 4 + HEIGHT].flatMap((gap) => [1, -1].map((sign) => sign * (clear(outwards) + gap)));
  const along = distance(a, b) > 0 ? direction(a, b) : outwards;
  const beyond = [6, 6 + HEIGHT].flatMap((gap) => [
    advance(b, along, clear(along) + gap),
    advance(a, along, -clear(along) - gap),
  ]);
  const aside = beside.map((reach) => advance(between(a, b, 0.5), outwards, reach));
  return [...on, ...aside.slice(0, 2), ...(tier === 0 ? beyond : []), ...aside.slice(2)];
}

/** The middle of each label in pixels, clear of the shape and the others if it can be. One out of view has none. */
export function labelPlaces(view: View, labels: readonly Label[], rings: Polyline[]): (Point | undefined)[] {
  const taken: Rectangle[] = [];
  const edges = rings.map((ring) => pointsOf(ring).flatMap((point) => toPixel(view, point)));
  return labels.map((label) => {
    const width = LETTER * label.letters + PADDING;
    const boxAt = ([x, y]: Point): Rectangle => ({ x: x - width / 2, y: y - HEIGHT / 2, width, height: HEIGHT });
    const onCanvas = ([x, y]: Point): Point =>
      x > -width && x < view.width + width ? [Math.max(width / 2, Math.min(x, view.width - width / 2)), y] : [x, y];
    const choices = choicesFor(view, label, width).map(onCanvas);
    const free = choices.filter((choice) => !taken.some((box) => overlap(box, boxAt(choice))));
    const at = free.find((choice) => !touches(boxAt(choice), edges, 0)) ?? free.at(0) ?? choices.at(0);
    if (at) taken.push(boxAt(at));
    return at;
  });
}
