import type { Triangulation } from "./triangulation";

/** The sine of the smallest angle of the triangle a, b, c. It is negative if they run clockwise. */
function leastSine({ x, y }: Triangulation, a: number, b: number, c: number): number {
  const [ux, uy, vx, vy] = [x[b] - x[a], y[b] - y[a], x[c] - x[a], y[c] - y[a]];
  const [uu, vv, ww] = [ux * ux + uy * uy, vx * vx + vy * vy, (vx - ux) ** 2 + (vy - uy) ** 2];
  return (ux * vy - uy * vx) / Math.sqrt(Math.max(uu * vv, uu * ww, vv * ww));
}

/** Moves each inner vertex to the mean of its neighbours, if that widens the smallest angle round it. */
export function smooth(mesh: Triangulation, onBoundary: (vertex: number) => boolean): void {
  const { x, y } = mesh;
  for (let vertex = 0; vertex < x.length; vertex++) {
    if (onBoundary(vertex)) continue;
    const fan = mesh.fan(vertex);
    const worst = (): number =>
      fan.reduce((least, edge) => Math.min(least, leastSine(mesh, vertex, mesh.end(edge), mesh.apex(edge))), 1);
    const [before, oldX, oldY] = [worst(), x[vertex], y[vertex]];
    x[vertex] = fan.reduce((sum, edge) => sum + x[mesh.end(edge)], 0) / fan.length;
    y[vertex] = fan.reduce((sum, edge) => sum + y[mesh.end(edge)], 0) / fan.length;
    if (worst() <= before) [x[vertex], y[vertex]] = [oldX, oldY];
  }
}
