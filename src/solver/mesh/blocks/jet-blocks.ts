import type { JetLayout } from "../../geometry/templates/layout";
import type { Point } from "../../geometry/vector";
import { cornerSizeOf, jetCellOf, slopeOf, type Sizing } from "../sizing";
import { cluster, everywhere, requestedZones, spacing, spacingThrough, zone, type Zone } from "../spacing";
import { rectangle, type Block } from "./block";
import { ductOf } from "./duct";
import { ductBlocks } from "./duct-blocks";

/** The cell at the lip decides the error of the swell. These are in heights of the die. */
const LIP_CELL = { viscous: 0.002, elastic: 0.005 };

/** Where a die needs small cells, if its lip is at x = `lip`. */
function lipZones({ die, jetLength }: JetLayout, lip: number, sizing: Sizing): Record<"along" | "across", Zone[]> {
  const [{ scale, elastic, reynolds }, height] = [sizing, die.after];
  const [near, far] = [slopeOf(sizing, 1.4), slopeOf(sizing, 1.2)];
  const first = cornerSizeOf(sizing, height * LIP_CELL[elastic ? "elastic" : "viscous"]);
  const unit = scale * height;
  return {
    along: [
      cluster(lip, first, near),
      zone(lip - 2 * height, lip + 3 * height, 0.3 * unit, far),
      zone(lip, lip + jetLength, jetCellOf(sizing, jetLength), near),
    ],
    across: [
      cluster(height, Math.min(first, sizing.wallSize ?? Infinity), near),
      everywhere(0.15 * unit * Math.min(1, (64 / reynolds) ** 0.25)),
    ],
  };
}

/** A duct whose narrow part goes on as a jet, graded from the lip at x = 0. */
export function jetBlocks(layout: JetLayout, sizing: Sizing): Block[] {
  const { die, jetLength } = layout;
  const { before, after, upstreamLength, downstreamLength: land } = die;
  if (before - after < 1e-8 * after) {
    const { along, across } = lipZones(layout, 0, sizing);
    const requested = (axis: 0 | 1): Zone[] => requestedZones(sizing, axis, slopeOf(sizing, 1.4));
    const columns = spacingThrough(
      [-land - upstreamLength, 0, jetLength],
      [...along, ...requested(0)],
      sizing.coarsening,
    );
    return [rectangle(columns, spacing(0, after, [...across, ...requested(1)], sizing.coarsening))];
  }
  // The duct has its step at x = 0.
  const refinements = sizing.refinements.map(({ at: [x, y], ...rest }) => ({ ...rest, at: [x + land, y] as Point }));
  const shifted = { ...sizing, refinements };
  const duct = ductOf({ ...die, downstreamLength: land + jetLength }, shifted);
  const drawnX = (x: number): number => (x === duct.narrowLength ? jetLength : x - land);
  return ductBlocks(duct, shifted, { stop: land, ...lipZones(layout, land, sizing) }).map((block) => ({
    ...block,
    place(column, row) {
      const [x, y] = block.place(column, row);
      return [drawnX(x), y];
    },
  }));
}
