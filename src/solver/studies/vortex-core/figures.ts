import type { Curve, FieldFigure, Figure, PlotFigure } from "../../figures";
import type { Result } from "../../result";
import { columnOf } from "../../reporting";
import type { VortexCase } from "./schema";

const curve = (y: string, label?: string): Curve => ({ table: "stations", x: "x", y, label });

const rules: PlotFigure["rules"] = [
  { axis: "x", at: "breakdownX", label: "Breakdown" },
  { axis: "x", at: "separationX", label: "Separation" },
];

const along = (id: string, title: string, ...curves: Curve[]): PlotFigure => ({
  kind: "plot",
  id,
  title,
  curves,
  rules,
});

const across = (id: string, title: string, y: string): PlotFigure => ({
  kind: "plot",
  id,
  title,
  curves: [{ table: "profiles", x: "r", y, groupBy: "x" }],
});

const streamSurfaces: FieldFigure = {
  kind: "field",
  id: "stream-surfaces",
  title: "Stream surfaces",
  field: "axialVelocity",
  streamlines: true,
  trueAspect: false,
  rules,
  x: { label: "Distance x", unit: "m" },
  y: { label: "Radius r", unit: "m" },
};

export function figures(input: VortexCase, { tables, fields }: Result): Figure[] {
  const hasWall = input.boundary.kind === "wall";
  const radii = columnOf(tables.stations, "radius");
  const widens = radii.some((radius) => Math.abs(radius / radii[0] - 1) > 1e-6);
  const swirls = columnOf(tables.stations, "peakSwirl").some((swirl) => swirl > 1e-12);
  const pressures = [curve("axisPressure", "Axis"), curve("boundaryPressure", hasWall ? "Wall" : "Boundary")];
  return [
    fields && streamSurfaces,
    along("axis-velocity", "Axis velocity", curve("axisVelocity")),
    across("axial-profiles", "Axial profiles", "axialVelocity"),
    swirls && across("swirl-profiles", "Swirl profiles", "swirlVelocity"),
    { ...along("pressures", "Pressures", ...pressures), y: { label: "Pressure p/ρ" } },
    hasWall && along("wall-shear", "Wall shear", curve("wallShear")),
    widens && along("radius", "Radius", curve("radius")),
  ].filter((figure) => typeof figure === "object");
}
