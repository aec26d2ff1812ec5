import type { Box } from "../../solver/geometry/box";
import type { Point } from "../../solver/geometry/vector";

export const counted = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? "" : "s"}`;

/** A name for a straight edge that has none: the side of the shape's box on which it lies, or else "wall". */
export function sideName(from: Point, to: Point, box: Box): string {
  const tolerance = 1e-8 * Math.max(box.right - box.left, box.top - box.bottom);
  const side = (["left", "right", "bottom", "top"] as const).find((name, k) =>
    [from, to].every((point) => Math.abs(point[k >> 1] - box[name]) <= tolerance),
  );
  return side ?? "wall";
}
