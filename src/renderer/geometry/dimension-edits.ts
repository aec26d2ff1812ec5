// What typing into a dimension does to the case, for templates and outlines alike.
import type { RawCase } from "../../files/project/project";
import { evaluateParameters } from "../../solver/case/parameters";
import { valueAtPath } from "../../solver/case/paths";
import type { OutlineDimension } from "../../solver/geometry/dimensions/dimension";
import type { Dimensioning } from "../../solver/geometry/dimensions/dimensioning";
import { evaluate, tidy, withoutName } from "../../solver/geometry/dimensions/formulas";
import { resized } from "../../solver/geometry/dimensions/resizing";
import { isSlanted, skeletonOf } from "../../solver/geometry/dimensions/skeleton";
import { asWritten, mapWritten, reconciled } from "../../solver/geometry/dimensions/written";
import { edgesAround, isCorner } from "../../solver/geometry/editing";
import type { Formula, OutlineGeometry, Place } from "../../solver/geometry/outline";
import { geometryFaults } from "../../solver/geometry/validity";
import { dot } from "../../solver/geometry/vector";
import { asSentence } from "../form/words";
import { edited } from "../state/edit";
import { withGeometry } from "./case-edits";
import { givenAs, withOnly } from "./cone";
import { bareName, dimensioningIn, outlineIn, parametersIn } from "./typed-geometry";
import { withoutUnused, withParameter } from "./typed-geometry";

/** The new case, or why there is none. */
export type Outcome = { case: RawCase; problem?: undefined } | { case?: undefined; problem: string };

function rangeProblem({ kind }: OutlineDimension, value: number): string | undefined {
  if (kind === "angle") return value > 0 && value <= 90 ? undefined : "Must be above 0, and 90 at most.";
  if (kind === "fillet" || kind === "chamfer") return value >= 0 ? undefined : "Must be 0 or more.";
  return value > 0 ? undefined : "Must be above 0.";
}

/** What an edit has spoilt in an outline that was sound. */
function damage(before: Dimensioning, next: RawCase, turns: boolean): string | undefined {
  const after = outlineIn(next);
  if (!after)
    return (
      evaluateParameters(parametersIn(next)).faults.map(({ problem }) => asSentence(problem))[0] ??
      "That is out of range."
    );
  const isRound = next.axisymmetric === true;
  if (geometryFaults(before.geometry, isRound).length > 0) return undefined;
  const { sides } = skeletonOf(after);
  if (before.skeleton.sides.some((side, k) => isSlanted(side) && dot(side.along, sides[k].along) < -0.99))
    return "A sloping edge would have to turn round.";
  const isSmooth = (geometry: OutlineGeometry, place: Place): boolean =>
    edgesAround(geometry, place).some(({ bulge }) => bulge !== 0) && !isCorner(geometry, place);
  if (turns && sides.some((place) => isSmooth(before.geometry, place) && !isSmooth(after, place)))
    return "An arc beside it would no longer be tangent. Deselect, and choose “Make fillets of the tangent arcs” first.";
  const [fault] = geometryFaults(after, isRound);
  if (!fault) return undefined;
  if (fault.kind === "corner") return `A ${fault.path.split(".").at(-1)} would not fit between its edges.`;
  return fault.kind === "below-axis" ? "The shape would reach below the axis." : "Edges would cross or touch.";
}

const namesIn = (raw: RawCase): string[] => dimensioningIn(raw)?.named.map(({ parameter }) => parameter!) ?? [];

function lostName(raw: RawCase, next: RawCase): string | undefined {
  const names = namesIn(next);
  return namesIn(raw).find((old) => !names.includes(old));
}

/** A dimension that has a name changes by its parameter. */
export function withDimension(raw: RawCase, dimension: OutlineDimension, wanted: Formula): Outcome {
  const before = dimensioningIn(raw)!;
  const outOfRange = rangeProblem(dimension, evaluate(wanted, before.values));
  if (outOfRange) return { problem: outOfRange };
  const next = dimension.parameter
    ? withParameter(raw, dimension.parameter, wanted)
    : withGeometry(raw, resized(before, dimension, wanted));
  const lost = lostName(raw, next);
  const problem =
    damage(before, next, ["angle", "run"].includes(dimension.kind)) ??
    (lost && `It depends on “${lost}”. Change that, or take its name away.`);
  return problem ? { problem } : { case: next };
}

/** A new name becomes a parameter with this value. One that is a parameter already is left as it is. */
const withName = (raw: RawCase, name: string, value: number): RawCase =>
  Object.hasOwn(parametersIn(raw), name) ? raw : withParameter(raw, name, tidy(value));

/** Ties a dimension that has no name to a parameter. */
export function withDimensionNamed(raw: RawCase, dimension: OutlineDimension, name: string): Outcome {
  const tied = withDimension(withName(raw, name, dimension.value), dimension, name);
  const isLost = tied.case && !namesIn(tied.case).includes(name);
  return isLost ? { problem: "It follows from other dimensions, and cannot have a name too." } : tied;
}

/** The outline keeps its shape, and the parameter goes unless something else uses it. */
export function withoutDimensionName(raw: RawCase, name: string): RawCase {
  const { geometry, values } = dimensioningIn(raw)!;
  const plain = mapWritten(geometry, (formula) => withoutName(formula, name, values));
  return withoutUnused(edited(raw, ["geometry"], asWritten(reconciled(plain, values))), [name]);
}

/** A field of a template that is a parameter changes by it. */
export function withField(raw: RawCase, edit: string, typed: Formula): RawCase {
  const [field, wanted] = typeof typed === "number" ? givenAs(raw, edit, typed) : [edit, typed];
  const name = bareName(raw, valueAtPath(raw, ["geometry", field]));
  return name ? withParameter(raw, name, wanted) : withOnly(raw, field, wanted);
}

/** No name leaves the field its number. */
export function withFieldNamed(raw: RawCase, field: string, name: string, value: number): RawCase {
  if (name) return withOnly(withName(raw, name, value), field, name);
  const old = bareName(raw, valueAtPath(raw, ["geometry", field]));
  return withoutUnused(edited(raw, ["geometry", field], value), old ? [old] : []);
}
