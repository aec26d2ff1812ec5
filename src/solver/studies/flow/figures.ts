import type { FieldFigure, Figure } from "../../figures";
import { boundingBox } from "../../geometry/box";
import { regionOfInterest, shapeBox, shapeOf } from "../../geometry/shape";
import { templateOf } from "../../geometry/templates";
import { ANALYSES } from "../../analyses";
import type { Column, Result, Table } from "../../result";
import { METHODS } from "./methods";
import type { FlowCase } from "./schema";

/** The x beyond which a jet stays within 2 % of its final size. */
function settledAt(surface?: Table): number {
  const last = Number(surface?.rows.at(-1)?.[1]);
  return Number(surface?.rows.findLast(([, y]) => Math.abs(Number(y) / last - 1) > 0.02)?.[0] ?? -Infinity);
}

/** The region of interest, drawn out to take in a changing jet, or a long vortex and whatever separates beyond it. */
function framing({ geometry }: FlowCase, { quantities, tables }: Result): Pick<Figure, "x"> {
  if (!("template" in geometry)) return {};
  const { left, right } = regionOfInterest(geometry);
  const whole = shapeBox(shapeOf(geometry));
  if (!templateOf(geometry).features?.(geometry).eddy)
    return { x: { range: [left, Math.max(right, Math.min(whole.right, 1.5 * settledAt(tables.surface)))] } };
  const places = (tables.separations?.rows ?? []).map(([, x]) => Number(x));
  // The whole domain of an unsymmetric flow has an eddy on each wall, and no one length.
  const separates = quantities.reattachmentLength?.value ?? (!quantities.vortexLength && places.length);
  const behind = separates ? 1.2 * Math.max(0, ...places) : 0;
  const before = 1.3 * (quantities.vortexLength?.value ?? 0);
  return {
    x: { range: [Math.max(whole.left, Math.min(left, -before)), Math.min(whole.right, Math.max(right, behind))] },
  };
}

function spansDecades(values: ArrayLike<number>): boolean {
  let [least, most] = [Infinity, 0];
  for (let n = 0; n < values.length; n++) [least, most] = [Math.min(least, values[n]), Math.max(most, values[n])];
  return most > 300 * least;
}

/** Heat builds up all along a land, so its frame goes on to the end of the domain. */
const toTheEnd = ({ x }: Pick<Figure, "x">, { mesh }: Result): Pick<Figure, "x"> =>
  x?.range && mesh ? { x: { range: [x.range[0], boundingBox(mesh.points).right] } } : {};

function fieldFigures(input: FlowCase, result: Result): Figure[] {
  const { fields = {} } = result;
  const frame = framing(input, result);
  const viscosity = fields.viscosity?.values ?? [];
  const shown = [
    "temperature",
    "speed",
    "p",
    "zeta",
    "residenceTime",
    ...(fields.normalStressDifference && result.quantities.weissenberg?.value ? ["normalStressDifference"] : []),
    ...(viscosity.some((value) => value !== viscosity[0]) ? ["viscosity"] : []),
  ];
  return shown
    .filter((field) => field in fields)
    .map((field) => ({
      id: field,
      kind: "field",
      title: field === "speed" ? "Speed and streamlines" : fields[field].title,
      field,
      streamlines: field === "speed",
      ...((field === "residenceTime" || (field === "viscosity" && spansDecades(viscosity))) && {
        colour: { log: true },
      }),
      ...(field === "temperature" ? toTheEnd(frame, result) : frame),
    }));
}

/** What rheologists look at next. They stay out of the report until they are asked for. */
function viewFigures(input: FlowCase, result: Result): Figure[] {
  const views: Omit<FieldFigure, "kind">[] = [
    { id: "stress", title: "Whole shear stress", field: "extraStressXY", colourMap: "diverging" },
    { id: "fringes", title: "Birefringence", field: "principalStressDifference", contours: "fringes" },
    {
      id: "flowType",
      title: "Flow type",
      field: "flowType",
      colourMap: "diverging",
      colour: { range: [-1, 1] },
      levels: 10,
    },
    { id: "particles", title: "Paths of particles", field: "speed", particles: {} },
  ];
  // Light that crosses a round flow meets every radius on its way, so a section does not give its fringes.
  return views
    .filter(({ field, contours }) => result.fields?.[field] && !(contours === "fringes" && input.axisymmetric))
    .map((view) => ({ kind: "field", ...view, inReport: false, ...framing(input, result) }));
}

function profileFigures(input: FlowCase, result: Result): Figure[] {
  const { geometry } = input;
  if (!result.fields || !("template" in geometry)) return [];
  const { title, field, along, isFramed } = templateOf(geometry).profile(geometry);
  const frame = isFramed && framing(input, result);
  return [{ id: "profile", kind: "plot", title, curves: [], profiles: [{ field, along }], ...frame }];
}

function surfaceFigures({ tables }: Result): Figure[] {
  const names = Object.keys(tables).filter((name) => /^surface\d*$/.test(name));
  const curves = names.map((table) => ({ table, x: "x", y: "y", label: tables[table].title }));
  return curves.length > 0 ? [{ id: "surface", kind: "plot", title: "Shape of the jet", curves }] : [];
}

function historyFigures(input: FlowCase, { tables: { history } }: Result): Figure[] {
  const columns = (history?.columns ?? []).filter(
    ({ name }) => name in input.measure || ["swellRatio", "takeUpForce", "flowRate", "pressureDrop"].includes(name),
  );
  const isHeld = (column: Column): number => {
    const k = history.columns.indexOf(column);
    const last = Number(history.rows.at(-1)?.[k]);
    return Number(history.rows.slice(1).every((row) => Math.abs(Number(row[k]) - last) <= 1e-3 * Math.abs(last)));
  };
  // What the boundaries hold fixed has the least to tell.
  return columns
    .sort((a, b) => isHeld(a) - isHeld(b))
    .slice(0, 8)
    .map(({ name, title }) => ({
      id: `history-${name}`,
      kind: "plot",
      title: `${title} in time`,
      curves: [{ table: "history", x: "t", y: name }],
    }));
}

/** A start-up opens on its history. A grid method marches only to reach a flow, and opens on that. */
export function flowFigures(input: FlowCase, result: Result): Figure[] {
  const [fields, histories] = [fieldFigures(input, result), historyFigures(input, result)];
  return [
    ...(input.method.name === "newton" ? [...histories, ...fields] : [...fields, ...histories]),
    ...surfaceFigures(result),
    ...profileFigures(input, result),
    ...viewFigures(input, result),
    ...ANALYSES.flatMap((analysis) => analysis.figures?.(input, result) ?? []),
    ...(METHODS[input.method.name].figures?.(input, result) ?? []),
  ];
}
