// The geometry of a case as it is typed, with formulas, and as the drawing sees it, with numbers.
import { z } from "zod";
import type { RawCase } from "../../files/project/project";
import { evaluateParameters, resolveParameters } from "../../solver/case/parameters";
import { isRecord, valueAtPath } from "../../solver/case/paths";
import { dimensioningOf, type Dimensioning } from "../../solver/geometry/dimensions/dimensioning";
import { comingTo, mentions, type Values } from "../../solver/geometry/dimensions/formulas";
import { remembering } from "../../solver/geometry/dimensions/written";
import type { Formula, OutlineGeometry } from "../../solver/geometry/outline";
import { geometrySchema, type Geometry } from "../../solver/geometry/schema";
import { edited } from "../state/edit";

const holder = z.object({ geometry: geometrySchema });

export const parametersIn = ({ parameters }: RawCase): Record<string, Formula> =>
  (isRecord(parameters) ? parameters : {}) as Record<string, Formula>;

export const valuesIn = (raw: RawCase): Values => evaluateParameters(parametersIn(raw)).values;

/** One edit asks for the same geometry several times. */
const latest = new WeakMap<object, { parameters: unknown; geometry?: Geometry }>();

/** Undefined if it has faults. A parameter that has one matters only if the geometry uses it. */
export function geometryIn(raw: RawCase): Geometry | undefined {
  const { geometry: typed, parameters } = raw;
  if (!isRecord(typed)) return undefined;
  const known = latest.get(typed);
  if (known && known.parameters === parameters) return known.geometry;
  const { resolved } = resolveParameters(holder, { parameters: valuesIn(raw), geometry: typed });
  const parsed = holder.safeParse(resolved).data?.geometry;
  const geometry = parsed && "outline" in parsed ? remembering(parsed, typed) : parsed;
  latest.set(typed, { parameters, geometry });
  return geometry;
}

export function outlineIn(raw: RawCase): OutlineGeometry | undefined {
  const geometry = geometryIn(raw);
  return geometry && "outline" in geometry ? geometry : undefined;
}

export function dimensioningIn(raw: RawCase): Dimensioning | undefined {
  const outline = outlineIn(raw);
  return outline && dimensioningOf(outline, valuesIn(raw));
}

/** The parameter that a field is, if it is nothing more. */
export const bareName = (raw: RawCase, typed: unknown): string | undefined =>
  typeof typed === "string" && Object.hasOwn(parametersIn(raw), typed.trim()) ? typed.trim() : undefined;

export const withParameter = (raw: RawCase, name: string, formula: Formula): RawCase =>
  edited(raw, ["parameters"], { ...parametersIn(raw), [name]: formula });

/** Brings parameters to new values. One that is a formula stays one, with a constant added. */
export const withValues = (raw: RawCase, values: Values): RawCase =>
  Object.entries(values).reduce(
    (next, [name, value]) => withParameter(next, name, comingTo(parametersIn(next)[name], value, valuesIn(next))),
    raw,
  );

const PROSE = ["name", "description", "boundary", "template", "type", "kind", "model"];

/** Whether a formula anywhere in some part of a case has the name, or a setting has its path. */
export function uses(part: unknown, name: string): boolean {
  if (typeof part === "string") return mentions(part, name) || part === `parameters.${name}`;
  const entries = typeof part === "object" ? Object.entries(part ?? {}) : [];
  return entries.some(([key, value]) => key === `parameters.${name}` || (!PROSE.includes(key) && uses(value, name)));
}

/** Removes those of some parameters that nothing uses any more, and a sweep of one. */
export function withoutUnused(raw: RawCase, names: readonly string[]): RawCase {
  const unused = names.find((name) => !uses({ ...raw, sweep: undefined }, name));
  if (unused === undefined) return raw;
  const isSwept = valueAtPath(raw, ["sweep", "parameter"]) === `parameters.${unused}`;
  const isLast = Object.keys(parametersIn(raw)).length === 1;
  const next = edited(raw, isLast ? ["parameters"] : ["parameters", unused], undefined);
  return withoutUnused(
    isSwept ? edited(next, ["sweep"], undefined) : next,
    names.filter((name) => name !== unused),
  );
}
