import { ELEMENTS } from "../../solver/mesh/elements";
import { nodeCount, type Mesh } from "../../solver/mesh/mesh";
import { chainLine } from "../contour/boundary";
import { once } from "../memo";
import type { Polyline } from "../paths/polyline";

/** The cosine of the sharpest turn that a line takes. */
const SHARPEST = 0.3;

/** The sides of cells at each vertex, as linked lists. Side 2e runs one way along edge e, and 2e + 1 the other. */
function sidesOf(mesh: Mesh): { first: Int32Array; next: number[]; end: number[]; middle: number[] } {
  const first = new Int32Array(mesh.vertexCount).fill(-1);
  const [next, end, middle]: number[][] = [[], [], []];
  const seen = new Uint8Array(nodeCount(mesh));
  const link = (from: number, to: number): void => {
    next.push(first[from]);
    first[from] = end.push(to) - 1;
  };
  for (const { shape, linear, quadratic } of ELEMENTS)
    for (let at = 0, cells = mesh[shape]; at < cells.length; at += quadratic.size)
      for (let k = 0; k < linear.size; k++) {
        if (seen[cells[at + linear.size + k]]++) continue;
        middle.push(cells[at + linear.size + k]);
        link(cells[at + k], cells[at + ((k + 1) % linear.size)]);
        link(cells[at + ((k + 1) % linear.size)], cells[at + k]);
      }
  return { first, next, end, middle };
}

/** Every side of every cell once, joined into lines that run as straight as they can, so that few points are needed. */
export const meshLines = once((mesh: Mesh): Polyline[] => {
  const { points } = mesh;
  const { first, next, end, middle } = sidesOf(mesh);
  const used = new Uint8Array(middle.length);
  const offset = (side: number, k: number): number => points[2 * end[side] + k] - points[2 * end[side ^ 1] + k];
  const lengths = Float64Array.from(middle, (_, edge) =>
    Math.sqrt(offset(2 * edge, 0) ** 2 + offset(2 * edge, 1) ** 2),
  );

  function straightOn(side: number): number {
    let best = -1;
    let straightest = SHARPEST;
    for (let other = first[end[side]]; other >= 0; other = next[other]) {
      if (used[other >> 1]) continue;
      const dot = offset(side, 0) * offset(other, 0) + offset(side, 1) * offset(other, 1);
      const cosine = dot / (lengths[side >> 1] * lengths[other >> 1]);
      if (cosine <= straightest) continue;
      best = other;
      straightest = cosine;
    }
    return best;
  }

  function walk(from: number): number[] {
    const sides: number[] = [];
    for (let side = from; side >= 0; side = straightOn(side)) used[sides[sides.push(side) - 1] >> 1] = 1;
    return sides;
  }

  function extend(line: Polyline, side: number): void {
    const [a, b, m] = [end[side ^ 1], end[side], middle[side >> 1]];
    const bow = (k: number): number => Math.abs(points[2 * a + k] + points[2 * b + k] - 2 * points[2 * m + k]);
    if (bow(0) + bow(1) > 2e-3 * lengths[side >> 1]) line.push(...chainLine(mesh, [[a, b, m]], 4).slice(2));
    else line.push(points[2 * b], points[2 * b + 1]);
  }

  const lines: Polyline[] = [];
  for (let edge = 0; edge < middle.length; edge++) {
    if (used[edge]) continue;
    const ahead = walk(2 * edge);
    const behind = walk(2 * edge + 1)
      .slice(1)
      .reverse();
    const sides = behind.map((side) => side ^ 1).concat(ahead);
    const line = [points[2 * end[sides[0] ^ 1]], points[2 * end[sides[0] ^ 1] + 1]];
    for (const side of sides) extend(line, side);
    lines.push(line);
  }
  return lines;
});
