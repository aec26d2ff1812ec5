import { pointAt, sweepOf } from "../../geometry/curve";
import { toleranceOf, type Shape } from "../../geometry/shape";
import { angleBetween, minus } from "../../geometry/vector";
import type { Mesh, Point } from "../mesh";
import { quadraticMesh } from "../quadratic";
import type { Sizing } from "../sizing";
import { triangulatePolygons } from "./constrained";
import { gradedSizes } from "./grading";
import { refine } from "./refinement";
import { segmentsOf, type Segment } from "./segments";
import { openCorners, smooth } from "./smoothing";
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

/** Graded triangles on any valid shape, curved along its arcs. */
export function triangleMesh(shape: Shape, sizing: Sizing): Mesh {
  const { coarsening } = sizing;
  const sizeAt = gradedSizes(shape, sizing);
  const loops = segmentsOf(shape, sizeAt, coarsening);
  const mesh = triangulatePolygons(loops.map((loop) => loop.map((segment) => segment.from)));
  const segments = new Map(loops.flat().entries());
  refine(mesh, segments, (x, y) => coarsening * sizeAt(x, y), toleranceOf(shape) / 8);
  const onBoundary = (vertex: number): boolean => segments.has(vertex);
  smooth(mesh, onBoundary);
  mesh.makeDelaunay();
  openCorners(mesh);
  smooth(mesh, onBoundary);
  straightenFolds(mesh, segments);

  const segmentBetween = (a: number, b: number): Segment | undefined => {
    const segment = segments.get(a);
    return segment?.to[0] === mesh.x[b] && segment.to[1] === mesh.y[b] ? segment : undefined;
  };
  return quadraticMesh({
    vertices: mesh.x.flatMap((x, vertex) => [x, mesh.y[vertex]]),
    triangles: mesh.start,
    boundaryOf: (a) => segments.get(a)?.boundary ?? "wall",
    middleOf(a, b) {
      const segment = segmentBetween(a, b);
      return segment && pointAt(segment, 0.5);
    },
  });
}
