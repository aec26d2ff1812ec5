import type { Axis, Curve, Figure, PlotFigure } from "../../figures";
import { extremes } from "../../numerics/sequences";
import type { Result, Table } from "../../result";
import { columnOf } from "../../reporting";
import type { BoundaryLayerCase } from "./schema";

/** The shear at a leading edge is infinite, so this first share of the wall does not set the scale. */
const LEADING_EDGE = 0.02;

function shearAxis(stations: Table): Axis {
  const [x, shear] = [columnOf(stations, "x"), columnOf(stations, "wallShear")];
  const { maximum } = extremes(shear.filter((_, row) => x[row] > LEADING_EDGE * x[x.length - 1]));
  return shear[0] > maximum ? { range: [0, 1.1 * maximum] } : {};
}

const rules: PlotFigure["rules"] = [{ axis: "x", at: "separationX", label: "Separation" }];

const along = (y: string, label?: string): Curve => ({ table: "stations", x: "x", y, label });

export function figures(_input: BoundaryLayerCase, { tables, fields }: Result): Figure[] {
  if (tables.stations.rows.length === 0) return [];
  const layer: Figure = {
    kind: "field",
    id: "layer",
    title: "The layer",
    field: "u",
    streamlines: true,
    trueAspect: false,
    x: { label: "Distance x", unit: "m" },
    y: { label: "Height z", unit: "m" },
  };
  return [
    {
      kind: "plot",
      id: "wall-shear",
      title: "Wall shear",
      curves: [along("wallShear")],
      rules,
      y: shearAxis(tables.stations),
    },
    ...(fields ? [layer] : []),
    {
      kind: "plot",
      id: "profiles",
      title: "Velocity profiles",
      curves: [{ table: "profiles", x: "velocityRatio", y: "height", groupBy: "x" }],
    },
    {
      kind: "plot",
      id: "thicknesses",
      title: "Thicknesses",
      curves: [
        along("displacementThickness", "Displacement"),
        along("energyThickness", "Energy"),
        along("momentumThickness", "Momentum"),
      ],
      rules,
      y: { label: "Thickness" },
    },
    { kind: "plot", id: "shape-factor", title: "Shape factor", curves: [along("shapeFactor")], rules },
  ];
}
