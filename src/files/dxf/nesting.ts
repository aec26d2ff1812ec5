import { InputError } from "../../solver/errors";
import { pointAt } from "../../solver/geometry/curve";
import { encloses } from "../../solver/geometry/intersection";
import { MAXIMUM_HOLES, MAXIMUM_VERTICES } from "../../solver/geometry/outline";
import { loopArea } from "../../solver/geometry/shape";
import type { Point } from "../../solver/geometry/vector";
import { loopBox, type Loop } from "./loops";

export const MAXIMUM_LOOPS = 2 * MAXIMUM_HOLES;

export interface Nesting {
  outline: Loop;
  holes: Loop[];
  outside: number;
  withinHoles: number;
}

function interiorOf(loop: Loop): (point: Point) => boolean {
  const { left, right, bottom, top } = loopBox(loop);
  return ([x, y]) => x > left && x < right && y > bottom && y < top && encloses(loop, [x, y]);
}

/** The largest loop bounds the fluid, and the loops directly inside it are holes. */
export function nest(loops: Loop[], file: string): Nesting {
  const limit = (count: number, most: number, what: string): void => {
    if (count > most) throw new InputError(`has ${count} ${what}. The limit is ${most}.`, file);
  };
  limit(loops.length, MAXIMUM_LOOPS, "closed shapes");
  const areas = new Map(loops.map((loop) => [loop, loopArea(loop)]));
  const [outline, ...others] = loops.toSorted((a, b) => Number(areas.get(b)) - Number(areas.get(a)));
  limit(outline.length, MAXIMUM_VERTICES, "vertices on its outline");

  const nesting: Nesting = { outline, holes: [], outside: 0, withinHoles: 0 };
  const inFluid = interiorOf(outline);
  const inHoles: ((point: Point) => boolean)[] = [];
  for (const loop of others) {
    // Two points, so that a shape which only cuts across another is not taken to lie within it.
    const probes = [loop[0], loop[loop.length >> 1]].map((stroke) => pointAt(stroke, 0.37));
    if (!probes.some(inFluid)) nesting.outside++;
    else if (inHoles.some((inHole) => probes.every(inHole))) nesting.withinHoles++;
    else {
      nesting.holes.push(loop);
      inHoles.push(interiorOf(loop));
    }
  }
  limit(nesting.holes.length, MAXIMUM_HOLES, "holes");
  limit(outline.length + nesting.holes.flat().length, MAXIMUM_VERTICES, "vertices");
  return nesting;
}
