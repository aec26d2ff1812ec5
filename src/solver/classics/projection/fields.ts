import type { StructuredMesh } from "../../mesh/structured";
import type { FlowState } from "../../solution/state";
import { Differences } from "../uniform-grid/differences";
import type { UniformGrid } from "../uniform-grid/grid";
import { levelled, prescribedFaces } from "../uniform-grid/boundary";
import type { StaggeredFlow } from "./staggered-flow";

/**
 * Makes the state at a time on the grid's mesh, whose nodes include the places of u and of v.
 * A field is computed from the flow as it is when first read, so a step pays only for what its measures need.
 */
export function stateMaker(flow: StaggeredFlow, density: number): (t: number) => FlowState {
  const { grid, boundaries } = flow;
  const structured = grid.mesh();
  const { mesh } = structured;
  const differences = new Differences(grid, boundaries.mirrored);
  const [fromU, fromV, fromNodes] = [
    [0, 0.5],
    [0.5, 0],
    [0, 0],
  ].map((offset) => averaging(grid, structured, offset));
  const given = [...new Map(prescribedFaces(boundaries).map(({ boundary, velocity }) => [boundary, velocity]))].map(
    ([boundary, velocity]) => ({
      velocity,
      nodes: new Set(mesh.boundaries.find(({ name }) => name === boundary)?.edges),
    }),
  );
  const withBoundary = (values: Float64Array, component: number, t: number): Float64Array => {
    for (const { velocity, nodes } of given)
      for (const node of nodes) values[node] = velocity(mesh.points[2 * node], mesh.points[2 * node + 1], t)[component];
    return values;
  };

  return (t) => ({
    mesh,
    fields: lazily({
      u: () => withBoundary(fromU(flow.u), 0, t),
      v: () => withBoundary(fromV(flow.v), 1, t),
      p: () => fromNodes(levelled(grid, boundaries, differences.fromCells(flow.p, density), t)),
      streamFunction: () => fromNodes(streamFunction(flow)),
      vorticity: () => fromNodes(vorticity(flow)),
    }),
  });
}

function lazily<Name extends string>(makers: Record<Name, () => Float64Array>): Record<Name, Float64Array> {
  const fields = {} as Record<Name, Float64Array>;
  for (const name in makers) {
    let values: Float64Array | undefined;
    Object.defineProperty(fields, name, { enumerable: true, get: () => (values ??= makers[name]()) });
  }
  return fields;
}

/** For values that lie at an offset from the grid's nodes: the mean of the one, two or four round each of the mesh's. */
function averaging(
  grid: UniformGrid,
  { indices }: StructuredMesh,
  offset: number[],
): (values: Float64Array) => Float64Array {
  const sources = new Int32Array(2 * indices.length);
  for (let at = 0; at < indices.length; at += 2) {
    const [i, j] = [indices[at] - offset[0], indices[at + 1] - offset[1]];
    const [left, right, below, above] = [Math.floor(i), Math.ceil(i), Math.floor(j), Math.ceil(j)];
    sources.set(
      [grid.index(left, below), grid.index(right, below), grid.index(left, above), grid.index(right, above)],
      2 * at,
    );
  }
  return (values) => {
    const means = new Float64Array(sources.length / 4);
    for (let node = 0, k = 0; node < means.length; node++, k += 4)
      means[node] = (values[sources[k]] + values[sources[k + 1]] + values[sources[k + 2]] + values[sources[k + 3]]) / 4;
    return means;
  };
}

function streamFunction({ grid, u }: StaggeredFlow): Float64Array {
  const psi = grid.field();
  for (let i = 0; i <= grid.cellsX; i++)
    for (let [j, top] = grid.span(i), n = grid.index(i, j); j < top; j++, n++)
      psi[n + 1] = psi[n] + u[n] * grid.width("y", j);
  return psi;
}

function vorticity({ grid, u, v }: StaggeredFlow): Float64Array {
  const omega = grid.field();
  grid.forEachNode((i, j, n) => {
    omega[n] = (v[n] - v[n - grid.stride]) / grid.gap("x", i) - (u[n] - u[n - 1]) / grid.gap("y", j);
  });
  return omega;
}
