import { direction, dot } from "../../solver/geometry/vector";
import type { Segment } from "../../solver/problem/segments";

const TOLERANCE = 1e-6;

/** How many copies of a drawing make the whole: 1, 2 or 4. Undefined where its mirrors repeat it in some other way. */
export function mirrorImages(mirrors: readonly Segment[], axisymmetric: boolean): number | undefined {
  const along = ({ from, to }: Segment): ReturnType<typeof direction> => direction(from, to);
  const liesOn = (line: Segment, { from, to }: Segment): boolean =>
    [from, to].every(([x, y]) => {
      const [dx, dy] = [x - line.from[0], y - line.from[1]];
      return Math.abs(dx * along(line)[1] - dy * along(line)[0]) <= TOLERANCE * Math.hypot(dx, dy);
    });
  const lines: Segment[] = [];
  for (const mirror of mirrors) {
    // A round flow's rates are for the full turn already, so only a plane across the axis mirrors it.
    if (axisymmetric && Math.abs(along(mirror)[0]) > TOLERANCE) continue;
    if (!lines.some((line) => liesOn(line, mirror)) && lines.push(mirror) > 2) return undefined;
  }
  if (lines.length < 2) return 1 + lines.length;
  return Math.abs(dot(along(lines[0]), along(lines[1]))) < TOLERANCE ? 4 : undefined;
}
