import { combined } from "./combining";
import { sumOf, tidy } from "./dimensions/formulas";
import { coordinatesOf, placedAt, positionOf, writing, type Holder } from "./dimensions/written";
import { addHole, indicesIn, loopOf, verticesOf, withLoop } from "./editing";
import type { Circle, Formula, Outline, OutlineGeometry, Place, Vertex } from "./outline";
import { direction, leftOf, minus, type Point } from "./vector";

/** A mirror lies halfway between two vertices, and follows them as the parameters change. */
interface Mirror {
  through: [Holder, Holder];
  normal: Point;
}

/** p − 2 n (n · (p − m)), of numbers and formulas alike. */
function reflected<One extends Holder>(holder: One, { through, normal }: Mirror): One {
  const image = (read: (one: Holder) => Formula[]): Formula[] =>
    normal.map((n, k) =>
      sumOf(
        [1, read(holder)[k]],
        ...normal.flatMap((m, j): [number, Formula][] => [
          [-2 * n * m, read(holder)[j]],
          ...through.map((end): [number, Formula] => [n * m, read(end)[j]]),
        ]),
      ),
    );
  const [x, y] = image(coordinatesOf);
  return writing(placedAt(holder, image(positionOf).map(Number).map(tidy) as Point), { x, y });
}

const bentBack = (vertex: Vertex): Vertex =>
  writing({ ...vertex, bulge: 0 - vertex.bulge }, { bulge: sumOf([-1, vertex.written?.bulge ?? 0]) });

const reflectedLoop = (loop: Outline | Circle, mirror: Mirror): Outline | Circle =>
  Array.isArray(loop) ? loop.map((vertex) => bentBack(reflected(vertex, mirror))) : reflected(loop, mirror);

/** Across the middle of some vertices, along x (axis 0) or y (axis 1). */
function middleOf(holders: Holder[], axis: number): Mirror {
  const sorted = holders.toSorted((a, b) => positionOf(a)[axis] - positionOf(b)[axis]);
  return { through: [sorted[0], sorted[sorted.length - 1]], normal: [1 - axis, axis] };
}

/** A stretch of a loop is flipped between its ends. If that swaps them it is walked backwards, so as not to cross itself. */
function flippedRun(run: Vertex[], axis: number): Vertex[] {
  const last = run.length - 1;
  const images = run.map((vertex) => reflected(vertex, middleOf([run[0], run[last]], axis)));
  const span = minus(run[last].at, run[0].at).map(Math.abs);
  if (span[axis] <= span[1 - axis]) return images.map((vertex, k) => (k < last ? bentBack(vertex) : vertex));
  return images.toReversed().map((vertex, k) => {
    const { boundary, bulge, written } = run[k < last ? last - 1 - k : last];
    return writing({ ...vertex, boundary, bulge }, { bulge: written?.bulge });
  });
}

function withRunsFlipped(vertices: Outline, indices: Set<number>, axis: number): Outline {
  const result = [...vertices];
  const next = (index: number): number => (index + 1) % vertices.length;
  for (const first of indices) {
    if (indices.has((first || vertices.length) - 1)) continue;
    const run = [first];
    while (indices.has(next(run[run.length - 1]))) run.push(next(run[run.length - 1]));
    const images = flippedRun(
      run.map((index) => vertices[index]),
      axis,
    );
    run.forEach((index, k) => (result[index] = images[k]));
  }
  return result;
}

/** Turns some vertices left for right (axis 0) or top for bottom (axis 1). Whole loops turn about their common middle. */
export function flipped(geometry: OutlineGeometry, places: readonly Place[], axis: number): OutlineGeometry {
  const loops = [...new Set(places.map(({ loop }) => loop))];
  const isWhole = (loop: number): boolean => indicesIn(places, loop).size === verticesOf(geometry, loop).length;
  const wholes = loops.filter(isWhole).flatMap((loop) => verticesOf(geometry, loop));
  return loops.reduce((changed, loop) => {
    const image = isWhole(loop)
      ? reflectedLoop(loopOf(geometry, loop), middleOf(wholes, axis))
      : withRunsFlipped(verticesOf(geometry, loop), indicesIn(places, loop), axis);
    return withLoop(changed, loop, image);
  }, geometry);
}

/** Adds the images of some holes across the middle of the outline. */
export const withHolesMirrored = (geometry: OutlineGeometry, loops: readonly number[], axis: number): OutlineGeometry =>
  loops
    .map((loop) => reflectedLoop(loopOf(geometry, loop), middleOf(geometry.outline, axis)))
    .reduce(addHole, geometry);

/** The fluid joined to its image across a straight edge of the outline: the whole from a half. */
export function mirroredAcross(geometry: OutlineGeometry, index: number): ReturnType<typeof combined> {
  const { outline, holes = [] } = geometry;
  const [from, to] = [outline[index], outline[(index + 1) % outline.length]];
  const mirror: Mirror = { through: [from, to], normal: leftOf(direction(from.at, to.at)) };
  const whole = combined(geometry, reflectedLoop(outline, mirror), "unite");
  return "problem" in whole ? whole : holes.map((hole) => reflectedLoop(hole, mirror)).reduce(addHole, whole);
}
