// The points of a sweep that are not stable are open, and the lines that lead to them are dashed.
import type { Style } from "../style";
import type { Series } from "./series";
import type { LegendEntry, Stroke } from "./strokes";

/** In widths of the line. */
const DASH = [2.5, 2];

const dashed = (stroke: Stroke): Stroke => ({ ...stroke, dash: stroke.dash && DASH, open: true });

/** A series as the parts of it that are drawn alike. */
export function byStability(series: Series, stroke: Stroke): { series: Series; stroke: Stroke }[] {
  const { unstable } = series;
  if (!unstable) return [{ series, stroke }];
  const only = (isKept: (i: number) => boolean): Series => ({
    ...series,
    y: series.y.map((value, i) => (isKept(i) ? value : NaN)),
  });
  const stretches = unstable.flatMap((isUnstable, start) => {
    if (!isUnstable || unstable[start - 1]) return [];
    const end = unstable.indexOf(false, start);
    return only((i) => i >= start - 1 && (end < 0 || i <= end));
  });
  // The stable points come last, and so fill the open markers at the ends of a dashed stretch.
  return [
    ...stretches.map((stretch) => ({ series: stretch, stroke: dashed(stroke) })),
    { series: only((i) => !unstable[i]), stroke },
  ];
}

export function unstableKey(all: Series[], strokes: Stroke[], { ink }: Style): LegendEntry[] {
  const stroke = strokes[all.findIndex(({ unstable }) => unstable)];
  if (!stroke) return [];
  return [{ name: "Unstable or not resolved", stroke: { ...dashed(stroke), ...(all.length > 1 && { colour: ink }) } }];
}
