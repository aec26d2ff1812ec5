import { curveOf, numericColumns } from "../../figure/catalogue";
import { boxOfMesh } from "../../figure/field/half";
import { sampleProfile, WALL_SHEAR, WALL_SHEAR_LABEL } from "../../figure/plot/profile";
import { boundaryType, entry, fieldOf, type FigureCase } from "../../figure/sources";
import { escaped } from "../../figure/text/markup";
import type { Curve, FieldFigure, Figure, PlotFigure, Profile } from "../../solver/figures";
import type { Mesh } from "../../solver/mesh/mesh";
import type { Result } from "../../solver/result";
import type { Choice } from "../controls/choice";

export const fieldChoices = (result?: Result): Choice[] =>
  Object.entries(result?.fields ?? {}).map(([value, { title }]) => ({ value, label: title }));

export const plottableTables = (result?: Result): Choice[] =>
  Object.entries(result?.tables ?? {}).flatMap(([value, table]) =>
    numericColumns(table).length > 1 ? { value, label: table.title } : [],
  );

/** A select must hold its own value, even if the result no longer has it. */
export const including = (choices: Choice[], value: string): Choice[] =>
  choices.some((choice) => choice.value === value) ? choices : [...choices, { value, label: value, disabled: true }];

export function firstCurve({ tables }: Result, name: string): Curve {
  const [x, y] = numericColumns(tables[name]);
  return curveOf(name, tables[name], x.name, y.name);
}

/** The figure turned to another field. What was set for the colours of the old one does not apply. */
export function withField(figure: FieldFigure, field: string, result?: Result): FieldFigure {
  const [before, after] = [figure.field, field].map((name) => entry(result?.fields, name)?.title ?? name);
  const title = figure.title.startsWith(before)
    ? escaped(after) + figure.title.slice(before.length)
    : figure.paper?.showTitle
      ? figure.title
      : escaped(after);
  return { ...figure, field, title, colour: undefined, fringe: undefined };
}

export function profileFigure(profile: Profile, title: string, like?: Figure): PlotFigure {
  const framed = "boundary" in profile.along && like?.kind === "field" && like.x?.range;
  return { kind: "plot", id: "", title, curves: [], profiles: [profile], ...(framed && { x: like.x }) };
}

/** A wall is asked for its shear stress, and any other boundary for the field on show. */
export function boundaryProfile(boundary: string, input: FigureCase, result: Result, like?: Figure): PlotFigure {
  const usual = like?.kind === "field" ? like.field : fieldChoices(result)[0].value;
  const field = boundaryType(input, boundary) === "wall" ? WALL_SHEAR : usual;
  const profile = { field, along: { boundary } };
  const runsAlongX = sampleProfile(profile, result, input).against.symbol === "x";
  const { title } = field === WALL_SHEAR ? WALL_SHEAR_LABEL : fieldOf(result, field);
  return profileFigure(profile, escaped(`${title} along ${boundary}`), runsAlongX ? like : undefined);
}

/** Across the middle of the domain. */
export function crossProfile(result: Result, like?: Figure): Profile {
  const { left, right, bottom, top } = boxOfMesh(result.mesh as Mesh);
  const [from, to] = (like?.kind === "field" && like.x?.range) || [left, right];
  const x = Number(((from + to) / 2).toPrecision(3));
  return {
    field: like?.kind === "field" ? like.field : fieldChoices(result)[0].value,
    along: { from: [x, bottom], to: [x, top] },
  };
}
