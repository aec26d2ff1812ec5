import type { FieldFigure } from "../../solver/figures";
import type { Mesh } from "../../solver/mesh/mesh";
import type { Result } from "../../solver/result";
import { boundaryKind, type FigureCase } from "../sources";
import { bodiesOf } from "./focus";
import { boxOfMesh, Half } from "./half";

/** Whether the lowest edge of the domain is a mirror line, and nothing else. */
function standsOnMirror(input: FigureCase, mesh: Mesh): boolean {
  const { bottom, top } = boxOfMesh(mesh);
  const isLowest = (node: number): boolean => mesh.points[2 * node + 1] - bottom < 1e-9 * (top - bottom);
  const lowest = mesh.boundaries.filter(({ edges }) =>
    edges.some((node, k) => k % 3 === 0 && isLowest(node) && isLowest(edges[k + 1]) && isLowest(edges[k + 2])),
  );
  return lowest.length > 0 && lowest.every(({ name }) => boundaryKind(input, name) === "symmetry");
}

/** The settings with which a new picture of a field starts. */
export function usualLook(input: FigureCase, { mesh, fields }: Result): Partial<FieldFigure> {
  const general = { fitLevels: true, legibleLines: true };
  if (!input.geometry || !mesh) return general;
  // Half of a planar channel is read as it is, but a round flow or a body is known by its whole section.
  const isWhole = input.axisymmetric || bodiesOf(new Half(input, mesh)).length > 0;
  return {
    ...general,
    chainLines: true,
    frameBodies: true,
    stretch: "automatic",
    ...(isWhole && standsOnMirror(input, mesh) && { mirror: true }),
    ...(fields?.yieldRatio && { yieldSurface: true }),
  };
}
