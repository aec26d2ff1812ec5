import type { Range } from "../../solver/figures";
import type { Point } from "../../solver/geometry/vector";
import { TICK, widestLabel, type Frame } from "../frame/layout";
import { axisTitle, ticksOf } from "../frame/scale";
import { labelled, multiples, type Ticks } from "../frame/ticks";
import { path, type Mark } from "../marks";
import type { Style } from "../style";
import { textWidth, typeset } from "../text/typeset";
import type { Bands } from "./bands";
import { gradedTicks, placeOf } from "./grading";

/** Distances in font sizes. */
const THICKNESS = 0.9;
const CLEARANCE = 1.1;
const TIP = 0.9;

const rangeOf = ({ edges }: Bands): Range => [edges[0], edges[edges.length - 1]];

/** Ticks stand on the edges of bands, at the roundest step that leaves at most `count` spaces. */
function barTicks(bands: Bands, count: number): Ticks {
  if (bands.grading) return gradedTicks(bands.edges, count, bands.grading);
  const range = rangeOf(bands);
  const usual = ticksOf(bands.scale, range, count);
  const steps = bands.edges.slice(2, -1).map((edge, k) => edge - bands.edges[k + 1]);
  const onEdge = (at: number): boolean => at === 0 || bands.edges.some((edge) => Math.abs(edge - at) < 1e-6 * steps[0]);
  if (bands.scale.log || steps.length === 0 || usual.major.every(({ at }) => onEdge(at))) return usual;
  const step = Math.min(...steps);
  const every = [1, 2, 4, 5, 10, 20].find((factor) => (range[1] - range[0]) / (factor * step) <= count);
  return every ? labelled(multiples(range, every * step), range) : usual;
}

/** `place` gives the pixel at a distance along the bar, from its low end, and a part of the way across. */
function strip(
  bands: Bands,
  length: number,
  place: (along: number, across: number) => Point,
  ticks: Ticks,
  style: Style,
): { marks: Mark[]; along(at: number): number } {
  const [low, high] = rangeOf(bands).map((end) => placeOf(end, bands.grading));
  const [start, end] = bands.exceeded.map(
    (exceeded, k) => k * length + (exceeded ? (1 - 2 * k) * TIP * style.fontSize : 0),
  );
  const along = (at: number): number => start + ((end - start) * (placeOf(at, bands.grading) - low)) / (high - low);
  const ring = (from: number, tip: number): number[] =>
    [
      place(from, 0),
      place(end, 0),
      place(length, 0.5),
      place(end, 1),
      place(from, 1),
      place(tip, 0.5),
      place(from, 0),
    ].flat();
  const tick = (at: number, size: number): number[] => [
    ...place(along(at), 1),
    ...place(along(at), 1 + size / THICKNESS),
  ];
  const marks = [
    ...bands.colours.map((fill, k) => path([ring(along(bands.edges[k]), k && along(bands.edges[k]))], { fill })),
    path(
      [ring(start, 0), ...ticks.major.map(({ at }) => tick(at, TICK)), ...ticks.minor.map((at) => tick(at, TICK / 2))],
      {
        stroke: style.rule,
        width: style.line,
      },
    ),
  ];
  return { marks, along };
}

export interface ColourBar {
  reserve: { right?: number; bottom?: number };
  draw(frame: Frame): Mark[];
}

/** A bar beside the frame. */
export function uprightBar(bands: Bands, style: Style): ColourBar {
  const em = style.fontSize;
  const labels = Math.max(...[3, 5, 8].map((count) => widestLabel(barTicks(bands, count), style)));
  return {
    reserve: { right: labels + (CLEARANCE + THICKNESS + 2 * TICK + 2.1) * em },
    draw({ viewport: { area } }) {
      const length = Math.min(area.height, (style.medium === "paper" ? 45 : 26) * em);
      const [left, base] = [area.x + area.width + CLEARANCE * em, area.y + (area.height + length) / 2];
      const ticks = barTicks(bands, Math.min(8, length / (2 * em)));
      const { marks, along } = strip(
        bands,
        length,
        (at, across) => [left + across * THICKNESS * em, base - at],
        ticks,
        style,
      );
      const x = left + (THICKNESS + 2 * TICK) * em;
      const middle = base - length / 2;
      return [
        ...marks,
        ...ticks.major.flatMap(({ at, label }) => typeset(label, [x, base - along(at)], style)),
        ...typeset(axisTitle(bands.scale, ticks.exponent), [x + widestLabel(ticks, style) + 1.1 * em, middle], style, {
          align: 0.5,
          angle: Math.PI / 2,
          room: 2 * middle,
        }),
      ];
    },
  };
}

/** A bar under a frame that is too low to have one beside it, with its title to the left. */
export function lyingBar(bands: Bands, style: Style): ColourBar {
  const em = style.fontSize;
  return {
    reserve: { bottom: (0.5 + THICKNESS + 2 * TICK + 1.2) * em },
    draw({ viewport: { area }, footer }) {
      const room = style.width - area.x - 2 * em;
      const length = Math.min(0.6 * room, 24 * em);
      const ticks = barTicks(bands, length / (widestLabel(barTicks(bands, 6), style) + 1.6 * em));
      const title = axisTitle(bands.scale, ticks.exponent);
      const titleWidth = Math.min(textWidth(title, style), room - length - em);
      const left = area.x + (room + titleWidth + em - length) / 2;
      const top = footer + 0.5 * em;
      const { marks, along } = strip(
        bands,
        length,
        (at, across) => [left + at, top + across * THICKNESS * em],
        ticks,
        style,
      );
      const y = top + (THICKNESS + 2 * TICK + 0.5) * em;
      return [
        ...marks,
        ...ticks.major.flatMap(({ at, label }) => typeset(label, [left + along(at), y], style, { align: 0.5 })),
        ...typeset(title, [left - em, top + (THICKNESS * em) / 2], style, { align: 1, room: titleWidth + 0.01 }),
      ];
    },
  };
}
