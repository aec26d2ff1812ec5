import { InputError } from "../../solver/errors";
import { flatten } from "../../solver/geometry/curve";
import {
  MAXIMUM_HOLES,
  MAXIMUM_VERTICES,
  outlineGeometrySchema,
  type OutlineGeometry,
} from "../../solver/geometry/outline";
import { OUTSIDE, regionMap, type RegionMap } from "../../solver/geometry/regions/map";
import { partsOf, type Part } from "../../solver/geometry/regions/parts";
import { loopArea } from "../../solver/geometry/shape";
import { geometryFaults, pointText } from "../../solver/geometry/validity";
import type { Point } from "../../solver/geometry/vector";
import { LENGTH_UNITS, unitOfDxfCode, type LengthUnit } from "../../solver/geometry/file-units";
import { counted } from "../import/naming";
import { checkSize, MEGABYTE } from "../text/limit";
import { likelyFluid } from "./fluid";
import { geometryOf, loopsOf, type DrawnEdge } from "./outline";
import { overshootingStrokes } from "./overshoot";
import { parseDrawing } from "./records";
import { choice, looseEnds, reading, repairs } from "./report";
import { strokesOf, type LayerChoice, type Stroke } from "./strokes";
import { weld, type Welded } from "./weld";

const MAXIMUM_DXF_BYTES = 64 * MEGABYTE;
const MOST_REGIONS_SHOWN = 2000;

export interface DxfChoices extends LayerChoice {
  /** In place of the drawing's own. */
  unit?: LengthUnit;
  /** The fluid is the regions round these points, which are in the drawing's numbers. */
  at?: Point[];
  /** Or it is these, by the numbers that a preview of the same layers gave them. */
  picked?: number[];
}

/** A region to click on: its outline and holes as polygons, in the drawing's numbers. */
export interface RegionPreview {
  number: number;
  loops: Point[][];
  isFluid: boolean;
}

export interface DxfImport {
  geometry: OutlineGeometry;
  /** The unit from which the drawing was turned into metres, if any. */
  unit?: LengthUnit;
  /** What was read, changed and left out, a sentence each. */
  report: string[];
  /** The layers that have something on them. */
  layers: string[];
  regions(): RegionPreview[];
}

function mapOf({ strokes, tolerance }: Welded, file: string): RegionMap<Stroke> {
  try {
    return regionMap(strokes, tolerance);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`is past the limit. ${error.message} Keep only the layers that the fluid needs.`, file);
  }
}

function chosenFluid(map: RegionMap<Stroke>, { at = [], picked = [] }: DxfChoices, file: string): Part<Stroke>[] {
  const chosen = new Set(picked);
  for (const point of at) {
    const region = map.regionAt(point);
    if (region === OUTSIDE) {
      const problem = `has no closed region round ${pointText(point)}. Give the point in the drawing's own numbers.`;
      throw new InputError([problem, ...looseEnds(map)].join(" "), file);
    }
    chosen.add(region);
  }
  return partsOf(map, (region) => chosen.has(region));
}

function checkCounts(loops: DrawnEdge[][], file: string): void {
  const limit = (count: number, most: number, what: string): void => {
    if (count > most) throw new InputError(`has ${count} ${what}. The limit is ${most}.`, file);
  };
  limit(loops.length - 1, MAXIMUM_HOLES, "holes");
  limit(loops.flat().length, MAXIMUM_VERTICES, "vertices");
}

function previewOf(map: RegionMap<Stroke>, fluid: Set<number>): RegionPreview[] {
  return map.regions
    .map((walks, number) => ({ number, loops: walks.map((walk) => walk.map((side) => map.sides[side])) }))
    .filter(({ number }) => number !== OUTSIDE)
    .map((region) => ({ ...region, area: loopArea(region.loops[0]) }))
    .sort((a, b) => b.area - a.area)
    .filter(({ number }, rank) => rank < MOST_REGIONS_SHOWN || fluid.has(number))
    .map(({ number, loops }) => ({
      number,
      loops: loops.map((loop) => loop.flatMap((curve) => flatten(curve, Math.PI / 24))),
      isFluid: fluid.has(number),
    }));
}

/** Cuts a DXF drawing into regions, and reads those that are chosen, or else likely, as the fluid. */
export function readDxf(source: Uint8Array | string, file = "drawing", choices: DxfChoices = {}): DxfImport {
  checkSize(source, MAXIMUM_DXF_BYTES, file);
  const drawing = parseDrawing(source, file);
  const drawn = strokesOf(drawing, file, choices);
  const welded = weld(drawn.strokes);
  const map = mapOf(welded, file);
  const overshooting = overshootingStrokes(map);
  const isChosen = choices.at?.length || choices.picked?.length;
  const [fluid, ...apart] = isChosen ? chosenFluid(map, choices, file) : likelyFluid(map, overshooting);
  if (!fluid) throw new InputError(["has no closed outline.", ...looseEnds(map), ...reading(drawn)].join(" "), file);
  const loops = loopsOf(fluid, welded.strokes, overshooting);
  checkCounts(loops, file);

  const unit = choices.unit ?? unitOfDxfCode(drawing.unitCode);
  const geometry = geometryOf(loops, unit ? LENGTH_UNITS[unit].metres : 1);
  if (!outlineGeometrySchema.safeParse(geometry).success)
    throw new InputError("has a shape too large or too small to be drawn.", file);
  const report = [
    `Read an outline of ${counted(loops[0].length, "edge")} with ${counted(loops.length - 1, "hole")}.`,
    unit
      ? `The drawing is in ${LENGTH_UNITS[unit].name}; the case is in metres.`
      : "The drawing states no unit, so its numbers are kept.",
    ...choice(map, fluid, apart.length),
    ...reading(drawn),
    ...repairs(welded),
    ...looseEnds(map),
    ...geometryFaults(geometry)
      .slice(0, 3)
      .map(({ message }) => `Mend this before meshing: ${message}`),
  ];
  return { geometry, unit, report, layers: [...drawn.layers], regions: () => previewOf(map, fluid.regions) };
}
