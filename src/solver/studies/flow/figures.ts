import type { Figure } from "../../figures";
import { regionOfInterest, shapeBox, shapeOf } from "../../geometry/shape";
import { templateOf } from "../../geometry/templates";
import { ANALYSES } from "../../analyses";
import type { Result } from "../../result";
import { METHODS } from "./methods";
import type { FlowCase } from "./schema";

/** The region of interest, drawn out to take in a long vortex and whatever separates beyond it. */
function framing({ geometry }: FlowCase, { quantities, tables }: Result): Pick<Figure, "x"> {
  if (!("template" in geometry)) return {};
  const { left, right } = regionOfInterest(geometry);
  if (!templateOf(geometry).features?.(geometry).eddy) return { x: { range: [left, right] } };
  const places = (tables.separations?.rows ?? []).map(([, x]) => Number(x));
  const behind = quantities.reattachmentLength?.value ? 1.2 * Math.max(0, ...places) : 0;
  const before = 1.3 * (quantities.vortexLength?.value ?? 0);
  const whole = shapeBox(shapeOf(geometry));
  return {
    x: { range: [Math.max(whole.left, Math.min(left, -before)), Math.min(whole.right, Math.max(right, behind))] },
  };
}

function fieldFigures(input: FlowCase, result: Result): Figure[] {
  const { fields = {} } = result;
  const frame = framing(input, result);
  const viscosity = fields.viscosity?.values ?? [];
  const shown = [
    "temperature",
    "speed",
    "p",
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
      ...frame,
    }));
}

function profileFigures(input: FlowCase, result: Result): Figure[] {
  const { geometry } = input;
  if (!result.fields || !("template" in geometry)) return [];
  const { title, field, along, isFramed } = templateOf(geometry).profile(geometry);
  const frame = isFramed && framing(input, result);
  return [{ id: "profile", kind: "plot", title, curves: [], profiles: [{ field, along }], ...frame }];
}

function historyFigures(input: FlowCase, { tables: { history } }: Result): Figure[] {
  const columns = (history?.columns ?? []).filter(
    ({ name }) => name in input.measure || name === "flowRate" || name === "pressureDrop",
  );
  return columns.slice(0, 8).map(({ name, title }) => ({
    id: `history-${name}`,
    kind: "plot",
    title: `${title} in time`,
    curves: [{ table: "history", x: "t", y: name }],
  }));
}

export const flowFigures = (input: FlowCase, result: Result): Figure[] => [
  ...fieldFigures(input, result),
  ...historyFigures(input, result),
  ...profileFigures(input, result),
  ...ANALYSES.flatMap((analysis) => analysis.figures?.(input, result) ?? []),
  ...(METHODS[input.method.name].figures?.(input, result) ?? []),
];
