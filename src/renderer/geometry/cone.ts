// A contraction's taper is given by its length or by its angle. Either may be edited, and the case keeps just one.
import type { RawCase } from "../../files/project/project";
import { tidy } from "../../solver/geometry/dimensions/formulas";
import type { Formula } from "../../solver/geometry/outline";
import { coneAngleOf, type Contraction } from "../../solver/geometry/templates/contraction";
import { edited } from "../state/edit";
import { geometryIn } from "./typed-geometry";

function contractionIn(raw: RawCase): Contraction | undefined {
  const geometry = geometryIn(raw);
  return geometry && "template" in geometry && geometry.template === "contraction" ? geometry : undefined;
}

/** The field that a new value goes to: a taper's length goes to its angle, where that is what the case gives. */
export function givenAs(raw: RawCase, field: string, value: number): [field: string, value: number] {
  const contraction = field === "taperLength" ? contractionIn(raw) : undefined;
  return contraction?.coneAngle
    ? ["coneAngle", tidy(coneAngleOf({ ...contraction, taperLength: value }))]
    : [field, value];
}

const RIVALS: Partial<Record<string, string>> = { taperLength: "coneAngle", coneAngle: "taperLength" };

/** Sets a field of a template, and takes away the one that would contradict it. */
export function withOnly(raw: RawCase, field: string, value: Formula | undefined): RawCase {
  const rival = value !== undefined && RIVALS[field];
  return edited(rival ? edited(raw, ["geometry", rival], undefined) : raw, ["geometry", field], value);
}
