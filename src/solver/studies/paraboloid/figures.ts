import type { Curve, FieldFigure, Figure, PlotFigure } from "../../figures";
import type { Result } from "../../result";
import { VIEW } from "./flow-field";
import { BOUNDARY_LAYER } from "./limits";
import type { ParaboloidCase } from "./schema";

const alongWall = (id: string, title: string, y: string): PlotFigure => ({
  kind: "plot",
  id,
  title,
  curves: [{ table: "wall", x: "distance", y }],
  x: { log: true },
});

const limit = (y: string, label: string): Curve => ({ table: "limits", x: "reynolds", y, label, style: "dashed" });

/** The friction of this run, or of a sweep of Re, between its limits. */
function dragFigure(isSwept: boolean): PlotFigure {
  const computed = isSwept ? { table: "sweep", x: "value" } : { table: "friction", x: "reynolds" };
  const style = isSwept ? "line-and-points" : "points";
  return {
    kind: "plot",
    id: "drag",
    title: "Drag and its limits",
    curves: [
      { ...computed, y: "noseFriction", label: "At the nose", style },
      { ...computed, y: "farFriction", label: "Far downstream", style },
      limit("stokes", "Stokes"),
      limit("oseen", "Oseen"),
    ],
    rules: [
      { axis: "y", at: BOUNDARY_LAYER.nose, label: "Boundary layer, nose" },
      { axis: "y", at: BOUNDARY_LAYER.far, label: "Boundary layer, far" },
    ],
    x: { log: true, label: "Reynolds number Re" },
    y: { label: "Scaled friction drag", range: [0, 1] },
  };
}

export function figures({ reynolds, sweep }: ParaboloidCase, { fields, tables }: Result): Figure[] {
  const approximations = (["Stokes", "Oseen"] as const).map((label): Curve => ({
    table: "profile",
    x: "eta",
    y: label.toLowerCase(),
    label,
    style: "dashed",
  }));
  const isNeedle = reynolds < 1 && "limits" in tables;
  const map = (field: string, title: string): FieldFigure => ({
    kind: "field",
    id: field,
    title,
    field,
    x: { label: "x/ℓ, with ℓ = (1 + √Re)^2 ν/U", range: [-VIEW.upstream, VIEW.downstream] },
    y: { label: "r/ℓ", range: [0, VIEW.radius] },
  });
  return [
    ...(fields ? [{ ...map("speed", "Speed and streamlines"), streamlines: true }] : []),
    alongWall("friction", "Wall friction", "scaledFriction"),
    alongWall("pressure", "Wall pressure", "scaledPressure"),
    ...(tables.limits ? [dragFigure(sweep?.parameter === "reynolds" && "sweep" in tables)] : []),
    ...(fields ? [{ ...map("vorticity", "Vorticity"), colourMap: "diverging" as const }] : []),
    {
      kind: "plot",
      id: "profile",
      title: "Far profile",
      curves: [
        { table: "profile", x: "eta", y: "velocity", label: "Navier–Stokes" },
        ...(isNeedle ? approximations : []),
      ],
      x: { log: reynolds < 1 },
      y: { label: "Velocity u/U" },
    },
  ];
}
