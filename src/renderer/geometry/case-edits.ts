// Edits of the geometry that keep the rest of the case in step with it. Each returns a new case.
import type { RawCase } from "../../files/project/project";
import { isRecord, splitPath, valueAtPath } from "../../solver/case/paths";
import { bracketed, comingTo, sumOf, tidy, type Values } from "../../solver/geometry/dimensions/formulas";
import { parametricOutline } from "../../solver/geometry/dimensions/from-template";
import { keepingNames } from "../../solver/geometry/dimensions/resizing";
import { asWritten, reconciled } from "../../solver/geometry/dimensions/written";
import { renameEdge } from "../../solver/geometry/editing";
import type { Formula } from "../../solver/geometry/outline";
import type { DrawnGeometry, OutlineGeometry } from "../../solver/geometry/schema";
import { outlinesOf } from "../../solver/geometry/shape";
import type { StartingShape } from "../../solver/geometry/starting-shapes";
import { TEMPLATES, type TemplateGeometry } from "../../solver/geometry/templates";
import type { Place } from "../../solver/geometry/validity";
import { edited, unusedName } from "../state/edit";
import { givenAs } from "./cone";
import { CONDITIONS, conditionSuggestedBy, isPlainWall, type ConditionType } from "./conditions";
import { bareName, dimensioningIn, geometryIn, parametersIn, uses, valuesIn } from "./typed-geometry";
import { withoutUnused, withParameter, withValues } from "./typed-geometry";

const entriesOf = (value: unknown): [string, unknown][] => Object.entries(isRecord(value) ? value : {});

const withEntries = (raw: RawCase, field: string, entries: [string, unknown][]): RawCase =>
  edited(raw, [field], entries.length > 0 ? Object.fromEntries(entries) : undefined);

const templateName = (raw: RawCase): unknown => valueAtPath(raw, ["geometry", "template"]);

/** What is typed, over the defaults of a template. */
export function conditionsIn(raw: RawCase): Map<string, unknown> {
  const defaults = valueAtPath(TEMPLATES, [String(templateName(raw)), "conditions"]);
  return new Map([...entriesOf(defaults), ...entriesOf(raw.boundaries)]);
}

export const edgeNames = (geometry: DrawnGeometry): string[] =>
  outlinesOf(geometry).flatMap((outline) => outline.map(({ boundary }) => boundary));

const sweptPath = (raw: RawCase): readonly (string | number)[] =>
  splitPath(String(valueAtPath(raw, ["sweep", "parameter"]) ?? ""));

/** Gives whatever refers to a boundary its new name, and removes what refers to one that has none. */
function withReferences(raw: RawCase, newName: (name: string) => string | undefined): RawCase {
  const measures = entriesOf(raw.measure).flatMap(([title, measure]): [string, unknown][] => {
    if (!isRecord(measure) || typeof measure.boundary !== "string") return [[title, measure]];
    const boundary = newName(measure.boundary);
    return boundary === undefined ? [] : [[title, { ...measure, boundary }]];
  });
  const next = withEntries(raw, "measure", measures);
  const [field, name, ...rest] = sweptPath(raw);
  const swept = field === "boundaries" ? newName(String(name)) : name;
  if (swept === name) return next;
  return swept
    ? edited(next, ["sweep", "parameter"], [field, swept, ...rest].join("."))
    : edited(next, ["sweep"], swept);
}

/** Drops the settings that only the last kind of shape could have. */
function withoutMisfits(raw: RawCase, geometry?: DrawnGeometry): RawCase {
  const template = geometry && "template" in geometry ? geometry.template : undefined;
  const kind = valueAtPath(raw, ["mesh", "kind"]);
  const fits = kind === "elliptic" ? template === "contraction" || template === "step" : kind !== "blocks" || template;
  const misfits = [
    ["mesh", "cells"],
    ...(fits ? [] : [["mesh", "kind"]]),
    ...(sweptPath(raw)[0] === "geometry" ? [["sweep"]] : []),
  ];
  return misfits.reduce((kept, path) => edited(kept, path, undefined), raw);
}

/** No `geometry` is the empty page. An outline keeps the conditions that its template gave it. */
function withTyped(raw: RawCase, typed: object, geometry?: DrawnGeometry): RawCase {
  const names = new Set(geometry && edgeNames(geometry));
  let next = edited(raw, ["geometry"], typed);
  const changesKind = templateName(next) !== templateName(raw) || !geometry;
  if (changesKind) next = withoutMisfits(next, geometry);
  const conditions =
    changesKind && !templateName(next)
      ? [...conditionsIn(raw)].filter(([, condition]) => !isPlainWall(condition))
      : entriesOf(raw.boundaries);
  const kept = conditions.filter(([name]) => names.has(name));
  return withReferences(withEntries(next, "boundaries", kept), (name) => (names.has(name) ? name : undefined));
}

/** A template becomes an outline, and each of its dimensions a parameter. Any other case stays as it is. */
export function asOutline(raw: RawCase): RawCase {
  const template = geometryIn(raw);
  if (!template || !("template" in template)) return raw;
  return templateAsOutline(raw, template);
}

