import type { Figure } from "../../figures";
import type { Result } from "../../result";
import type { FlowCase } from "../../problem/case";

export function divergenceFigures({ sweep }: FlowCase, { tables }: Result): Figure[] {
  if (!tables.divergence) return [];
  return [
    {
      kind: "plot",
      id: "divergence",
      title: "Divergence in time",
      curves: [{ table: "divergence", x: "t", y: "maxDivergence" }],
      everyFrame: Boolean(sweep),
      y: { log: true },
    },
  ];
}

/** The velocity down the middle of a channel, which shows how far upstream the outflow condition is felt. */
export function outflowFigures({ geometry, boundaries }: FlowCase, { fields }: Result): Figure[] {
  if (!fields || !("template" in geometry) || geometry.template !== "channel") return [];
  const y = boundaries.centre.type === "symmetry" ? 0 : geometry.height / 2;
  return [
    {
      kind: "plot",
      id: "outflow",
      title: "Velocity down the middle of the channel",
      curves: [],
      profiles: [{ field: "u", along: { from: [0, y], to: [geometry.length, y] } }],
    },
  ];
}
