import { pointAt, sweepOf } from "../../geometry/curve";
import { toleranceOf, type Edge, type Shape } from "../../geometry/shape";
import { angleBetween, distance, minus, samePoint, type Point } from "../../geometry/vector";
import type { Mesh } from "../mesh";
import { quadraticMesh } from "../quadratic";
import type { Sizing } from "../sizing";
import { cutArms, sweepArm, type GrowingMesh } from "./arms";
import { triangulatePolygons } from "./constrained";
import { gradedSizes } from "./grading";
import { refine } from "./refinement";
import { segmentsOf, type Segment } from "./segments";
import type { SizeField } from "./size-field";
import { smooth } from "./smoothing";
import { NONE, type Triangulation } from "./triangulation";

/** Straightens the side of a triangle so slender, as in a cusp, that the arc would fold it. */
function straightenFolds(mesh: Triangulation, segments: Map<number, Segment>): void {
  mesh.twin.forEach((twin, edge) => {
    const segment = twin === NONE ? segments.get(mesh.start[edge]) : undefined;
    if (!segment?.bulge) return;
    const { from, to } = segment;
    const apex: Point = [mesh.x[mesh.apex(edge)], mesh.y[mesh.apex(edge)]];
    const angles = [angleBetween(minus(to, from), minus(apex, from)), angleBetween(minus(apex, to), minus(from, to))];
    const room = segment.bulge < 0 ? Math.min(...angles) : Math.PI - Math.max(...angles);
    if (Math.abs(sweepOf(segment)) > 0.95 * room) segment.bulge = 0;
  });
}

function triangulate(
  shape: Shape,
  sizing: Sizing,
  sizeAt = gradedSizes(shape, sizing),
): { mesh: Triangulation; segments: Map<number, Segment> } {
  const { coarsening } = sizing;
  const loops = segmentsOf(shape, sizeAt, coarsening);
  const mesh = triangulatePolygons(loops.map((loop) => loop.map((segment) => segment.from)));
  const segments = new Map(loops.flat().entries());
  refine(mesh, segments, (x, y) => coarsening * sizeAt(x, y), toleranceOf(shape) / 8);
  const onBoundary = (vertex: number): boolean => segments.has(vertex);
  for (let sweep = 0; sweep < 2; sweep++) smooth(mesh, onBoundary);
  straightenFolds(mesh, segments);
  return { mesh, segments };
}

/** The vertices along a straight edge, in order and with both ends. */
function verticesOn(edge: Edge, segments: Map<number, Segment>): number[] {
  return [...segments]
    .filter(([, { boundary, from }]) => boundary === edge.boundary || samePoint(from, edge.to))
    .sort(([, a], [, b]) => distance(edge.from, a.from) - distance(edge.from, b.from))
    .map(([vertex]) => vertex);
}

/**
 * Graded triangles on any valid shape, curved along its arcs, and if `mixed`, quadrilaterals in its straight arms.
 * @param sizeAt takes the place of the sizes that the shape and `sizing` would give the triangles.
 */
export function triangleMesh(shape: Shape, sizing: Sizing, mixed: boolean, sizeAt?: SizeField): Mesh {
  const { core, arms } = mixed ? cutArms(shape, sizing) : { core: shape, arms: [] };
  const isWall = (name: string): boolean => sizing.isWall(name) && arms.every(({ cut }) => cut.boundary !== name);
  const { mesh, segments } = triangulate(core, { ...sizing, isWall }, sizeAt);
  const names = new Map([...segments].map(([vertex, { boundary }]) => [vertex, boundary]));
  const whole: GrowingMesh = { vertices: mesh.x.flatMap((x, vertex) => [x, mesh.y[vertex]]), quads: [], names };
  for (const arm of arms) sweepArm(arm, verticesOn(arm.cut, segments), whole, sizing);
  return quadraticMesh({
    ...whole,
    triangles: mesh.start,
    boundaryOf: (a) => names.get(a) ?? "wall",
    middleOf(a, b) {
      const segment = segments.get(a);
      return segment?.bulge && samePoint(segment.to, [mesh.x[b], mesh.y[b]]) ? pointAt(segment, 0.5) : undefined;
    },
  });
}
