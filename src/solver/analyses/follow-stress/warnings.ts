import { probe } from "../../fem/paths";
import { advance, distance, type Point } from "../../geometry/vector";
import { sensitivities } from "../../measures/sensitivity";
import { conditionsIn, type FlowProblem } from "../../problem/problem";
import type { Result } from "../../result";
import { FIELD_NAMES } from "../../solution/field-labels";
import { FlowFields } from "../../solution/fields";
import type { FlowState } from "../../solution/state";
import { discrepancyBeside, shortfallOn } from "../../strands/check";
import { drift } from "../../strands/fit";
import type { Flow } from "../../strands/flow";
import { stationsOf, type Strand } from "../../strands/trace";
import { formatNumber, inText } from "../../units";

/** What is known of a result's strands. */
export interface Findings {
  flow: Flow;
  strands: Strand[];
  /** Those to which its mesh was fitted. */
  fitted: readonly Strand[];
  /** The flow is a solution that no longer changes. */
  isSteady: boolean;
}

/** The greatest |ln(solved / integrated)| of the peak beside a strand that counts as resolved. */
const RESOLVED = 0.14;
/** Where no particle can be followed, a strand this strong must lie within so many of the thinnest cells of the fit. */
const STRONG = 0.5;
const WITHIN_LAYERS = 10;
/**
 * The ratios of a measure to a particle's between which it is trusted. A mesh that smears a peak also smooths the
 * velocity that the particle feels, so the particle shows only part of a shortfall.
 */
const TRUSTED = { from: 0.99, to: 1.02 };

const NUDGE = 1e-3;

const COMPONENTS = ["stressXX", "stressXY", "stressYY", "stressHoop"] as const;
const STRESS_FIELDS = FIELD_NAMES.filter((name) => /stress/i.test(name));

/** To a hundredth of the flow's length, so that a point on an axis is at 0. */
function placeOf({ input, units }: FlowProblem, at: Point): string {
  const step = 10 ** Math.floor(Math.log10(units.length / 100));
  return inText(
    at.map((value) => step * Math.round(value / step) || 0),
    "m",
    input.units,
  );
}

const percent = (part: number): string => `${formatNumber(100 * Math.abs(part), 2)} %`;

function amiss(ratio: number): string {
  if (ratio > 0.5 && ratio < 2) return `${percent(ratio - 1)} too ${ratio < 1 ? "low" : "high"}`;
  return `${formatNumber(Math.max(ratio, 1 / ratio), 2)} times too ${ratio < 1 ? "low" : "high"}`;
}

/** A particle's past can be read from a steady flow, but it knows nothing of a fluid that changes with temperature. */
const isTraceable = ({ input }: FlowProblem, { isSteady }: Findings): boolean => isSteady && !input.thermal?.shift;

function unresolved(problem: FlowProblem, findings: Findings, trace: Float64Array): string | undefined {
  const { flow, strands, fitted } = findings;
  if (!isTraceable(problem, findings)) {
    const astray = strands.find((strand) => strand.strength > STRONG && drift(flow, strand, fitted) > WITHIN_LAYERS);
    return (
      astray && `near ${placeOf(problem, stationsOf(astray, [0.5])[0].at)} it lies outside any layer of thin cells`
    );
  }
  const [worst] = strands
    .map((strand) => discrepancyBeside(flow, strand, problem.fluid.modes, trace))
    .sort((a, b) => Math.abs(Math.log(b.ratio)) - Math.abs(Math.log(a.ratio)));
  if (worst && Math.abs(Math.log(worst.ratio)) > RESOLVED)
    return `near ${placeOf(problem, worst.at)} the stress is about ${amiss(worst.ratio)}`;
  // A badly resolved strand can wreck the flow round its own source, and so no longer be found.
  const isFound = ({ points }: Strand): boolean =>
    strands.some((now) => distance(now.points[0], points[0]) < flow.length);
  const lost = fitted.find((strand) => strand.strength > 2 * STRONG && !isFound(strand));
  return lost && `the one that was expected to start near ${placeOf(problem, lost.points[0])} was not found again`;
}

/** The core of a strong strand from a wall can be off although a particle agrees with it, unless a mirror line holds it. */
function isDelicate(flow: Flow, strand: Strand): boolean {
  const [{ at, across }] = stationsOf(strand, [0.5]);
  const isInside = [-0.01, 0.01].every((part) => probe(flow, advance(at, across, part * strand.stretched[1])));
  return strand.leavesWall && strand.strength > STRONG && isInside;
}

/** Measures that would change if the stress on the strands themselves were that of a particle which travels along them. */
function doubtfulMeasures(
  problem: FlowProblem,
  result: Result,
  { flow, strands }: Findings,
  trace: Float64Array,
): string[] {
  const { u, v, p, ...others } = result.fields ?? {};
  const given = COMPONENTS.filter((name) => name in others);
  const stresses = (factors?: Map<number, number>): Partial<FlowState["fields"]> =>
    Object.fromEntries(
      given.map((name) => [name, others[name].values.map((value, node) => value * (factors?.get(node) ?? 1))]),
    );
  const fields = new FlowFields(problem, {
    mesh: flow.mesh,
    fields: { u: u.values, v: v.values, p: p.values, ...stresses() },
  });
  const corrected = (): Partial<FlowState["fields"]> =>
    stresses(new Map(strands.flatMap((strand) => [...shortfallOn(flow, strand, problem.fluid.modes, trace)])));
  const nudged = (): Partial<FlowState["fields"]> => {
    const cores = strands
      .filter((strand) => isDelicate(flow, strand))
      .map((strand) => shortfallOn(flow, strand, problem.fluid.modes, trace));
    return stresses(new Map(cores.flatMap((core) => [...core.keys()].map((node) => [node, 1 + NUDGE]))));
  };
  const shares = new Map(
    sensitivities(fields, STRESS_FIELDS, nudged).map(([name, ratio]) => [name, Math.abs(ratio - 1) / NUDGE]),
  );
  return sensitivities(fields, STRESS_FIELDS, corrected).flatMap(([name, ratio]) => {
    const isTrusted = !(ratio > 0) || (ratio > TRUSTED.from && ratio < TRUSTED.to);
    if (isTrusted && !((shares.get(name) ?? 0) > 0.5)) return [];
    const verdict =
      isTrusted || ratio > 0.1
        ? `may be ${isTrusted ? "some per cent too low" : amiss(ratio)}. Compare with the fine mesh`
        : "grows as the mesh is refined, perhaps without bound. Measure beside the strand";
    return `The measure "${name}" reads the stress in the core of a strand, which is thinner than the cells. It ${verdict}.`;
  });
}

export function strandWarnings(problem: FlowProblem, result: Result, findings: Findings, isFitted: boolean): string[] {
  const { stressXX, stressYY } = result.fields ?? {};
  if (findings.strands.length + findings.fitted.length === 0 || !stressXX) return [];
  const trace = stressXX.values.map((value, node) => value + stressYY.values[node]);
  const fault = unresolved(problem, findings, trace);
  if (!fault) return isTraceable(problem, findings) ? doubtfulMeasures(problem, result, findings, trace) : [];
  // A mesh that an analysis holds is not fitted again.
  const cannotBeFitted = problem.meshes || conditionsIn(problem).some(({ isFree }) => isFree);
  const remedy =
    isFitted || cannotBeFitted
      ? "Refine there, or compare with the fine mesh."
      : problem.input.method.name === "newton"
        ? "Set mesh.followStress, or refine there."
        : 'The method "newton" fits its mesh to such strands.';
  return [`The mesh does not resolve a strand of polymer stress: ${fault}. ${remedy}`];
}
