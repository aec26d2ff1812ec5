// Outlines as polylines in a DXF of release 12, which every CAD program reads.
import { boundaryChains, boundaryPolylines, chainLine } from "../../figure/contour/boundary";
import { boxOfMesh } from "../../figure/field/half";
import { isRing, pointsOf, simplified, type Polyline } from "../../figure/paths/polyline";
import { boundaryType, drawnGeometry, type FigureCase } from "../../figure/sources";
import { InputError } from "../../solver/errors";
import { extentOf, shapeOf } from "../../solver/geometry/shape";
import type { Point } from "../../solver/geometry/vector";
import type { Mesh } from "../../solver/mesh/mesh";

interface Trace {
  layer: "OUTLINE" | "EXTRUDATE";
  vertices: { from: Point; bulge?: number }[];
  isClosed: boolean;
}

type Group = [code: number, value: string | number];

/** Lines that are taken from a mesh are true to this part of its size. */
const TOLERANCE = 1e-6;
/** The values of `$INSUNITS`. */
const [UNITLESS, MILLIMETRES] = [0, 4];

function meshTraces(mesh: Mesh, isFree: (boundary: string) => boolean): Trace[] {
  const within = TOLERANCE * extentOf(boxOfMesh(mesh));
  const trace = (layer: Trace["layer"], line: Polyline): Trace => {
    const points = pointsOf(simplified(line, within, within)).slice(isRing(line) ? 1 : 0);
    return { layer, vertices: points.map((from) => ({ from })), isClosed: isRing(line) };
  };
  return [
    ...boundaryPolylines(mesh).map((line) => trace("OUTLINE", line)),
    ...boundaryChains(mesh, isFree).map((chain) => trace("EXTRUDATE", chainLine(mesh, chain))),
  ];
}

function polyline({ layer, vertices, isClosed }: Trace, scale: number): Group[] {
  const at = (point: Point): Group[] => point.map((value, k) => [10 + 10 * k, Number((scale * value).toPrecision(14))]);
  // prettier-ignore
  return [
    [0, "POLYLINE"], [8, layer], [66, 1], ...at([0, 0]), [30, 0], [70, Number(isClosed)],
    ...vertices.flatMap(({ from, bulge = 0 }): Group[] => [[0, "VERTEX"], [8, layer], ...at(from), [42, bulge]]),
    [0, "SEQEND"], [8, layer],
  ];
}

/**
 * The outline of the fluid, in millimetres if the case has units. It is exact, arcs included, unless it has to come
 * from `mesh`: when that was imported, has a free surface, or `differs` from the case as a frame of a sweep may.
 */
export function outlineDxf(input: FigureCase, mesh: Mesh | undefined, differs: boolean): Uint8Array {
  const isFree = (name: string): boolean => boundaryType(input, name) === "free";
  const geometry = drawnGeometry(input);
  const needsMesh = !geometry || differs || mesh?.boundaries.some(({ name }) => isFree(name));
  const exact =
    geometry && shapeOf(geometry).loops.map((vertices): Trace => ({ layer: "OUTLINE", vertices, isClosed: true }));
  const traces = input.geometry && mesh && needsMesh ? meshTraces(mesh, isFree) : exact;
  if (!traces) throw new InputError("Only a flow has an outline to write as DXF.");

  const [unit, scale] = input.units === "si" ? [MILLIMETRES, 1000] : [UNITLESS, 1];
  // prettier-ignore
  const groups: Group[] = [
    [0, "SECTION"], [2, "HEADER"], [9, "$ACADVER"], [1, "AC1009"], [9, "$INSUNITS"], [70, unit], [0, "ENDSEC"],
    [0, "SECTION"], [2, "ENTITIES"], ...traces.flatMap((trace) => polyline(trace, scale)), [0, "ENDSEC"], [0, "EOF"],
  ];
  return Buffer.from(groups.map(([code, value]) => `${String(code).padStart(3)}\r\n${value}\r\n`).join(""));
}
