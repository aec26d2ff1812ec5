import * as maps from "d3-scale-chromatic";
import type { ColourMap, Range } from "../../solver/figures";
import { magnitude } from "../statistics";

export const INTERPOLATORS: Record<ColourMap, (t: number) => string> = {
  viridis: maps.interpolateViridis,
  cividis: maps.interpolateCividis,
  inferno: (t) => maps.interpolateInferno(0.06 + 0.94 * t),
  blues: (t) => maps.interpolateBlues(0.04 + 0.92 * t),
  diverging: (t) => maps.interpolateRdBu(0.97 - 0.94 * t),
};

/** Light enough throughout for black lines to show on it. */
const grey = (t: number): string => maps.interpolateGreys(0.06 + 0.66 * t);

/** The colour of each band between the edges. A diverging map is centred on zero, whatever the range. */
export function bandColours(edges: number[], map: ColourMap | "grey"): string[] {
  const range: Range = [edges[0], edges[edges.length - 1]];
  const middles = edges.slice(1).map((edge, k) => (edge + edges[k]) / 2);
  if (map === "diverging")
    return middles.map((middle) => INTERPOLATORS.diverging(0.5 + middle / (2 * magnitude(range))));
  return middles.map((_, k) => (map === "grey" ? grey : INTERPOLATORS[map])(k / Math.max(1, middles.length - 1)));
}

/** From 0 for black to 1 for white, of `#rrggbb` or `rgb(r, g, b)`. */
export function lightness(colour: string): number {
  const parts = colour.startsWith("#")
    ? colour.match(/\w\w/g)?.map((hex) => parseInt(hex, 16))
    : colour.match(/\d+/g)?.map(Number);
  const [red, green, blue] = parts ?? [0, 0, 0];
  return (0.299 * red + 0.587 * green + 0.114 * blue) / 255;
}
