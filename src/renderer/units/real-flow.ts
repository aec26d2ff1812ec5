// From a flow without units to a real one of the same shape.
import type { RawCase } from "../../files/project/project";
import type { ParsedCase } from "../../solver/case/parse";
import { boundingBox } from "../../solver/geometry/box";
import type { FlowProblem } from "../../solver/problem/problem";
import { numbersOf, viscosityAt } from "../../solver/problem/scales";
import { constitution, meanRelaxationTime } from "../../solver/rheology/constitution";
import type { Fluid } from "../../solver/rheology/schema";
import { rescaled } from "./rescale";

/** All are SI. */
export interface RealSize {
  /** Of one unit of the drawing. */
  unit: number;
  /** The flow's velocity scale. */
  speed: number;
  /** Of a planar flow with an inlet. */
  depth?: number;
}

/** A shear rate U/L, in 1/s, that is usual in dies and small channels, and the most that is proposed. */
const USUAL_RATE = 10;
const HIGHEST_RATE = 100;
/** Elasticity shows at this Weissenberg number, and every model converges. */
const MILD_WEISSENBERG = 0.5;
/** Below this Reynolds number a flow is steady in any shape. */
const MILD_REYNOLDS = 10;
/** A slit flows as a planar one when it is this many times as deep as it is high. */
const DEPTH_PER_HEIGHT = 10;

const rounded = (value: number): number => Number(value.toPrecision(2));

export const hasInflow = ({ drives }: FlowProblem): boolean => drives.some(({ entering }) => entering > 0);

/** The drawing's width and height, in its own units. */
export function extentOf({ loops }: FlowProblem): [number, number] {
  const { left, right, bottom, top } = boundingBox(loops.flat().flatMap(({ from }) => from));
  return [right - left, top - bottom];
}

/** The rate that a speed of one carries through the inlet as drawn. */
export const sectionOf = ({ input, scales }: FlowProblem, { unit, depth = 1 }: Omit<RealSize, "speed">): number =>
  scales.area * unit * (input.axisymmetric ? unit : depth);

/** A speed for this fluid in a passage of this size. It keeps the Wi of an earlier flow, and is no less laminar. */
export function proposedSpeed(fluid: Fluid, length: number, earlier = { reynolds: 0, weissenberg: 0 }): number {
  const real = constitution(fluid);
  const time = meanRelaxationTime(real);
  const rate = time > 0 ? Math.min((earlier.weissenberg || MILD_WEISSENBERG) / time, HIGHEST_RATE) : USUAL_RATE;
  const { reynolds } = numbersOf(real, rate * length, length);
  const slowing = Math.min(1, Math.max(earlier.reynolds, MILD_REYNOLDS) / reynolds);
  return rounded(slowing * rate * length);
}

export function proposedDepth(problem: FlowProblem, unit: number): number | undefined {
  const { axisymmetric, depth } = problem.input;
  if (axisymmetric || !(depth || hasInflow(problem))) return undefined;
  return depth ? depth * unit : rounded(DEPTH_PER_HEIGHT * Math.min(...extentOf(problem)) * unit);
}

/** The case at that size and speed, in SI. Its fluid's numbers are read as SI, unless a real fluid takes its place. */
export function realCase(parsed: ParsedCase, problem: FlowProblem, size: RealSize, adopted?: Fluid): RawCase {
  const { input, scales, span } = problem;
  const { unit, depth } = size;
  const fluid = adopted ?? input.fluid;
  const speed = size.speed / scales.velocity.value;
  const rate = (speed * sectionOf(problem, size)) / (scales.area * span.depth);
  const viscosity =
    viscosityAt(constitution(fluid), size.speed / (scales.length.value * unit)) / scales.viscosity.value;
  const factors = {
    m: unit,
    "m/s": speed,
    s: unit / speed,
    "m³/s": rate,
    "kg/s": (rate * fluid.density) / (input.fluid.density || 1),
    Pa: (viscosity * speed) / unit,
  };
  const scaled = rescaled(parsed, factors);
  const sweepsOldFluid = adopted && input.sweep?.parameter.startsWith("fluid");
  const { sweep: _sweep, ...single } = scaled;
  return { ...(sweepsOldFluid ? single : scaled), units: "si", ...(depth && { depth }), ...(adopted && { fluid }) };
}
