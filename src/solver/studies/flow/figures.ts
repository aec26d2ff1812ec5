import type { Figure } from "../../figures";
import { regionOfInterest } from "../../geometry/shape";
import type { Result } from "../../result";
import { METHODS } from "./methods";
import type { FlowCase } from "./schema";

/** The region of interest, drawn out to take in a long vortex and whatever separates beyond it. */
function framing({ geometry }: FlowCase, { quantities, tables }: Result): Pick<Figure, "x"> {
  if (!("template" in geometry)) return {};
  const { left, right } = regionOfInterest(geometry);
  if (geometry.template !== "step" && geometry.template !== "contraction") return { x: { range: [left, right] } };
  const places = (tables.separations?.rows ?? []).map(([, x]) => Number(x));
  const behind = quantities.reattachmentLength?.value ? 1.2 * Math.max(0, ...places) : 0;
  const before = 1.3 * (quantities.vortexLength?.value ?? 0);
  const range = [
    Math.max(-geometry.upstreamLength, Math.min(left, -before)),
    Math.min(geometry.downstreamLength, Math.max(right, behind)),
  ];
  return { x: { range: [range[0], range[1]] } };
}

function fieldFigures(input: FlowCase, result: Result): Figure[] {
  const { fields = {} } = result;
  const frame = framing(input, result);
  const viscosity = fields.viscosity?.values ?? [];
  const shown = [
    "speed",
    "p",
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
  const profile = (
    id: string,
    title: string,
    field: string,
    along: { boundary: string } | Record<"from" | "to", [number, number]>,
  ): Figure => ({
    id,
    kind: "plot",
    title,
    curves: [],
    profiles: [{ field, along }],
  });
  switch (geometry.template) {
    case "cavity":
      return [
        profile("profile", "Velocity on the vertical centre line", "u", {
          from: [geometry.width / 2, 0],
          to: [geometry.width / 2, geometry.height],
        }),
      ];
    case "channel":
      return [
        profile("profile", "Velocity at the outlet", "u", {
          from: [geometry.length, 0],
          to: [geometry.length, geometry.height],
        }),
      ];
    case "step":
      return [profile("profile", "Shear stress on the bottom wall", "wallShear", { boundary: "bottom" })];
    default:
      return [
        {
          ...profile("profile", "Velocity on the centre line", "u", { boundary: "centre" }),
          ...framing(input, result),
        },
      ];
  }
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

function errorFigures({ tables: { meshes }, quantities }: Result): Figure[] {
  const estimated = (meshes?.columns ?? []).filter(({ name }) => `${name}Error` in quantities);
  return estimated.slice(0, 8).map(({ name, title }) => ({
    id: `meshes-${name}`,
    kind: "plot",
    title: `${title} against cell size`,
    curves: [
      { table: "meshes", x: "cellSize", y: name, style: "line-and-points", label: "Three meshes" },
      { table: "extrapolated", x: "cellSize", y: name, error: `${name}Error`, style: "points", label: "Extrapolated" },
    ],
  }));
}

export const flowFigures = (input: FlowCase, result: Result): Figure[] => [
  ...fieldFigures(input, result),
  ...historyFigures(input, result),
  ...profileFigures(input, result),
  ...errorFigures(result),
  ...(METHODS[input.method.name].figures?.(input, result) ?? []),
];
