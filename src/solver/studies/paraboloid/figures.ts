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
    ...(fields ? [{ ...map("vorticity", "Vorticity"), colourMap: "diverging" as const }] : []),
    {
      kind: "plot",
      id: "profile",
      title: "Far profile",
      curves: [{ table: "profile", x: "eta", y: "velocity" }],
      x: { log: reynolds < 1 },
    },
  ];
}
