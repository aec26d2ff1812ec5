import { InputError } from "../../solver/errors";
import type { Range } from "../../solver/figures";
import type { Box } from "../../solver/geometry/box";
import { path, rectangleRing, type Mark, type Rectangle } from "../marks";
import { widened } from "../statistics";
import type { Style } from "../style";
import { textWidth, typeset } from "../text/typeset";
import { axisTitle, chosenRange, ticksOf, type Scale } from "./scale";
import type { Ticks } from "./ticks";
import { Viewport, type Ranges } from "./viewport";

export interface FrameRequest {
  scales: { x: Scale; y: Scale };
  ranges: Ranges;
  /** What the user has moved to instead, in the numbers of the case. */
  box?: Box;
  trueAspect: boolean;
  /** At true aspect, y is magnified so many times. */
  stretch?: number;
  /** At true aspect, it shows more on paper too, rather than becoming a sliver. */
  widens?: boolean;
  title: string;
  /** A line above the frame that says which run or instant this is. */
  caption?: string;
  /** Pixels to keep free for a colour bar or a legend. */
  reserve?: { right?: number; bottom?: number };
}

export interface Frame {
  viewport: Viewport;
  ticks: { x: Ticks; y: Ticks };
  /** Of the whole figure. */
  height: number;
  /** Where the room that was reserved below starts. */
  footer: number;
  marks: Mark[];
}

/** In pixels. That of paper is a hundredth of a millimetre. */
const TOLERANCE = { screen: 0.12, paper: 0.04 };

/** Distances in font sizes. */
export const TICK = 0.35;
const GAP = 0.35;
const TITLE_BAND = 1.7;
const BOTTOM_BAND = TICK + GAP + 1 + TITLE_BAND;

/** The height of a frame over its width, if both axes had one scale but for the stretch. */
export const aspectOf = ({
  scales,
  ranges: { x, y },
  stretch = 1,
}: Pick<FrameRequest, "scales" | "ranges" | "stretch">): number =>
  (stretch * (y[1] - y[0]) * scales.y.factor) / ((x[1] - x[0]) * scales.x.factor);

export const widestLabel = ({ major }: Ticks, style: Style): number =>
  Math.max(0, ...major.map(({ label }) => textWidth(label, style)));

/** As many ticks as leave room between their labels. */
function horizontalTicks(scale: Scale, range: Range, width: number, style: Style): Ticks {
  for (let count = Math.min(width / (3.2 * style.fontSize), 6 + width / (20 * style.fontSize)); ; count *= 0.7) {
    const ticks = ticksOf(scale, range, count);
    const needed = (ticks.major.length - 1) * (widestLabel(ticks, style) + 1.2 * style.fontSize);
    if (needed <= width || count < 1) return ticks;
  }
}

const verticalTicks = (scale: Scale, range: Range, height: number, { fontSize }: Style): Ticks =>
  ticksOf(scale, range, Math.min(height / (2 * fontSize), 5 + height / (10 * fontSize)));

/** With its edges on the middles of pixels. */
const crisp = ({ x, y, width, height }: Rectangle): Rectangle => ({
  x: Math.round(x) + 0.5,
  y: Math.round(y) + 0.5,
  width: Math.round(width),
  height: Math.round(height),
});

/** The frame within the room for it. At true aspect, paper gives up room and a screen shows more. */
function fit(room: Rectangle, request: FrameRequest, style: Style): [Rectangle, Ranges] {
  const { scales, box, ranges } = request;
  const x = chosenRange(scales.x, box && [box.left, box.right]) ?? ranges.x;
  const y = chosenRange(scales.y, box && [box.bottom, box.top]) ?? ranges.y;
  const excess = room.height / room.width / aspectOf({ ...request, ranges: { x, y } });
  if (!request.trueAspect) return [room, { x, y }];
  if (!(Math.abs(Math.log10(excess)) < 7))
    throw new InputError("The ranges of the axes are too unlike for true aspect.");
  if (style.medium === "screen" || request.widens)
    return [room, excess > 1 ? { x, y: widened(y, (excess - 1) / 2) } : { x: widened(x, (1 / excess - 1) / 2), y }];
  const [width, height] = excess > 1 ? [room.width, room.height / excess] : [room.width * excess, room.height];
  const slack = style.height ? room.height - height : 0;
  return [
    { x: room.x + (room.width - width) / 2, y: room.y + slack / 2, width, height },
    { x, y },
  ];
}

