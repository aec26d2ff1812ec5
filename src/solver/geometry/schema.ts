import { z } from "zod";
import { UNIT_SYMBOLS } from "./file-units";
import { outlineGeometrySchema } from "./outline";
import { templateGeometrySchema } from "./templates";

export const meshFileGeometrySchema = z
  .strictObject({
    meshFile: z.string().min(1).max(4096).meta({
      title: "Mesh file",
      description: "A Gmsh file, relative to the case. Its physical names or numbers are the boundaries.",
    }),
    regions: z.array(z.string().min(1).max(100)).max(1000).optional().meta({
      title: "Regions",
      description: "The physical surfaces of the file that are fluid. By default, all that are not named as solids.",
    }),
    unit: z.enum(UNIT_SYMBOLS).optional().meta({
      title: "Unit",
      description: "The unit of the file's numbers, which are turned into metres as it is read.",
    }),
  })
  .meta({ title: "Imported mesh", description: "A mesh made elsewhere." });

/** Tell the three forms apart by `"template" in`, `"outline" in` and `"meshFile" in`. */
export const geometrySchema = z
  .union([templateGeometrySchema, outlineGeometrySchema, meshFileGeometrySchema])
  .meta({ title: "Geometry", description: "A template, a free outline or an imported mesh." });

export type Geometry = z.output<typeof geometrySchema>;
export type MeshFileGeometry = z.output<typeof meshFileGeometrySchema>;
/** A geometry that has a shape of its own. */
export type DrawnGeometry = Exclude<Geometry, MeshFileGeometry>;
export type { Circle, OutlineGeometry } from "./outline";
