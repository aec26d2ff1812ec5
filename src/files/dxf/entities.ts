import { partOf, type Curve } from "../../solver/geometry/curve";
import { advance, rotate, type Point } from "../../solver/geometry/vector";
import { fitArcs } from "./arc-fit";
import type { DxfRecord } from "./records";
import { splineCurves } from "./spline";

const TURN = 2 * Math.PI;
export const DEGREE = TURN / 360;

/** Flags of a POLYLINE, and of a VERTEX that only steers a spline. */
const [CLOSED, SPATIAL, SURFACE, STEERS] = [1, 8, 16 | 64, 16];

/** Angles from `start` anticlockwise to `end`, no further apart than `step`. Equal ends mean a whole turn. */
function anglesBetween(start: number, end: number, step: number): number[] {
  const part = (((end - start) % TURN) + TURN) % TURN;
  const sweep = part < 1e-9 && end !== start ? TURN : part || TURN;
  const pieces = Math.max(1, Math.ceil(sweep / step - 1e-9));
  return Array.from({ length: pieces + 1 }, (_, k) => start + (sweep * k) / pieces);
}

function arc(record: DxfRecord, start: number, end: number): Curve[] {
  const [centre, radius] = [record.point(10), record.number(40)];
  const angles = anglesBetween(start, end, Math.PI);
  const points = angles.map((angle) => advance(centre, rotate([1, 0], angle), radius));
  const bulge = Math.tan((angles[1] - angles[0]) / 4);
  return points.slice(1).map((to, k) => ({ from: points[k], to, bulge }));
}

function ellipse(record: DxfRecord): Curve[] {
  const [centre, major] = [record.point(10), record.point(11)];
  const ratio = record.number(40, 1) * Math.sign(record.number(230, 1));
  const at = (t: number): Point =>
    advance(advance(centre, major, Math.cos(t)), [-major[1], major[0]], ratio * Math.sin(t));
  return fitArcs(at, anglesBetween(record.number(41), record.number(42, TURN), Math.PI / 2));
}

function polyline(record: DxfRecord, vertices: { at: Point; bulge: number }[]): Curve[] {
  const curves = vertices.map(({ at, bulge }, k) => ({ from: at, to: vertices[(k + 1) % vertices.length].at, bulge }));
  return curves
    .slice(0, record.number(70) & CLOSED ? undefined : -1)
    .flatMap((curve) => (Math.abs(curve.bulge) > 100 ? [partOf(curve, 0, 0.5), partOf(curve, 0.5, 1)] : [curve]));
}

/** A bulge follows the vertex that it belongs to, and only where it is not zero. */
function lightPolyline(record: DxfRecord): Curve[] {
  const vertices = record.points(10).map((at) => ({ at, bulge: 0 }));
  let vertex = -1;
  record.codes.forEach((code, index) => {
    if (code === 10) vertex++;
    if (code === 42 && vertex >= 0) vertices[vertex].bulge = record.numberAt(index);
  });
  return polyline(record, vertices);
}

function heavyPolyline(record: DxfRecord): Curve[] {
  const vertices = record.children.filter((vertex) => !(vertex.number(70) & STEERS));
  return polyline(
    record,
    vertices.map((vertex) => ({ at: vertex.point(10), bulge: vertex.number(42) })),
  );
}

const READERS = new Map<string, (record: DxfRecord) => Curve[]>([
  ["LINE", (record) => [{ from: record.point(10), to: record.point(11), bulge: 0 }]],
  ["ARC", (record) => arc(record, record.number(50) * DEGREE, record.number(51) * DEGREE)],
  ["CIRCLE", (record) => arc(record, 0, TURN)],
  ["ELLIPSE", ellipse],
  ["LWPOLYLINE", lightPolyline],
  ["POLYLINE", heavyPolyline],
  ["SPLINE", splineCurves],
]);

/** The lines and arcs of an entity, or undefined if it is no curve. */
export function curvesOf(record: DxfRecord): Curve[] | undefined {
  return record.type === "POLYLINE" && record.number(70) & SURFACE ? undefined : READERS.get(record.type)?.(record);
}

/** Whether an entity's coordinates are those of its own plane, which its normal sets, rather than the world's. */
export const hasOwnPlane = (record: DxfRecord): boolean =>
  record.type === "POLYLINE"
    ? !(record.number(70) & SPATIAL)
    : ["ARC", "CIRCLE", "LWPOLYLINE", "INSERT"].includes(record.type);
