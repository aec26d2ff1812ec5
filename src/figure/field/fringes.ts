// What a dark-field circular polariscope shows: the intensity sin²(π s / f) of a field s, with f to a fringe.
import { InputError } from "../../solver/errors";
import { MAXIMUM_LEVELS, type FieldFigure, type Range } from "../../solver/figures";
import type { Scale } from "../frame/scale";
import { multiples, numberLabel, roundStep } from "../frame/ticks";
import { literal } from "../text/markup";
import type { Bands } from "./bands";

const DEFAULT_FRINGES = 10;
const SHADES = 14;

export function fringesOf(
  { fringe, levels }: FieldFigure,
  scale: Scale,
  [low, high]: Range,
): Pick<Bands, "edges" | "colours"> {
  const step = fringe
    ? fringe / scale.factor
    : roundStep((high - low) / (levels ?? DEFAULT_FRINGES), [1, 2, 2.5, 5, 10]);
  const [first, last] = [Math.floor(low / step + 1e-6), Math.ceil(high / step - 1e-6)];
  if (!(last - first <= MAXIMUM_LEVELS + 1 && Math.abs(last) < 1e9 && step < 1e120))
    throw new InputError(
      `At most ${MAXIMUM_LEVELS} fringes can be drawn. Give each a larger step, or narrow the range.`,
    );
  const edges = multiples([first * step, Math.max(last, first + 1) * step], step / SHADES);
  const colours = edges.slice(1).map((_, k) => {
    const grey = Math.round(12 + 238 * Math.sin((Math.PI * (k + 0.5)) / SHADES) ** 2);
    return `rgb(${grey}, ${grey}, ${grey})`;
  });
  return { edges, colours };
}

export const fringeCaption = ({ edges, scale }: Bands): string =>
  `One fringe: ${numberLabel(edges[SHADES] - edges[0], 4)} ${literal(scale.unit)}`.trim();
