import { coverOf } from "../../solver/geometry/regions/cover";
import type { RegionMap } from "../../solver/geometry/regions/map";
import type { Point } from "../../solver/geometry/vector";
import type { Stroke } from "./strokes";

/**
 * The loose strokes that end in the open, outside every closed shape, as centre lines and dimensions do. With them go
 * the strokes that only they held.
 */
export function overshootingStrokes(map: RegionMap<Stroke>): Set<Stroke> {
  const cover = coverOf(map, ({ shape, painted }) => (painted ? undefined : shape));
  const holders = map.pieces.map(({ sources }) => sources.filter(({ curve }) => !curve.painted).length);
  const piecesOf = new Map<Stroke, number[]>();
  const meeting = new Map<Point, Set<number>>();
  map.pieces.forEach(({ from, to, sources }, k) => {
    if (holders[k] === 0) return;
    for (const end of [from, to]) meeting.set(end, (meeting.get(end) ?? new Set<number>()).add(k));
    for (const { curve } of sources) if (!curve.shape && !piecesOf.get(curve)?.push(k)) piecesOf.set(curve, [k]);
  });

  const overshooting = new Set<Stroke>();
  function examine(pieces: Set<number>): void {
    const [only] = pieces;
    if (pieces.size !== 1 || cover[map.leftOf[2 * only]] > 0) return;
    for (const { curve } of map.pieces[only].sources) if (!curve.shape) overshooting.add(curve);
  }
  meeting.forEach(examine);
  for (const stroke of overshooting)
    for (const k of piecesOf.get(stroke) ?? []) {
      if (--holders[k] > 0) continue;
      for (const end of [map.pieces[k].from, map.pieces[k].to]) {
        const pieces = meeting.get(end) as Set<number>;
        pieces.delete(k);
        examine(pieces);
      }
    }
  return overshooting;
}
