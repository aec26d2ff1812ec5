import type { Box } from "../../solver/geometry/box";
import type { Point } from "../../solver/geometry/vector";
import { quoted } from "../text/limit";

const MOST_LISTED = 12;

const ROLES = {
  inflow: /^(in|inlet|inflow)[ _-]?\d*$/i,
  outflow: /^(out|outlet|outflow)[ _-]?\d*$/i,
  symmetry: /^(symmetry|sym|axis|centre|center)[ _-]?(line)?\d*$/i,
};

/** The condition that a boundary's name tells, if any. */
export const roleOf = (name: string): keyof typeof ROLES | undefined =>
  (["inflow", "outflow", "symmetry"] as const).find((role) => ROLES[role].test(name));

export function listed(names: Iterable<string>): string {
  const all = [...names];
  return all.slice(0, MOST_LISTED).map(quoted).join(", ") + (all.length > MOST_LISTED ? " and more" : "");
}

export const counted = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? "" : "s"}`;

/** A name for a straight edge that has none: the side of the shape's box on which it lies, or else "wall". */
export function sideName(from: Point, to: Point, box: Box): string {
  const tolerance = 1e-8 * Math.max(box.right - box.left, box.top - box.bottom);
  const side = (["left", "right", "bottom", "top"] as const).find((name, k) =>
    [from, to].every((point) => Math.abs(point[k >> 1] - box[name]) <= tolerance),
  );
  return side ?? "wall";
}
