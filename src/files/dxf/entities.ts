import { partOf, type Curve } from "../../solver/geometry/curve";
import { advance, rotate, samePoint, type Point } from "../../solver/geometry/vector";
import { fitArcs } from "./arc-fit";
import type { DxfRecord } from "./records";
import { splineCurves } from "./spline";
import type { Segment } from "./strip";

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

export const line = (record: DxfRecord): Curve[] => [{ from: record.point(10), to: record.point(11), bulge: 0 }];

export function arc(record: DxfRecord, start: number, end: number): Curve[] {
  const [centre, radius] = [record.point(10), record.number(40)];
  const angles = anglesBetween(start, end, Math.PI);
  const points = angles.map((angle) => advance(centre, rotate([1, 0], angle), radius));
  const bulge = Math.tan((angles[1] - angles[0]) / 4);
  return points.slice(1).map((to, k) => ({ from: points[k], to, bulge }));
}

export function ellipse(record: DxfRecord, start: number, end: number): Curve[] {
  const [centre, major] = [record.point(10), record.point(11)];
  const ratio = record.number(40, 1) * Math.sign(record.number(230, 1));
  const at = (t: number): Point =>
    advance(advance(centre, major, Math.cos(t)), [-major[1], major[0]], ratio * Math.sin(t));
  return fitArcs(at, anglesBetween(start, end, Math.PI / 2));
}

interface PolylineVertex {
  at: Point;
  bulge: number;
  widths?: Segment["widths"];
}

export function polyline(vertices: PolylineVertex[], closed: boolean): Segment[] {
  return vertices
    .map(({ at, bulge, widths = [0, 0] }, k): Segment => ({
      from: at,
      to: vertices[(k + 1) % vertices.length].at,
      bulge,
      widths,
    }))
    .slice(0, closed ? undefined : -1)
    .filter(({ from, to }) => !samePoint(from, to))
    .flatMap((segment) =>
      Math.abs(segment.bulge) > 100
        ? [0, 0.5].map((start) => ({ ...segment, ...partOf(segment, start, start + 0.5) }))
        : [segment],
    );
}

/** A bulge or a width follows the vertex that it belongs to, and only where it is not zero. */
export function lightVertices(record: DxfRecord): PolylineVertex[] {
  const width = record.number(43);
  const vertices = record.points(10).map((at): Required<PolylineVertex> => ({ at, bulge: 0, widths: [width, width] }));
  let vertex = -1;
  record.codes.forEach((code, index) => {
    if (code === 10) vertex++;
    if (vertex < 0) return;
    if (code === 42) vertices[vertex].bulge = record.numberAt(index);
    if (code === 40 || code === 41) vertices[vertex].widths[code - 40] = record.numberAt(index) || width;
  });
  return vertices;
}

function heavyVertices(record: DxfRecord): PolylineVertex[] {
  const [start, end] = [record.number(40), record.number(41)];
  return record.children
    .filter((vertex) => !(vertex.number(70) & STEERS))
    .map((vertex) => ({
      at: vertex.point(10),
      bulge: vertex.number(42),
      widths: [vertex.number(40, start), vertex.number(41, end)],
    }));
}

const isClosed = (record: DxfRecord): boolean => (record.number(70) & CLOSED) > 0;

const READERS = new Map<string, (record: DxfRecord) => Curve[]>([
  ["LINE", line],
  ["ARC", (record) => arc(record, record.number(50) * DEGREE, record.number(51) * DEGREE)],
  ["CIRCLE", (record) => arc(record, 0, TURN)],
  ["ELLIPSE", (record) => ellipse(record, record.number(41), record.number(42, TURN))],
  ["LWPOLYLINE", (record) => polyline(lightVertices(record), isClosed(record))],
  ["POLYLINE", (record) => polyline(heavyVertices(record), isClosed(record))],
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
    : ["ARC", "CIRCLE", "LWPOLYLINE", "INSERT", "HATCH", "SOLID", "TRACE"].includes(record.type);
