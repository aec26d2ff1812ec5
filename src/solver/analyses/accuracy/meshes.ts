import { placesOn } from "../../fem/mesh-motion";
import { pointAt } from "../../geometry/curve";
import { cornerAngle, shapeOf, toleranceOf, type Shape } from "../../geometry/shape";
import { clamp, distance, type Point } from "../../geometry/vector";
import { cellCount, cellNodes, nodePoint, type Mesh } from "../../mesh/mesh";
import { meanOverCells, nodeSizes } from "../../mesh/node-sizes";
import { invalidCells, meshQuality } from "../../mesh/quality";
import { meshSchema } from "../../mesh/schema";
import { sizingOf } from "../../mesh/sizing";
import { triangleMesh } from "../../mesh/triangles";
import { pointSource, sizeField } from "../../mesh/triangles/size-field";
import { extremes } from "../../numerics/sequences";
import { defaultMesh } from "../../problem/meshing";
import type { FlowProblem } from "../../problem/problem";
import type { Indicators } from "./indicators";

/** How a vertex's indicator falls with the size of its cells, and how far one round may change that size. */
interface Response {
  power: number;
  least: number;
}

/**
 * The greatest factor on a size. Only the adjoint can say that a place does not matter. Without it all cells shrink, or
 * a singular corner would take every new one, and the quantity would stand still and look converged.
 */
const MOST = { steered: 1.5, unsteered: 0.7 };
/** Within so many cells of a place where the quantity is read, sizes fall at least by this factor. */
const FOCUS = { reach: 4, most: 0.4 };
const AT_CORNER: Response = { power: 1.09, least: 1 / 16 };
/** A round aims at about this many times the cells. */
const CELLS_GAINED = 2.45;
const SLOPE = 0.5;

/** Triangles, with the case's own sizes made larger. An imported mesh is taken as it is. */
export function firstMesh(problem: FlowProblem, coarsening: number): Mesh {
  const mesh = { ...problem.input.mesh, kind: "triangles" as const, cells: undefined };
  return defaultMesh({ ...problem, input: { ...problem.input, mesh } }, coarsening);
}

/** A split mesh with its new nodes on the true arcs, or else the bar would miss the error of the shape. */
export function ontoArcs(split: Mesh, { input: { geometry } }: FlowProblem): Mesh {
  if ("meshFile" in geometry) return split;
  const shape = shapeOf(geometry);
  const edges = shape.loops.flat();
  if (edges.every(({ bulge }) => bulge === 0)) return split;
  const mesh = { ...split, points: split.points.slice() };
  for (const [node, { edge, fraction }] of placesOn(split, shape) ?? [])
    if (edges[edge].bulge !== 0) mesh.points.set(pointAt(edges[edge], fraction), 2 * node);
  // A cell in a cusp has no room for its arc.
  for (const cell of invalidCells(meshQuality(mesh)))
    for (const node of cellNodes(mesh, cell)) mesh.points.set(nodePoint(split, node), 2 * node);
  return mesh;
}

/** Where the flow may be singular: a re-entrant corner, or a change of boundary. */
const cornersOf = ({ loops }: Shape): Point[] =>
  loops.flatMap((loop) =>
    loop.flatMap((after, k) => {
      const before = loop[(k || loop.length) - 1];
      return cornerAngle(before, after) > 1.1 * Math.PI || before.boundary !== after.boundary ? [after.from] : [];
    }),
  );

/** Errors of neighbouring vertices differ by chance, so each takes the mean of the cells round it. */
function smoothed(mesh: Mesh, indicators: Float64Array): Float64Array {
  const ofCells = Float64Array.from({ length: cellCount(mesh) }, (_, cell) => {
    const corners = cellNodes(mesh, cell).filter((node) => node < mesh.vertexCount);
    return corners.reduce((sum, node) => sum + indicators[node], 0) / corners.length;
  });
  return meanOverCells(mesh, ofCells).slice(0, mesh.vertexCount);
}

/**
 * The mesh on which all vertices would add the same to the error. With η ∝ h^(order + 2), a vertex becomes
 * (η / each)^(2 / (order + 2)) new ones, and `each` is what makes these add up to the number wanted.
 */
export function adaptedMesh(
  shape: Shape,
  mesh: Mesh,
  { atVertices: indicators, isOfQuantity }: Indicators,
  order: number,
  foci: readonly Point[],
): Mesh {
  const most = isOfQuantity ? MOST.steered : MOST.unsteered;
  const usual: Response = { power: order + 2, least: 1 / 3 };
  const errors = smoothed(mesh, indicators);
  const total = errors.reduce((sum, error) => sum + error, 0);
  const spread = errors.reduce((sum, error) => sum + error ** (2 / usual.power), 0);
  const each = (total / (CELLS_GAINED ** (order / 2) * spread)) ** (usual.power / order);

  const corners = new Set(cornersOf(shape).map(String));
  const smallest = 100 * toleranceOf(shape);
  const sizes = nodeSizes(mesh)
    .slice(0, mesh.vertexCount)
    .map((size, vertex) => {
      const isCorner = indicators[vertex] > each && corners.has(String(nodePoint(mesh, vertex)));
      const [error, { power, least }] = isCorner ? [indicators[vertex], AT_CORNER] : [errors[vertex], usual];
      const isFocus = foci.some((focus) => distance(focus, nodePoint(mesh, vertex)) < FOCUS.reach * size);
      return Math.max(smallest, size * clamp((each / error) ** (1 / power) || 1, least, isFocus ? FOCUS.most : most));
    });
  const sources = Array.from(sizes, (size, vertex) => pointSource(nodePoint(mesh, vertex), size));
  const sizing = sizingOf(meshSchema.parse({}), {}, 1);
  return triangleMesh(shape, sizing, false, sizeField(sources, SLOPE, extremes(sizes).maximum));
}
