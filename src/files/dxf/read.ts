import { InputError } from "../../solver/errors";
import { outlineGeometrySchema, type Circle, type Outline, type OutlineGeometry } from "../../solver/geometry/outline";
import { geometryFaults, pointText } from "../../solver/geometry/validity";
import { between, distance, type Point } from "../../solver/geometry/vector";
import { formatNumber, type UnitSystem } from "../../solver/units";
import { counted, sideName } from "../import/naming";
import { decodeText } from "../text/decode";
import { checkSize, MEGABYTE } from "../text/limit";
import { ARC_TOLERANCE } from "./arc-fit";
import { closedLoops, loopBox, type Loop } from "./loops";
import { nest, type Nesting } from "./nesting";
import { parseDrawing } from "./records";
import { strokesOf, type Strokes } from "./strokes";
import { weld, type Welded } from "./weld";

export const MAXIMUM_DXF_BYTES = 64 * MEGABYTE;

export interface DxfImport {
  geometry: OutlineGeometry;
  /** "si" when the drawing states its unit, and has been turned into metres. */
  units: UnitSystem;
  /** What was read, changed and left out, a sentence each. */
  report: string[];
}

/** The values of $INSUNITS, and their sizes in metres. */
// prettier-ignore
const UNITS = new Map<number, [name: string, metres: number]>([
  [1, ["inches", 0.0254]], [2, ["feet", 0.3048]], [3, ["miles", 1609.344]], [4, ["millimetres", 1e-3]],
  [5, ["centimetres", 1e-2]], [6, ["metres", 1]], [7, ["kilometres", 1e3]], [8, ["microinches", 2.54e-8]],
  [9, ["mils", 2.54e-5]], [10, ["yards", 0.9144]], [11, ["ångströms", 1e-10]], [12, ["nanometres", 1e-9]],
  [13, ["micrometres", 1e-6]], [14, ["decimetres", 0.1]], [15, ["decametres", 10]], [16, ["hectometres", 100]],
  [21, ["US survey feet", 1200 / 3937]],
]);

function asCircle(hole: Outline): Outline | Circle {
  const [a, b] = hole;
  if (hole.length > 2 || a.bulge !== 1 || b.bulge !== 1 || a.boundary !== b.boundary) return hole;
  return { centre: between(a.at, b.at, 0.5), radius: distance(a.at, b.at) / 2, boundary: a.boundary };
}

/** Edges take the names of their layers if there are several, and otherwise that of where they lie. */
function geometryOf({ outline, holes }: Nesting, scale: number): OutlineGeometry {
  const layered = new Set([outline, ...holes].flat().map(({ layer }) => layer)).size > 1;
  const box = loopBox(outline);
  // Rounding puts a point that was drawn on the axis, or level with another, exactly there.
  const grain = 10 ** Math.floor(Math.log10(scale * Math.max(box.right - box.left, box.top - box.bottom)) - 11);
  const tidy = (value: number, step: number): number => Number((Math.round(value / step) * step).toPrecision(15)) + 0;
  const convert = (loop: Loop, name?: string): Outline =>
    loop.map(({ from, to, bulge, layer }) => ({
      at: from.map((value) => tidy(scale * value, grain)) as Point,
      boundary: layered && layer !== "0" ? layer.slice(0, 100) : (name ?? (bulge ? "wall" : sideName(from, to, box))),
      bulge: tidy(bulge, 1e-12),
    }));
  const bodies = holes.map((hole, k) => asCircle(convert(hole, holes.length > 1 ? `body${k + 1}` : "body")));
  return { outline: convert(outline), ...(bodies.length > 0 && { holes: bodies }) };
}

function omissions({ leftOut }: Strokes): string[] {
  const kinds = [...leftOut].slice(0, 20).map(([what, count]) => `${count} ${what}`);
  return kinds.length > 0 ? [`Left out ${kinds.join(", ")}.`] : [];
}

function looseEnds({ looseEnds: ends }: Welded): string[] {
  const more = ends.length > 4 ? ` and ${ends.length - 4} more places` : "";
  return ends.length > 0 ? [`Lines end loose at ${ends.slice(0, 4).map(pointText).join(", ")}${more}.`] : [];
}

function repairs(welded: Welded, loops: Loop[], { outside, withinHoles }: Nesting): string[] {
  const { strokes, repeats, gaps } = welded;
  const unused = strokes.length - loops.flat().length;
  const widest = formatNumber(
    gaps.reduce((a, b) => Math.max(a, b), 0),
    2,
  );
  return [
    gaps.length > 0 && `Closed ${counted(gaps.length, "gap")} of up to ${widest} drawing units.`,
    repeats > 0 && `Left out ${counted(repeats, "repeated edge")}.`,
    unused > 0 && `Left out ${counted(unused, "edge")} on the boundary of no closed shape.`,
    ...looseEnds(welded),
    outside > 0 && `Left out ${counted(outside, "closed shape")} outside the largest.`,
    withinHoles > 0 && `Left out ${counted(withinHoles, "closed shape")} inside a hole.`,
  ].filter((line) => line !== false);
}

/** Reads the largest closed shape of a DXF drawing, with its holes. */
export function readDxf(source: Uint8Array | string, file = "drawing"): DxfImport {
  checkSize(source, MAXIMUM_DXF_BYTES, file);
  const text = decodeText(source);
  if (/^(AutoCAD Binary DXF|AC10\d\d)/.test(text))
    throw new InputError("is a binary drawing. Save it as an ASCII DXF file.", file);
  const drawing = parseDrawing(text, file);
  const drawn = strokesOf(drawing);
  const welded = weld(drawn.strokes);
  const loops = closedLoops(welded.strokes);
  if (loops.length === 0)
    throw new InputError(["has no closed outline.", ...looseEnds(welded), ...omissions(drawn)].join(" "), file);
  const nesting = nest(loops, file);

  const [unit, scale = 1] = UNITS.get(drawing.unitCode) ?? [];
  const geometry = geometryOf(nesting, scale);
  if (!outlineGeometrySchema.safeParse(geometry).success)
    throw new InputError("has a shape too large or too small to be drawn.", file);
  const report = [
    `Read an outline of ${counted(nesting.outline.length, "edge")} with ${counted(nesting.holes.length, "hole")}.`,
    unit ? `The drawing is in ${unit}; the case is in metres.` : "The drawing states no unit, so its numbers are kept.",
    ...(drawn.approximated ? [`Ellipses and splines became arcs, to ${100 * ARC_TOLERANCE} % of their size.`] : []),
    ...omissions(drawn),
    ...repairs(welded, loops, nesting),
    ...geometryFaults(geometry)
      .slice(0, 3)
      .map(({ message }) => `Mend this before meshing: ${message}`),
  ];
  return { geometry, units: unit ? "si" : "none", report };
}
