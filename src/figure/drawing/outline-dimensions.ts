import { DIMENSION_SYMBOLS } from "../../solver/geometry/dimensions/dimension";
import { dimensioningOf } from "../../solver/geometry/dimensions/dimensioning";
import { placementsOf } from "../../solver/geometry/dimensions/placement";
import { remembering } from "../../solver/geometry/dimensions/written";
import type { OutlineGeometry } from "../../solver/geometry/schema";
import { displayUnit, inUnit, unitsOf } from "../../solver/units";
import { numberLabel } from "../frame/ticks";
import type { FigureCase } from "../sources";
import { literal } from "../text/markup";
import type { LabelledDimension } from "./dimensions";

/** Those that the canvas shows, as in "gap = 0.5 mm", "R 2 mm" and "30°". */
export function outlineDimensions(geometry: OutlineGeometry, input: FigureCase): LabelledDimension[] {
  const typed = input.written?.geometry;
  const dimensioning = dimensioningOf(typed ? remembering(geometry, typed) : geometry, input.parameters ?? {});
  if (!dimensioning) return [];
  const dimensions = dimensioning.shown();
  return placementsOf(dimensioning, dimensions).map((placement, k) => {
    const { kind, value, parameter } = dimensions[k];
    const unit = displayUnit("m", unitsOf(input), value);
    const amount =
      kind === "angle" ? `${numberLabel(value, 4)}°` : `${numberLabel(inUnit(value, unit), 4)} ${literal(unit.name)}`;
    const name = parameter ? `${literal(parameter)} =` : (DIMENSION_SYMBOLS[kind] ?? "");
    return { ...placement, label: `${name} ${amount}`.trim() };
  });
}
