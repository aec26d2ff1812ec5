import type { Study } from "../../study";
import { figures } from "./figures";
import { run } from "./run";
import { schema, type BoundaryLayerCase } from "./schema";

export const study: Study<BoundaryLayerCase> = {
  title: "Boundary layer",
  summary: "Wall shear, thicknesses, profiles and separation on a plane wall, for any outer velocity and suction.",
  references: [
    "R. D. Mills, The steady laminar incompressible boundary-layer problem as an integral equation in Crocco variables: the calculation of non-similar flows, ARC R. & M. 3742 (1974).",
  ],
  schema,
  run,
  figures,
};
