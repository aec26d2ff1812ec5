import { z } from "zod";
import { InputError } from "../../errors";
import { boundaryLoops, edgePoint, type BoundaryEdge } from "../../fem/boundary";
import { sample } from "../../fem/sampling";
import { advance, angleBetween, distance, rotate, type Point } from "../../geometry/vector";
import type { Mesh } from "../../mesh/mesh";
import { evenlySpaced } from "../../numerics/sequences";
import { fieldLabel } from "../../solution/field-labels";
import { inText } from "../../units";
import { defineMeasure, fieldSchema, KIND, placeSchema, written } from "../kind";

/** The fit spans these multiples of the corner's cell: outside it, but close, since other terms soon take over. */
const SPAN = [1.5, 6];
const SAMPLES = 32;
/** The most by which the exponents of the inner and the outer half may differ. */
const LARGEST_DRIFT = 0.25;

interface Corner {
  at: Point;
  /** Into the fluid. */
  bisector: Point;
  cellSize: number;
}

/** The vertex of the boundary that lies nearest to a point. */
function cornerNear(mesh: Mesh, point: Point): Corner {
  const end = ({ nodes }: BoundaryEdge, k: number): Point => [mesh.points[2 * nodes[k]], mesh.points[2 * nodes[k] + 1]];
  const [before, after] = boundaryLoops(mesh)
    .flatMap((loop) => loop.map((edge, k) => [edge, loop[(k + 1) % loop.length]]))
    .reduce((best, pair) => (distance(end(pair[1], 0), point) < distance(end(best[1], 0), point) ? pair : best));
  const [arriving, leaving] = [edgePoint(mesh, before, 1), edgePoint(mesh, after, 0)].map(({ nx, ny }): Point => [
    -nx,
    -ny,
  ]);
  return {
    at: end(after, 0),
    bisector: rotate(arriving, angleBetween(arriving, leaving) / 2),
    cellSize: Math.max(...[before, after].map((edge) => distance(end(edge, 0), end(edge, 1)))),
  };
}

/** Of the line of least squares through values that lie `spacing` apart. */
function slopeOf(values: Float64Array, spacing: number): number {
  const count = values.length;
  const moment = values.reduce((sum, value, k) => sum + (k - (count - 1) / 2) * value, 0);
  return (12 * moment) / (count * (count * count - 1) * spacing);
}

export const singularity = defineMeasure({
  schema: z
    .strictObject({ kind: z.literal("singularity").meta(KIND), field: fieldSchema, at: placeSchema("Corner") })
    .meta({ title: "Singularity", description: "The n with which a field grows like r⁻ⁿ towards a corner." }),
  pointsInside: ["at"],
  absence: "on this mesh the field follows no power of the distance along the corner's bisector",
  evaluate({ field, at }, flow, path) {
    const corner = cornerNear(flow.mesh, at);
    if (distance(corner.at, at) > corner.cellSize / 2)
      throw new InputError(`the point ${written(at)} is no corner of the boundary.`, `${path}.at`);
    const [near, far] = SPAN.map((cells) => cells * corner.cellSize);
    const values = evenlySpaced(Math.log(near), Math.log(far), SAMPLES - 1).map((logarithm) =>
      sample(flow.mesh, flow.get(field), ...advance(corner.at, corner.bisector, Math.exp(logarithm))),
    );
    // A change of sign, or a place outside the fluid, leaves no number.
    const logarithms = values.map((value) => Math.log(value / values[0]));
    const [whole, inner, outer] = [
      logarithms,
      logarithms.subarray(0, SAMPLES / 2),
      logarithms.subarray(SAMPLES / 2),
    ].map((part) => -slopeOf(part, Math.log(far / near) / (SAMPLES - 1)));
    if (!(Math.abs(inner - outer) < LARGEST_DRIFT)) return undefined;
    const { axisymmetric, units } = flow.problem.input;
    const span = `from r = ${inText(near, "m", units)} to ${inText(far, "m", units)}`;
    return {
      value: whole,
      definition: `${fieldLabel(field, axisymmetric).title} grows like r⁻ⁿ with this n towards ${written(at)}, along the bisector ${span}.`,
    };
  },
});
