import type { Frame } from "../frame/layout";
import { path, rectangleRing, type Mark, type Rectangle } from "../marks";
import { clippedLine, type Polyline } from "../paths/polyline";
import type { Style } from "../style";
import { textWidth, typeset } from "../text/typeset";
import { strokeMarks, type LegendEntry } from "./strokes";

/** Distances in font sizes. */
const SAMPLE = 2.1;
const GAP = 0.5;
const ROW = 1.4;
const INSET = 0.7;
const MOST_ENTRIES = 20;
/** Where a legend is tried, as parts of the free room to its left and above it. */
const PLACES = [
  [1, 0],
  [0, 0],
  [1, 1],
  [0, 1],
  [1, 0.5],
  [0, 0.5],
  [0.5, 0],
  [0.5, 1],
];

/** Of very many entries, such as the instants of a history, an even choice stands for all. */
const chosen = (entries: LegendEntry[]): LegendEntry[] =>
  entries.filter((_, k) => (entries.length - 1 - k) % Math.ceil(entries.length / MOST_ENTRIES) === 0);

const entryWidth = ({ name }: LegendEntry, style: Style): number =>
  (SAMPLE + GAP) * style.fontSize + textWidth(name, style);

function entryMarks({ name, stroke }: LegendEntry, x: number, y: number, width: number, style: Style): Mark[] {
  const [sample, start] = [SAMPLE * style.fontSize, (SAMPLE + GAP) * style.fontSize];
  return [
    ...strokeMarks(stroke, [[x, y, x + sample, y]], [[x + sample / 2, y]], style),
    ...typeset(name, [x + start, y], style, { room: width - start + 0.01 }),
  ];
}

export function touches({ x, y, width, height }: Rectangle, lines: Polyline[], margin: number): boolean {
  const box = { left: x - margin, right: x + width + margin, bottom: y - margin, top: y + height + margin };
  return lines.some((line) => clippedLine(line, box).length > 0);
}

/** A legend in a part of the frame that none of `obstacles` crosses, if there is one. */
export function legendInside(
  all: LegendEntry[],
  area: Rectangle,
  obstacles: Polyline[],
  style: Style,
): Mark[] | undefined {
  const entries = chosen(all);
  const em = style.fontSize;
  const width = Math.max(...entries.map((entry) => entryWidth(entry, style)));
  const height = ROW * em * entries.length;
  const [freeX, freeY] = [area.width - 2 * INSET * em - width, area.height - INSET * em - height];
  if (freeX < 0 || freeY < 0) return undefined;
  const box = PLACES.map(([right, down]) => ({
    x: area.x + INSET * em + right * freeX,
    y: area.y + (INSET / 2) * em + down * freeY,
    width,
    height,
  })).find((place) => !touches(place, obstacles, 0.45 * em));
  return (
    box && [
      ...(style.grid ? [path([rectangleRing(box)], { fill: style.background })] : []),
      ...entries.flatMap((entry, k) => entryMarks(entry, box.x, box.y + ROW * em * (k + 0.5), width, style)),
    ]
  );
}

/** A legend outside the frame: in columns below it, or beside one that is wide and low. */
export function legendOutside(
  all: LegendEntry[],
  style: Style,
): { reserve: { right?: number; bottom?: number }; draw(frame: Frame): Mark[] } {
  const entries = chosen(all);
  const em = style.fontSize;
  const room = style.width - 2 * em;
  const widest = Math.min(room, Math.max(...entries.map((entry) => entryWidth(entry, style))));
  const pitch = widest + 1.5 * em;
  const grid = (left: number, top: number, rows: number): Mark[] =>
    entries.flatMap((entry, k) =>
      entryMarks(entry, left + pitch * Math.floor(k / rows), top + ROW * em * ((k % rows) + 0.5), widest, style),
    );

  const tallest = Math.floor(((style.height ?? 0) - 2 * em) / (ROW * em));
  const beside = pitch * Math.ceil(entries.length / Math.max(1, tallest));
  if (style.height && beside < 0.35 * style.width)
    return {
      reserve: { right: beside },
      draw: ({ viewport: { area } }) => grid(area.x + area.width + 1.5 * em, area.y, tallest),
    };

  const rows = Math.ceil(entries.length / Math.floor((room + 1.5 * em) / pitch));
  const width = pitch * Math.ceil(entries.length / rows) - 1.5 * em;
  return {
    reserve: { bottom: (ROW * rows + 0.3) * em },
    draw: ({ viewport: { area }, footer }) =>
      grid(Math.min(area.x + (area.width - width) / 2, style.width - em - width), footer + 0.3 * em, rows),
  };
}
