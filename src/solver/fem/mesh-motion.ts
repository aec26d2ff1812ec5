import { distanceTo, nearestFraction, pointAt } from "../geometry/curve";
import type { Edge, Shape } from "../geometry/shape";
import { distance, minus, samePoint, type Point } from "../geometry/vector";
import type { SparseLuOptions } from "../linalg/sparse-lu";
import { nodePoint, type Mesh } from "../mesh/mesh";
import { nodeSizes } from "../mesh/node-sizes";
import { boundaryEdges } from "./boundary";
import { Constraints } from "./constraints";
import { Discretisation } from "./discretisation";
import type { WeakForm } from "./forms/weak-form";

/** ∇·(k ∇d) = 0 for each part d of the motion. Small cells are stiff, so they are carried along and keep their shape. */
const FORM: WeakForm = {
  unknowns: [{ name: "d", basis: "linear" }],
  known: [{ name: "stiffness", basis: "linear" }],
  axisymmetric: false,
  cell: (scope) => scope.term("stiffness * (d_x * δd_x + d_y * δd_y)"),
};

/** Where a node of the boundary lies on a shape: on which of its edges, and at what fraction of it. */
interface Place {
  edge: number;
  fraction: number;
}

/** The place of each node of the boundary. None if the mesh is not of this shape. */
export function placesOn(mesh: Mesh, shape: Shape): Map<number, Place> | undefined {
  const edges = shape.loops.flat();
  const places = new Map<number, Place>();
  for (const { nodes } of boundaryEdges(mesh)) {
    const length = distance(nodePoint(mesh, nodes[0]), nodePoint(mesh, nodes[1]));
    for (const node of [nodes[0], nodes[2]]) {
      const at = nodePoint(mesh, node);
      const gaps = edges.map((edge) => distanceTo(edge, at));
      const edge = gaps.indexOf(Math.min(...gaps));
      if (!(gaps[edge] < length / 4)) return undefined;
      places.set(node, { edge, fraction: nearestFraction(edges[edge], at) });
    }
  }
  return places;
}

const isSame = (a: Edge, b: Edge): boolean => samePoint(a.from, b.from) && samePoint(a.to, b.to) && a.bulge === b.bulge;

const namesOf = ({ loops }: Shape): string => JSON.stringify(loops.map((loop) => loop.map((edge) => edge.boundary)));

/** Carries a mesh to shapes near its own. Its cells stay the same, so what is solved on it changes smoothly. */
export class MeshMotion {
  private prepared?: { space: Discretisation; places?: Map<number, Place>; isFactored: boolean };

  constructor(
    private readonly mesh: Mesh,
    private readonly shape: Shape,
    private readonly options: SparseLuOptions = {},
  ) {}

  /** Each node of the boundary keeps its fraction of its edge. None if the shape has other edges. Cells may fold. */
  to(shape: Shape): Mesh | undefined {
    const { mesh } = this;
    if (namesOf(shape) !== namesOf(this.shape)) return undefined;
    const [before, after] = [this.shape.loops.flat(), shape.loops.flat()];
    if (before.every((edge, k) => isSame(edge, after[k]))) return mesh;
    const prepared = (this.prepared ??= this.prepare());
    if (!prepared.places) return undefined;
    const moves = [...prepared.places].map(([node, { edge, fraction }]): [number, Point] => [
      node,
      minus(pointAt(after[edge], fraction), pointAt(before[edge], fraction)),
    ]);

    const { space } = prepared;
    const points = mesh.points.slice();
    for (const axis of [0, 1]) {
      if (moves.every(([, move]) => move[axis] === 0)) continue;
      const constraints = new Constraints();
      for (const [node, move] of moves) if (node < mesh.vertexCount) constraints.fix(node, -move[axis]);
      const motion = new Float64Array(space.size);
      const residual = space.assemble(motion, {}, !prepared.isFactored);
      constraints.applyToResidual(residual, motion);
      if (!prepared.isFactored) constraints.applyToMatrix(space.system.matrix);
      prepared.isFactored ||= space.system.factor();
      space.system.solve(residual, motion, { tolerance: 1e-10 });
      const spread = space.extract(motion, "d");
      for (const [node, move] of moves) spread[node] = move[axis];
      spread.forEach((part, node) => (points[2 * node + axis] += part));
    }
    return { ...mesh, points };
  }

  private prepare(): NonNullable<MeshMotion["prepared"]> {
    const space = new Discretisation(this.mesh, FORM, this.options);
    const sizes = nodeSizes(this.mesh);
    space.nodal("stiffness").set(sizes.map((size) => sizes[0] / size));
    return { space, places: placesOn(this.mesh, this.shape), isFactored: false };
  }
}