function templateAsOutline(raw: RawCase, template: TemplateGeometry): RawCase {
  let next = raw;
  const formulas = new Map<string, string>();
  function formulaFor(field: string): string {
    const typed = valueAtPath(raw, ["geometry", field]);
    if (typeof typed === "string") return typed;
    if (field === "taperLength" && "coneAngle" in template && template.coneAngle) {
      const sign = Math.sign(template.upstreamHeight - template.downstreamHeight);
      const rise = sumOf([sign, formulaFor("upstreamHeight")], [-sign, formulaFor("downstreamHeight")]);
      return `${bracketed(rise)}/tan(${bracketed(formulaFor("coneAngle"))}*pi/180)`;
    }
    const name = formulas.get(field) ?? unusedName(field, Object.keys(parametersIn(next)));
    formulas.set(field, name);
    next = withParameter(next, name, Reflect.get(template, field) as number);
    if (sweptPath(raw).join(".") === `geometry.${field}`)
      next = edited(next, ["sweep", "parameter"], `parameters.${name}`);
    return name;
  }
  const outline = parametricOutline(template, formulaFor);
  return withTyped(next, asWritten(reconciled(outline, valuesIn(next))), outline);
}

/** A field that is a parameter changes by it, and any other formula by a constant. */
function withTemplateChanged(raw: RawCase, template: TemplateGeometry): RawCase {
  const before = geometryIn(raw) ?? {};
  return Object.entries(template).reduce((next, [changed, to]) => {
    if (typeof to !== "number" || to === Reflect.get(before, changed)) return next;
    const [field, value] = givenAs(raw, changed, to);
    const typed = valueAtPath(raw, ["geometry", field]) as Formula | undefined;
    const name = bareName(raw, typed);
    if (name) return withValues(next, { [name]: value });
    return edited(next, ["geometry", field], comingTo(typed, value, valuesIn(next)));
  }, raw);
}

/**
 * The case after an edit of its geometry, in which every formula and every name survives.
 * @param parameters those that the edit has changed itself.
 */
export function withGeometry(raw: RawCase, geometry: DrawnGeometry, parameters?: Values): RawCase {
  if ("template" in geometry) return withTemplateChanged(raw, geometry);
  const base = asOutline(raw);
  if (parameters) return withValues(base, parameters);
  const kept = keepingNames(dimensioningIn(base), geometry, (changed) => valuesIn(withValues(base, changed)));
  return withTyped(withValues(base, kept.parameters), asWritten(kept.geometry), geometry);
}

const parametersOfShape = (raw: RawCase): string[] =>
  Object.keys(parametersIn(raw)).filter((name) => uses(raw.geometry, name));

/** The parameters that only the last shape used go with it. No template is the empty page. */
export function withTemplate(raw: RawCase, template?: TemplateGeometry): RawCase {
  return withoutUnused(withTyped(raw, template ?? { outline: [] }, template), parametersOfShape(raw));
}

/** Every inlet starts as the last shape's did. @param unit the length that 1 stands for. */
export function withStartingShape(raw: RawCase, shape: StartingShape, unit: number): RawCase {
  const lengths = Object.entries(shape.lengths).map(([name, value]): [string, number] => [name, tidy(value * unit)]);
  const free = withoutUnused(withoutMisfits({ ...raw, geometry: { outline: [] } }), parametersOfShape(raw));
  const parameters = { ...Object.fromEntries(lengths), ...shape.angles, ...parametersIn(free) };
  const names = new Set(shape.outline.map(({ boundary }) => boundary));
  const conditions = [...names].flatMap((name): [string, unknown][] => {
    const condition = conditionsIn(raw).get(name.replace(/\d$/, "")) ?? conditionSuggestedBy(name);
    return isPlainWall(condition) ? [] : [[name, condition]];
  });
  const drawn = withEntries({ ...free, parameters, geometry: { outline: shape.outline } }, "boundaries", conditions);
  const next = withReferences(drawn, (name) => (names.has(name) ? name : undefined));
  return shape.isPlanar ? edited(next, ["axisymmetric"], undefined) : next;
}

/**
 * Names some edges, which all belong to the boundary `from`. They join a boundary that has the name already.
 * Otherwise they take their condition with them, or, if they had none, the one that the name suggests.
 */
export function withEdgesNamed(
  raw: RawCase,
  geometry: OutlineGeometry,
  places: readonly Place[],
  [from, to]: [string, string],
): RawCase {
  const renamed = places.reduce((shape, place) => renameEdge(shape, place, to), geometry);
  let next = raw;
  if (!edgeNames(geometry).includes(to)) {
    const had = conditionsIn(raw).get(from);
    const condition = isPlainWall(had) ? conditionSuggestedBy(to) : had;
    if (condition) next = withEntries(next, "boundaries", [...entriesOf(raw.boundaries), [to, condition]]);
  }
  if (!edgeNames(renamed).includes(from)) next = withReferences(next, (name) => (name === from ? to : name));
  return withGeometry(next, renamed);
}

export const withCondition = (raw: RawCase, name: string, type: ConditionType): RawCase =>
  withEntries(raw, "boundaries", [...entriesOf(raw.boundaries), [name, CONDITIONS[type].starter]]);

/** Sets the condition of one edge alone. It gets a name to suit, unless it has one of the user's to itself. */
export function withEdgeCondition(raw: RawCase, geometry: OutlineGeometry, place: Place, type: ConditionType): RawCase {
  const from = outlinesOf(geometry)[place.loop][place.index].boundary;
  const others = edgeNames(renameEdge(geometry, place, ""));
  const isUsual = Object.values(CONDITIONS).some(({ usualName }) => usualName === from.replace(/\d+$/, ""));
  if (!others.includes(from) && !isUsual) return withCondition(raw, from, type);
  const joinsWall = type === "wall" && others.includes("wall") && isPlainWall(conditionsIn(raw).get("wall"));
  const to = joinsWall ? "wall" : unusedName(CONDITIONS[type].usualName, others);
  return withCondition(withEdgesNamed(raw, geometry, [place], [from, to]), to, type);
}
