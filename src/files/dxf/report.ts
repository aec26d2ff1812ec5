// What the reader of drawings tells the user, a sentence each.
import { OUTSIDE, type RegionMap } from "../../solver/geometry/regions/map";
import type { Part } from "../../solver/geometry/regions/parts";
import { pointText } from "../../solver/geometry/validity";
import { formatNumber } from "../../solver/units";
import { counted } from "../import/naming";
import { ARC_TOLERANCE } from "./arc-fit";
import type { Stroke, Strokes } from "./strokes";
import type { Welded } from "./weld";

const said = (...lines: (string | false)[]): string[] => lines.filter((line) => line !== false);

export function reading({ leftOut, approximated, widened }: Strokes): string[] {
  const kinds = [...leftOut].slice(0, 20).map(([what, count]) => `${count} ${what}`);
  return said(
    approximated && `Ellipses and splines became arcs, to ${100 * ARC_TOLERANCE} % of their size.`,
    widened && "Polylines that have a width became strips. If one is meant as an outline, set its width to 0.",
    kinds.length > 0 && `Left out ${kinds.join(", ")}.`,
  );
}

export function repairs({ repeats, gaps, openings }: Welded): string[] {
  const upTo = (widths: number[]): string =>
    `of up to ${formatNumber(
      widths.reduce((a, b) => Math.max(a, b)),
      2,
    )} drawing units`;
  return said(
    gaps.length > 0 && `Closed ${counted(gaps.length, "gap")} ${upTo(gaps)}.`,
    openings.length > 0 && `Drew a line across ${counted(openings.length, "open end")} ${upTo(openings)}.`,
    repeats > 0 && `Left out ${counted(repeats, "repeated edge")}.`,
  );
}

export function looseEnds({ sides, next }: RegionMap<Stroke>): string[] {
  const ends = sides.filter(({ sources }, side) => next[side] === (side ^ 1) && !sources[0].curve.shape);
  const places = ends.slice(0, 4).map(({ to }) => pointText(to));
  const more = ends.length > 4 ? ` and ${ends.length - 4} more places` : "";
  return said(ends.length > 0 && `Lines end loose at ${places.join(", ")}${more}.`);
}

/** What became of the strokes and the regions. */
export function choice(map: RegionMap<Stroke>, { regions, outline, holes }: Part<Stroke>, apart: number): string[] {
  const strokesOf = (pieces: typeof outline): Set<Stroke> =>
    new Set(pieces.flatMap(({ sources }) => sources.map(({ curve }) => curve)));
  const used = strokesOf([outline, ...holes].flat());
  const unused = [...strokesOf(map.pieces)].filter((stroke) => !used.has(stroke));
  const lines = unused.filter(({ painted }) => !painted).length;
  const painted = new Set(unused.filter(({ painted }) => painted).map(({ shape }) => shape));
  for (const { shape } of used) painted.delete(shape);
  const total = map.regions.filter((_, region) => region !== OUTSIDE).length;
  return said(
    total > 1 && `The fluid is ${regions.size} of the drawing's ${total} regions.`,
    apart > 0 && `Left out ${counted(apart, "smaller shape")} not joined to it.`,
    lines > 0 && `Left out ${counted(lines, "edge")} not on its boundary.`,
    painted.size > 0 && `Left out ${counted(painted.size, "hatched or solid shape")} not on its boundary.`,
  );
}
