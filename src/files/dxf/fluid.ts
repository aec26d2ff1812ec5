// Which regions of a drawing are the fluid, when the user has not said.
import { coverOf, type Fill } from "../../solver/geometry/regions/cover";
import { OUTSIDE, reach, type RegionMap } from "../../solver/geometry/regions/map";
import { partsOf, type Part } from "../../solver/geometry/regions/parts";
import { extentOf } from "../../solver/geometry/shape";
import { loopBox } from "./outline";
import type { Stroke } from "./strokes";

type Counts = (stroke: Stroke) => boolean;

/** What some of the strokes enclose. */
interface Body {
  counts: Counts;
  /** How many closed shapes cover each region. */
  cover: Int32Array;
  holds: boolean[];
  largest?: Part<Stroke>;
}

/** All that closed shapes cover, and all that loose strokes close off. A space that shapes only surround stays empty. */
function bodyOf(map: RegionMap<Stroke>, counts: Counts): Body {
  const outsideOf = (isWall: Counts): Set<number> =>
    reach(map, OUTSIDE, (side) => !map.sides[side].sources.some(({ curve }) => isWall(curve)));
  const cover = coverOf(map, (stroke) => (counts(stroke) ? stroke.shape : undefined));
  const [outsideAll, outsideShapes] = [outsideOf(counts), outsideOf((stroke) => counts(stroke) && !!stroke.shape)];
  const holds = map.regions.map(
    (_, region) => cover[region] > 0 || (outsideShapes.has(region) && !outsideAll.has(region)),
  );
  return { counts, cover, holds, largest: partsOf(map, (region) => holds[region])[0] };
}

/** The plain body stands if the fuller one merely adds to it: if it is half as large, and is not just a hole in it. */
function better(map: RegionMap<Stroke>, plain: Body, fuller: Body): Body {
  if (!plain.largest || !fuller.largest) return fuller.largest ? fuller : plain;
  const [size, fullSize] = [plain.largest, fuller.largest].map(({ outline }) => extentOf(loopBox(outline)));
  const reachesEdge = [...plain.largest.regions].some((region) =>
    map.regions[region].flat().some((side) => !fuller.holds[map.leftOf[side ^ 1]]),
  );
  return reachesEdge && 2 * size >= fullSize ? plain : fuller;
}

/** A shape is a hole if it lies on top of the body and has no share in its edge. A tile among others lies on nothing. */
function withoutHoles(map: RegionMap<Stroke>, { counts, cover, holds }: Body): (region: number) => boolean {
  const [onTop, onEdge] = [new Set<Fill>(), new Set<Fill>()];
  /** Any other figure is a hole whose lines overshoot. */
  const knownFigures = new Set<number>();
  map.pieces.forEach(({ sources }, k) => {
    const [left, right] = [map.leftOf[2 * k], map.leftOf[2 * k + 1]];
    const isEdge = holds[left] !== holds[right];
    if (isEdge || sources.some(({ curve }) => curve.shape)) knownFigures.add(map.figureOf[k]);
    for (const { curve } of sources) {
      if (!curve.shape || !counts(curve)) continue;
      if (isEdge) onEdge.add(curve.shape);
      if (cover[left] !== cover[right]) onTop.add(curve.shape);
    }
  });
  const holes = coverOf(map, ({ shape }) => (shape && onTop.has(shape) && !onEdge.has(shape) ? shape : undefined));
  return (region) =>
    holds[region] && holes[region] === 0 && knownFigures.has(map.figureOf[map.regions[region][0][0] >> 1]);
}

/**
 * The parts of the likely fluid, the largest first. Lines that overshoot, hatches and solids are as often remarks on a
 * shape as the shape itself, so they count only if the drawing lacks its shape without them.
 */
export function likelyFluid(map: RegionMap<Stroke>, overshooting: Set<Stroke>): Part<Stroke>[] {
  let body = bodyOf(map, (stroke) => !stroke.painted && !overshooting.has(stroke));
  if (overshooting.size > 0)
    body = better(
      map,
      body,
      bodyOf(map, ({ painted }) => !painted),
    );
  const { counts } = body;
  if (map.pieces.some(({ sources }) => sources.some(({ curve }) => curve.painted)))
    body = better(
      map,
      body,
      bodyOf(map, (stroke) => stroke.painted || counts(stroke)),
    );
  return partsOf(map, withoutHoles(map, body));
}
