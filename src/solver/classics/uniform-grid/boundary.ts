import { InputError } from "../../errors";
import type { Conditions, VelocityField } from "../../boundaries/condition";
import type { FlowCase } from "../../problem/case";
import { inletVelocity, meanVelocity, type InletSpan } from "../inlet";
import { unsupportedConditions } from "../unsupported";
import type { BoundaryFace, UniformGrid } from "./grid";
import { rectanglesOf } from "./layout";

export function unsupportedOnUniformGrid(input: FlowCase): string | undefined {
  if (!rectanglesOf(input.geometry)) return "its uniform grid covers only a cavity, channel, step or sharp contraction";
  if (input.mesh.kind === "elliptic" || input.mesh.kind === "triangles")
    return `it has its own uniform grid, and mesh.kind asks for "${input.mesh.kind}"`;
  return unsupportedConditions(input);
}

/** A face of the boundary with its condition. The velocity is zero where the condition gives none. */
export interface Face extends BoundaryFace {
  type: string;
  velocity: VelocityField;
}

export interface GridBoundaries {
  faces: Face[];
  inlet?: InletSpan & { velocity: VelocityField };
  /** Whether the lowest and the highest side are lines of symmetry. */
  mirrored: [bottom: boolean, top: boolean];
  outletPressure(t: number): number;
}

export const AT_REST: VelocityField = () => [0, 0];

export function boundariesOf(grid: UniformGrid, conditionOf: Conditions): GridBoundaries {
  const mirrors = grid.boundaries.filter((face) => conditionOf(face.boundary).type === "symmetry");
  const mirrored: GridBoundaries["mirrored"] = [
    mirrors.some((face) => face.dj < 0),
    mirrors.some((face) => face.dj > 0),
  ];
  const entry = grid.boundaries.filter((face) => face.boundary === "inlet");
  const [inflow, outflow] = [conditionOf("inlet"), conditionOf("outlet")];
  let inlet: GridBoundaries["inlet"];
  if (entry.length > 0 && inflow.type === "inflow") {
    const span = { bottom: entry[0].ends[0][1], top: entry[entry.length - 1].ends[1][1], mirrored };
    inlet = { ...span, velocity: inletVelocity(inflow, span) };
  }
  const faces = grid.boundaries.map((face): Face => {
    const condition = conditionOf(face.boundary);
    const moving = (condition.isSolid && !condition.isAtRest && condition.velocity) || AT_REST;
    return { ...face, type: condition.type, velocity: inlet && condition.type === "inflow" ? inlet.velocity : moving };
  });
  return { faces, inlet, mirrored, outletPressure: (t) => outflow.pressure?.(t) ?? 0 };
}

/** The mean velocity of a face. A wall may only slide along itself. */
export function faceVelocity({ velocity, ends, type, di, boundary }: Face, t: number): [normal: number, along: number] {
  const [u, v] = meanVelocity(velocity, ends, t);
  const [normal, along] = di === 0 ? [v, u] : [u, v];
  if (type === "wall" && Math.abs(normal) > 1e-9 * Math.abs(along))
    throw new InputError(
      'crosses the wall, which on a uniform grid may only slide along itself. The method "newton" allows it.',
      `boundaries.${boundary}.velocity`,
    );
  return [normal, along];
}

/** The flow rate through the inlet. */
export const inflowRate = (grid: UniformGrid, { faces }: GridBoundaries, t: number): number =>
  faces.reduce(
    (sum, face) => sum + (face.type === "inflow" ? faceVelocity(face, t)[0] * grid.width("y", face.j) : 0),
    0,
  );

/** The largest speed to expect: on the boundary, or in the developed flow through the narrower end. */
export function peakSpeed(grid: UniformGrid, boundaries: GridBoundaries, t: number): number {
  const heights = [0, grid.cellsX - 1].map((i) => grid.y[grid.ceiling[i]] - grid.y[grid.floor[i]]);
  const developed = (1.5 * Math.abs(inflowRate(grid, boundaries, t))) / Math.min(...heights);
  return boundaries.faces.reduce((most, face) => Math.max(most, Math.hypot(...faceVelocity(face, t))), developed);
}

/** The faces whose velocity is given, each after those over which it prevails at a shared node. */
export function prescribedFaces({ faces }: GridBoundaries): Face[] {
  const rank = ({ type, velocity }: Face): number => (type === "inflow" ? 0 : velocity === AT_REST ? 2 : 1);
  return faces.filter(({ type }) => type === "wall" || type === "inflow").sort((a, b) => rank(a) - rank(b));
}

/** Shifts a pressure at the nodes, in place, so that its mean is the given one over the outlet, or 0 in a cavity. */
export function levelled(
  grid: UniformGrid,
  boundaries: GridBoundaries,
  pressure: Float64Array,
  t: number,
): Float64Array {
  const nodes = boundaries.faces.filter(({ type }) => type === "outflow").flatMap((face) => grid.endNodes(face));
  if (nodes.length === 0) grid.forEachNode((_i, _j, n) => nodes.push(n));
  const shift = boundaries.outletPressure(t) - nodes.reduce((sum, n) => sum + pressure[n], 0) / nodes.length;
  for (let n = 0; n < pressure.length; n++) pressure[n] += shift;
  return pressure;
}
