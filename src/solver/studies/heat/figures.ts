import type { Figure } from "../../figures";
import type { Result } from "../../result";
import type { HeatCase } from "./schema";

const FEW_POINTS = 60;

export function figures(input: HeatCase, { tables }: Result): Figure[] {
  const inSpace = input.cells <= FEW_POINTS ? "line-and-points" : "line";
  const inTime = tables.history.rows.length <= FEW_POINTS ? "line-and-points" : "line";
  return [
    {
      kind: "plot",
      id: "profiles",
      title: "Profiles",
      curves: [{ table: "snapshots", x: "x", y: "temperature", groupBy: "time", style: inSpace }],
    },
    {
      kind: "plot",
      id: "history",
      title: "History at the probe",
      curves: [{ table: "history", x: "time", y: "temperature", style: inTime }],
    },
    {
      kind: "field",
      id: "temperature",
      title: "Space and time",
      field: "temperature",
      trueAspect: false,
      x: { label: "Position x", unit: "m" },
      y: { label: "Time t", unit: "s" },
    },
    {
      kind: "plot",
      id: "amplification",
      title: "Amplification",
      curves: [
        { table: "amplification", x: "angle", y: "factor", label: "θ method" },
        { table: "amplification", x: "angle", y: "exact", label: "Exact", style: "dashed" },
      ],
      y: { label: "Amplification factor g" },
      rules: [{ axis: "y", at: -1, label: "Limit of stability" }],
    },
  ];
}
