import { InputError } from "../../errors";
import { evaluatorOf, finiteEvaluatorOf, requireCoverage, type FunctionSource } from "../../numerics/function-field";
import { evenlySpaced, largestMagnitude } from "../../numerics/sequences";
import { brief } from "../../reporting";
import { ACROSS, ALONG, type VortexCase } from "./schema";
import { K, P, PSI, R, U, UNKNOWNS, type Section } from "./section";

/** The boundary may differ from the profiles at the start by this share of their scale. */
const MISMATCH = 0.01;

const UNKNOWN_OF = { radius: R, velocity: U, circulation: K, pressure: P };
type GivenName = keyof typeof UNKNOWN_OF;

/** A function of x that the user imposes on one unknown at the boundary. */
export interface Given {
  path: string;
  unknown: number;
  at(x: number): number;
}

/** Zero when the unknowns of the boundary node are right at this x. */
export type Condition = (node: Float64Array, x: number) => number;

export interface Problem {
  start: Section;
  viscosity: number;
  kind: VortexCase["boundary"]["kind"];
  hasWall: boolean;
  /** The typical size of each unknown. */
  scales: number[];
  given: Given[];
  /** Always four. */
  conditions: Condition[];
  warnings: string[];
}

function givenOf({ boundary, start, end }: VortexCase): Given[] {
  const sources: Partial<Record<GivenName, FunctionSource>> = boundary;
  return (Object.keys(UNKNOWN_OF) as GivenName[]).flatMap((name) => {
    const [source, path] = [sources[name], `boundary.${name}`];
    if (source === undefined) return [];
    requireCoverage(source, start, end, path);
    const closed = name === "radius" ? evenlySpaced(start, end, 500).find(isClosed(source)) : undefined;
    if (closed !== undefined) throw new InputError(`must stay positive, but is not at x = ${brief(closed)}.`, path);
    return { path, unknown: UNKNOWN_OF[name], at: finiteEvaluatorOf(source, ALONG, path) };
  });
}

function isClosed(radius: FunctionSource): (x: number) => boolean {
  const radiusAt = evaluatorOf(radius, ALONG);
  return (x) => radiusAt(x) <= 0;
}

export const totalHead = (node: Float64Array): number => node[P] + (node[U] ** 2 + (node[K] / node[R]) ** 2) / 2;

function conditionsOf(kind: Problem["kind"], given: readonly Given[], start: Float64Array): Condition[] {
  const constant =
    (unknown: number): Condition =>
    (node) =>
      node[unknown] - start[unknown];
  const constantHead: Condition = (node) => totalHead(node) - totalHead(start);
  const imposed =
    ({ unknown, at }: Given): Condition =>
    (node, x) =>
      node[unknown] - at(x);
  if (kind === "open") {
    const byDefault = new Map([R, U, K].map((unknown) => [unknown, constant(unknown)])).set(P, constantHead);
    for (const one of given) byDefault.set(one.unknown, imposed(one));
    return [...byDefault.values()];
  }
  const shape = given.length > 0 ? imposed(given[0]) : constant(R);
  return [constant(PSI), constant(K), kind === "wall" ? constant(U) : constantHead, shape];
}

/** ψ and p follow from u and k by the trapezoidal sums of the discrete equations. */
export function stateOf(radius: number, u: Float64Array, k: Float64Array, boundaryPressure: number): Float64Array {
  const n = u.length - 1;
  const r = evenlySpaced(0, radius, n);
  const pull = k.map((circulation, j) => j && circulation ** 2 / r[j] ** 3);
  const state = new Float64Array(UNKNOWNS * (n + 1));
  for (let j = 0, psi = 0; j <= n; j++) {
    psi += j && (r[1] * (r[j - 1] * u[j - 1] + r[j] * u[j])) / 2;
    state.set([psi, u[j], k[j], boundaryPressure, r[n]], UNKNOWNS * j);
  }
  for (let j = n - 1; j >= 0; j--)
    state[UNKNOWNS * j + P] = state[UNKNOWNS * (j + 1) + P] - (r[1] * (pull[j] + pull[j + 1])) / 2;
  return state;
}

export function problemOf(input: VortexCase, intervals: number): Problem {
  const { start, viscosity, boundary } = input;
  const hasWall = boundary.kind === "wall";
  const given = givenOf(input);
  /** The boundary's own value at the start, if it has one, which must be close to the profile's. */
  const atBoundary = (unknown: number, sampled: number, scale: number): number => {
    const one = given.find((candidate) => candidate.unknown === unknown);
    const value = one?.at(start) ?? sampled;
    if (Math.abs(value - sampled) <= MISMATCH * scale) return value;
    throw new InputError(`is ${brief(value)} at the start, but the first section has ${brief(sampled)}.`, one?.path);
  };
  const [axial, swirl] = (["axialVelocity", "swirlVelocity"] as const).map((name) => {
    requireCoverage(input[name], 0, input.radius, name);
    return finiteEvaluatorOf(input[name], ACROSS, name);
  });

  const radius = atBoundary(R, input.radius, input.radius);
  const r = evenlySpaced(0, radius, intervals);
  const u = r.map((at) => axial(at));
  const k = r.map((at) => at && at * swirl(at));
  const backwards = u.subarray(0, hasWall ? -1 : undefined).findIndex((value) => value <= 0);
  if (backwards >= 0)
    throw new InputError(
      `must be positive, but is ${brief(u[backwards])} at r = ${brief(r[backwards])}.`,
      "axialVelocity",
    );

  const speed = largestMagnitude(u);
  const slips = hasWall && Math.abs(u[intervals]) > MISMATCH * speed;
  const loss = `about ${brief(100 / intervals, 2)} % of the flow rate; more intervals lose less`;
  const warnings = slips ? [`The axial velocity is set to 0 on the wall, which can cost ${loss}.`] : [];
  u[intervals] = hasWall ? 0 : atBoundary(U, u[intervals], speed);
  k[intervals] = hasWall ? 0 : atBoundary(K, k[intervals], speed * radius);
  const state = stateOf(radius, u, k, atBoundary(P, 0, Infinity));
  const scales = [speed * radius ** 2, speed, speed * radius, speed ** 2, radius];
  const conditions = conditionsOf(boundary.kind, given, state.slice(-UNKNOWNS));
  return { start: { x: start, state }, viscosity, kind: boundary.kind, hasWall, scales, given, conditions, warnings };
}
