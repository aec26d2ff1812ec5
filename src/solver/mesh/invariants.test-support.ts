import { distanceTo, lengthOf } from "../geometry/curve";
import { extentOf, shapeArea, shapeBox, type Shape } from "../geometry/shape";
import { distance, type Point } from "../geometry/vector";
import { EDGE_NODES, nodeCount, QUAD_NODES, type Mesh } from "./mesh";
import { meshQuantities } from "./quality";

/** What is wrong with a mesh of a shape, in words. The tests of every generator expect nothing. */
export function brokenInvariants(mesh: Mesh, shape: Shape, areaTolerance = 2e-5): string[] {
  const broken: string[] = [];
  const { area, invalidCells, cells } = meshQuantities(mesh);
  if (invalidCells.value > 0) broken.push(`${invalidCells.value} cells are invalid`);
  const excess = area.value / shapeArea(shape) - 1;
  if (!(Math.abs(excess) <= areaTolerance)) broken.push(`the area is off by ${excess}`);

  const edgeCount = nodeCount(mesh) - mesh.vertexCount - mesh.quads.length / QUAD_NODES;
  if (mesh.vertexCount - edgeCount + cells.value !== 2 - shape.loops.length) broken.push("Euler's formula fails");

  const point = (node: number): Point => [mesh.points[2 * node], mesh.points[2 * node + 1]];
  const tolerance = 1e-8 * extentOf(shapeBox(shape));
  for (const { name, edges } of mesh.boundaries) {
    const drawn = shape.loops.flat().filter((edge) => edge.boundary === name);
    let [length, strays] = [0, 0];
    for (let at = 0; at < edges.length; at += EDGE_NODES) {
      const [start, end, middle] = [...edges.subarray(at, at + EDGE_NODES)].map(point);
      length += distance(start, middle) + distance(middle, end);
      if (drawn.every((edge) => distanceTo(edge, start) > tolerance)) strays++;
    }
    if (strays > 0) broken.push(`${strays} vertices of ${name} are not on it`);
    const expected = drawn.reduce((sum, edge) => sum + lengthOf(edge), 0);
    if (Math.abs(length / expected - 1) > 0.03) broken.push(`${name} is ${length} long, not ${expected}`);
  }
  return broken;
}