function axisMarks(viewport: Viewport, ticks: Frame["ticks"], labelWidth: number, style: Style): Mark[] {
  const { area, scales } = viewport;
  const em = style.fontSize;
  const base = area.y + area.height;
  const strokes = (of: (ticks: Ticks) => number[], length: number): number[][] => [
    ...of(ticks.x).map((at) => [viewport.pixelX(at), base, viewport.pixelX(at), base + length * em]),
    ...of(ticks.y).map((at) => [area.x, viewport.pixelY(at), area.x - length * em, viewport.pixelY(at)]),
  ];
  const major = style.medium === "paper" ? strokes((axis) => axis.major.map(({ at }) => at), TICK) : [];
  const minor = strokes((axis) => axis.minor, 0.55 * TICK);
  // Labels that would touch, beside a very thin frame, give way to their neighbours.
  let lastY = Infinity;
  const spaced = ticks.y.major.filter(({ at }) => lastY - viewport.pixelY(at) >= em && (lastY = viewport.pixelY(at)));
  const middle = area.y + area.height / 2;
  return [
    path([rectangleRing(area), ...major, ...minor], { stroke: style.rule, width: style.line }),
    ...ticks.x.major.flatMap(({ at, label }) =>
      typeset(label, [viewport.pixelX(at), base + (TICK + GAP + 0.55) * em], style, { align: 0.5 }),
    ),
    ...spaced.flatMap(({ at, label }) =>
      typeset(label, [area.x - (TICK + GAP) * em, viewport.pixelY(at)], style, { align: 1 }),
    ),
    ...typeset(
      axisTitle(scales.x, ticks.x.exponent),
      [area.x + area.width / 2, base + (BOTTOM_BAND - 0.7) * em],
      style,
      {
        align: 0.5,
        room: area.width,
      },
    ),
    ...typeset(axisTitle(scales.y, ticks.y.exponent), [area.x - labelWidth - (TICK + GAP + 1.1) * em, middle], style, {
      align: 0.5,
      angle: Math.PI / 2,
      room: 2 * middle,
    }),
  ];
}

/** Finds room for the frame and its labels, which depend on each other, and draws them. */
export function layOutFrame(request: FrameRequest, style: Style): Frame {
  const em = style.fontSize;
  const isScreen = style.medium === "screen";
  const { right = 0, bottom = 0 } = request.reserve ?? {};
  const edge = (isScreen ? 0.7 : 0.15) * em;
  const captionBand = request.caption ? 1.3 * em : 0;
  const top = edge + (style.showTitle ? 2 : 0.7) * em + captionBand;
  const below = BOTTOM_BAND * em + bottom + edge;

  const attempt = (labelWidth: number, overhang: number): Pick<Frame, "viewport" | "ticks"> => {
    const left = edge + labelWidth + (TITLE_BAND + TICK + GAP) * em;
    const width = Math.max(em, style.width - left - Math.max(right, overhang) - edge);
    const natural = request.trueAspect && !request.widens ? 1.1 * width : Math.min(0.75 * width, 15 * em + 0.2 * width);
    const height = Math.max(em, style.height ? style.height - top - below : natural);
    const room = { x: left, y: top, width, height };
    const page = { x: 0, y: 0, width: style.width, height: style.height ?? height };
    const [area, ranges] = fit(style.bare ? page : isScreen ? crisp(room) : room, request, style);
    const ticks = {
      x: horizontalTicks(request.scales.x, ranges.x, area.width, style),
      y: verticalTicks(request.scales.y, ranges.y, area.height, style),
    };
    return { viewport: new Viewport(area, ranges, request.scales, TOLERANCE[style.medium]), ticks };
  };

  // On screen the margins are ample, so that the frame stays still while its labels change under a drag.
  let [labelWidth, overhang] = isScreen ? [2.8 * em, 1.5 * em] : [0, 0];
  let { viewport, ticks } = attempt(labelWidth, overhang);
  for (let tries = 0; tries < 3; tries++) {
    const needed = [widestLabel(ticks.y, style), widestLabel(ticks.x, style) / 2];
    if (needed[0] <= labelWidth && needed[1] <= overhang) break;
    [labelWidth, overhang] = [Math.max(labelWidth, needed[0]), Math.max(overhang, needed[1])];
    ({ viewport, ticks } = attempt(labelWidth, overhang));
  }

  const { area } = viewport;
  const title = style.showTitle
    ? typeset(request.title, [area.x + area.width / 2, area.y - 1.2 * em - captionBand], style, {
        align: 0.5,
        size: 1.1,
        room: 2 * (style.width - edge - area.x) - area.width,
      })
    : [];
  const caption = typeset(request.caption ?? "", [area.x, area.y - em], style, { room: style.width - area.x - edge });
  return {
    viewport,
    ticks,
    height: style.height ?? area.y + area.height + below,
    footer: area.y + area.height + BOTTOM_BAND * em,
    marks: [...axisMarks(viewport, ticks, labelWidth, style), ...title, ...caption],
  };
}
