import { AXIS, conditionsOf } from "../boundaries";
import type { Condition, Conditions, OwnUnits } from "../boundaries/condition";
import type { BoundaryEdge } from "../fem/boundary";
import type { Team } from "../linalg/team";
import type { Mesh } from "../mesh/mesh";
import { constitution, isPolymer, type Constitution } from "../rheology/constitution";
import type { Fluid } from "../rheology/schema";
import type { FlowCase } from "./case";
import { drivesOf, type Drive } from "./drive";
import { neighbourNames } from "./jets";
import { scalesOf, type FlowScales } from "./scales";
import { byBoundary, loopsOf, type Segment } from "./segments";

/** What the rates and forces of a drawing are for: the full turn, a depth across the page, or a unit of depth. */
export interface Span {
  /** Multiplies an integral over the drawing, which round the axis has the full turn already. */
  depth: number;
  isPerDepth: boolean;
  /** As a definition says it. */
  phrase: string;
}

/** A case, with all that follows from it worked out once. Everything after reads this. */
export interface FlowProblem {
  input: FlowCase;
  fluid: Constitution;
  /** The boundary as straight pieces, the outer loop first. Empty for a mesh file that has not been read. */
  loops: Segment[][];
  /** The same by name. */
  boundaries: Map<string, Segment[]>;
  condition: Conditions;
  span: Span;
  drives: Drive[];
  scales: FlowScales;
  units: OwnUnits;
  importedMesh?: Mesh;
  /** Multiplies every cell size. The error estimate and the live preview set it; otherwise it is 1. */
  coarsening: number;
  /** The meshes to solve on in place of the default ones, by their whole coarsening. An analysis that finds a better mesh sets this. */
  meshes?(coarsening: number): Mesh;
  team?: Team;
}

/** Below this Weissenberg number a mode's elasticity is lost in rounding, so it counts as viscous. */
const LEAST_WEISSENBERG = 1e-6;

function withoutFleetingModes({ fluid, time }: FlowCase, { velocity, length }: FlowScales): Fluid {
  if (!isPolymer(fluid)) return fluid;
  const shortest = LEAST_WEISSENBERG * Math.min(length.value / velocity.value, time?.end ?? Infinity);
  const settle = <Mode extends { relaxationTime?: number }>(mode: Mode): Mode =>
    (mode.relaxationTime ?? 0) < shortest ? { ...mode, relaxationTime: 0 } : mode;
  return fluid.modes ? { ...fluid, modes: fluid.modes.map((mode) => settle(mode)) } : settle(fluid);
}

function spanOf({ axisymmetric, depth }: FlowCase): Span {
  if (axisymmetric) return { depth: 1, isPerDepth: false, phrase: "over the full turn" };
  return { depth: depth ?? 1, isPerDepth: !depth, phrase: depth ? "over the whole depth" : "per unit depth" };
}

function ownUnits(scales: FlowScales): OwnUnits {
  const [length, velocity, viscosity] = [scales.length.value, scales.velocity.value, scales.viscosity.value];
  return { length, velocity, viscosity, rate: velocity / length, stress: viscosity * (velocity / length) };
}

/** It needs no mesh, unless the geometry is one. */
export function flowProblem(input: FlowCase, importedMesh?: Mesh, coarsening = 1): FlowProblem {
  const span = spanOf(input);
  const loops = loopsOf(input.geometry, importedMesh);
  const boundaries = byBoundary(loops.flat());
  const meets = neighbourNames(loops, input.axisymmetric);
  const condition = conditionsOf(input.boundaries, { density: input.fluid.density, depth: span.depth }, meets);
  const drives = drivesOf(input, boundaries, condition);
  const scales = scalesOf({ input, boundaries, condition, drives });
  const fluid = constitution(withoutFleetingModes(input, scales));
  const units = ownUnits(scales);
  return { input, fluid, loops, boundaries, condition, span, drives, scales, units, importedMesh, coarsening };
}

export const isOnAxis = ({ input, units }: FlowProblem, heights: readonly number[]): boolean =>
  input.axisymmetric && heights.every((y) => y < 1e-9 * units.length);

/** The condition on an edge of a mesh. */
export function conditionOn(problem: FlowProblem, { points }: Mesh, { boundary, nodes }: BoundaryEdge): Condition {
  const heights = [points[2 * nodes[0] + 1], points[2 * nodes[1] + 1], points[2 * nodes[2] + 1]];
  return isOnAxis(problem, heights) ? AXIS : problem.condition(boundary);
}

/** The conditions that the shape has, one for each name. */
export const conditionsIn = ({ boundaries, condition }: FlowProblem): Condition[] =>
  [...boundaries.keys()].map(condition);
