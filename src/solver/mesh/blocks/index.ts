import { InputError } from "../../errors";
import type { Geometry } from "../../geometry/schema";
import { shapeBox, shapeOf } from "../../geometry/shape";
import { layoutOf, templateOf, type TemplateGeometry } from "../../geometry/templates";
import type { Mesh } from "../mesh";
import { refuseIfTooMany, type Sizing } from "../sizing";
import { joinBlocks, rectangle, type Block } from "./block";
import { ductOf } from "./duct";
import { ductBlocks } from "./duct-blocks";
import { jetBlocks } from "./jet-blocks";
import { obstacleBlocks } from "./obstacle-blocks";
import { cavityBlock, channelBlock } from "./rectangles";
import { uniformSpacing } from "../spacing";

function blocksOf(geometry: TemplateGeometry, sizing: Sizing): Block[] {
  const straight = (floorIsWall: boolean): Block[] => [channelBlock(shapeBox(shapeOf(geometry)), floorIsWall, sizing)];
  const layout = templateOf(geometry).layout(geometry);
  if (layout.is === "box") return [cavityBlock(layout, sizing)];
  if (layout.is === "ring") return obstacleBlocks(layout, sizing);
  if (layout.is === "jet") return jetBlocks(layout, sizing);
  if (layout.is === "channel") return straight(sizing.isWall(layout.floor));
  const duct = ductOf(layout, sizing);
  return duct.wide - duct.narrow < 1e-8 * duct.narrow ? straight(duct.flatIsWall) : ductBlocks(duct, sizing);
}

/** Graded quadrilaterals on a template. */
export const blockMesh = (geometry: TemplateGeometry, sizing: Sizing): Mesh =>
  joinBlocks(blocksOf(geometry, sizing), shapeOf(geometry));

export function uniformMesh(geometry: Geometry, [nx, ny]: [number, number], coarsening: number): Mesh {
  const kind = layoutOf(geometry)?.is;
  if ("meshFile" in geometry || (kind !== "box" && kind !== "channel"))
    throw new InputError("applies only to the cavity and channel templates. Give mesh.size instead.", "mesh.cells");
  refuseIfTooMany((nx * ny) / coarsening ** 2);
  const shape = shapeOf(geometry);
  const { right, top } = shapeBox(shape);
  return joinBlocks([rectangle(uniformSpacing(right, nx, coarsening), uniformSpacing(top, ny, coarsening))], shape);
}
