import type { Fill } from "../../solver/geometry/regions/cover";
import { simpleLoops, walksOf } from "../../solver/geometry/regions/walks";
import { loopArea } from "../../solver/geometry/shape";
import type { Stroke } from "./strokes";

/**
 * The shape that each stroke helps to close, end to end with others. Loose strokes, and those that only divide a
 * shape, have none.
 */
export function closedShapes(strokes: Stroke[]): Map<Stroke, Fill> {
  // A stroke that one walk passes on both sides bounds nothing.
  const walkOf = new Int32Array(2 * strokes.length);
  walksOf(strokes).walks.forEach((walk, k) => walk.forEach((side) => (walkOf[side] = k)));
  const bounding = strokes.filter((_, k) => walkOf[2 * k] !== walkOf[2 * k + 1]);
  const { sides, walks } = walksOf(bounding.map((stroke) => ({ ...stroke, stroke })));
  const outsides = walks
    .map((walk) => walk.map((side) => sides[side]))
    .map((walk) => ({ walk, area: loopArea(walk) }))
    .filter(({ area }) => area < 0)
    .sort((a, b) => a.area - b.area);

  const shapes = new Map<Stroke, Fill>();
  for (const loop of outsides.flatMap(({ walk }) => simpleLoops(walk))) {
    if (loop.some(({ stroke }) => shapes.has(stroke))) continue; // strokes that cross can mislead a walk
    const shape: Fill = { rule: "even-odd" };
    for (const { stroke } of loop) shapes.set(stroke, shape);
  }
  return shapes;
}
