import type { FieldFigure, Figure, PlotFigure } from "../../figures";
import type { Result } from "../../result";
import { VIEW } from "./flow-field";
import type { ParaboloidCase } from "./schema";

const alongWall = (id: string, title: string, y: string): PlotFigure => ({
  kind: "plot",
  id,
  title,
  curves: [{ table: "wall", x: "distance", y }],
  x: { log: true },
});

export function figures({ reynolds }: ParaboloidCase, { fields }: Result): Figure[] {
  const size = (1 + Math.sqrt(reynolds)) ** 2 / reynolds;
  const map = (field: string, title: string): FieldFigure => ({
    kind: "field",
    id: field,
    title,
    field,
    streamlines: true,
    x: { label: "x/a", range: [-VIEW.upstream * size, VIEW.downstream * size] },
    y: { label: "r/a", range: [0, VIEW.radius * size] },
  });
  return [
    ...(fields ? [map("speed", "Speed and streamlines")] : []),
    alongWall("friction", "Friction along the wall", "scaledFriction"),
    alongWall("pressure", "Pressure along the wall", "scaledPressure"),
    ...(fields ? [map("vorticity", "Vorticity")] : []),
    {
      kind: "plot",
      id: "profile",
      title: "Velocity profile far downstream",
      curves: [{ table: "profile", x: "eta", y: "velocity" }],
      x: { log: reynolds < 1 },
    },
  ];
}
