import { addScaled } from "../../fem/newton";
import { scaled } from "../../physics/piece";
import type { FlowProblem } from "../../problem/problem";
import type { Field, Quantity, Result, Table } from "../../result";
import { inText } from "../../units";
import type { CheckedMode, Finding } from "./examine";
import type { Mode } from "./mode";
import { PHASE, verdictTable } from "./verdict";

const GROWTH_RATE = { title: "Growth rate", symbol: "σ", unit: "1/s" };
const FREQUENCY = { title: "Frequency", symbol: "f", unit: "Hz" };
const MODES_LISTED = 40;
const PHASES = 16;
const IN_THE_PLANE = "Disturbances out of the plane were not examined.";

const growthOf = ({ z }: Mode, { units }: FlowProblem): number => z.re * units.rate;
const frequencyOf = ({ z }: Mode, { units }: FlowProblem): number => (z.im * units.rate) / (2 * Math.PI);
const symmetryOf = ({ parity }: Mode): string => (parity.includes(true) ? "antisymmetric" : "symmetric");

/** As in "an antisymmetric mode that oscillates at 2 Hz". */
function phraseFor(mode: Mode, problem: FlowProblem): string {
  const kind = mode.parity.includes(true) ? "an antisymmetric mode" : "a mode";
  const frequency = inText(frequencyOf(mode, problem), "Hz", problem.input.units, 4);
  return `${kind} that ${mode.z.im ? `oscillates at a frequency of ${frequency}` : "does not oscillate"}`;
}

interface Wording {
  summary: string;
  warnings: string[];
}

function wordingOf({ verdict, modes, obstacle }: Finding, problem: FlowProblem, onset?: string): Wording {
  const rate = (own: number): string => inText(own * problem.units.rate, "1/s", problem.input.units, 3);
  const [leader] = modes;
  if (obstacle) {
    const summary = `Whether this flow is stable is not resolved: ${obstacle}. Try a finer mesh.`;
    return { summary, warnings: [summary] };
  }
  if (!leader)
    return { summary: "With neither inertia nor memory, this flow follows its boundaries at once.", warnings: [] };

  const warnings = modes
    .filter(({ standing, otherGrowth = 0 }) => standing === "of the mesh" && otherGrowth > 0)
    .slice(0, 1)
    .map(
      ({ z, otherGrowth = 0 }) =>
        `A mode of the mesh grows at a rate of ${rate(otherGrowth)}, but has ${rate(z.re)} on a finer mesh. A run in time needs the finer one.`,
    );
  const mode = phraseFor(leader, problem);
  if (onset) return { summary: `At ${onset} the flow loses its stability to ${mode}.`, warnings };
  if (verdict === "unstable") {
    const summary = `This flow is unstable, and would not last: ${mode} grows at a rate of ${rate(leader.z.re)}.`;
    return { summary, warnings: [summary, ...warnings] };
  }
  if (leader.standing === "confirmed")
    return {
      summary: `Small disturbances decay. The slowest is ${mode}, at a rate of ${rate(-leader.z.re)}.`,
      warnings,
    };
  const summary = `Small disturbances decay, but the growth rate is not resolved: it is ${rate(leader.z.re)} on one mesh and ${rate(leader.otherGrowth ?? NaN)} on another.`;
  return { summary, warnings: [summary, ...warnings] };
}

function leadingQuantities(leader: Mode, problem: FlowProblem): Record<string, Quantity> {
  return {
    growthRate: {
      ...GROWTH_RATE,
      value: growthOf(leader, problem),
      definition: `The least stable mode grows as exp(σ t). ${IN_THE_PLANE}`,
    },
    frequency: {
      ...FREQUENCY,
      value: frequencyOf(leader, problem),
      definition: "Of the least stable mode, in cycles per unit time; 0 if it does not oscillate.",
    },
  };
}

const eigenvalueTable = (modes: readonly CheckedMode[], problem: FlowProblem): Table => ({
  title: "Least stable modes",
  columns: [
    { name: "growthRate", ...GROWTH_RATE },
    { name: "frequency", ...FREQUENCY },
    { name: "symmetry", title: "Symmetry" },
    { name: "secondMesh", title: "On a second mesh" },
  ],
  rows: modes
    .slice(0, MODES_LISTED)
    .map((mode) => [growthOf(mode, problem), frequencyOf(mode, problem), symmetryOf(mode), mode.standing ?? null]),
});

/** The velocity of the leading mode at a phase in degrees: the real part of x exp(i φ), whose peak is U. */
function modeFields({ modes: [mode], lines }: Finding, { units }: FlowProblem, phase: number): Record<string, Field> {
  const [real, imaginary] = mode?.shape ?? [];
  if (!real) return {};
  const [cos, sin] = [Math.cos, Math.sin].map((part) => units.velocity * part((Math.PI * phase) / 180));
  const level = lines.findIndex(({ normal }) => normal[1] > 0.999);
  const field = (name: string, axis: string, isOdd: boolean): Field => ({
    title: `Mode's velocity along ${axis}`,
    symbol: `${name}′`,
    unit: "m/s",
    values: addScaled(
      new Float64Array(real.fields[name].length),
      scaled(real.fields[name], cos),
      -sin,
      imaginary.fields[name],
    ),
    isOdd: level >= 0 && isOdd,
  });
  return { modeU: field("u", "x", mode.parity[level]), modeV: field("v", "y", !mode.parity[level]) };
}

/**
 * A steady flow's result, with what was found of its stability. One period of a mode that oscillates is its series.
 * @param onset where the result is at the onset, that place in words.
 */
export function withFinding(result: Result, finding: Finding, problem: FlowProblem, onset?: string): Result {
  const { verdict, modes } = finding;
  const { summary, warnings } = wordingOf(finding, problem, onset);
  const stable = {
    value: Number(verdict === "stable" || Boolean(onset)),
    title: "Shown to be stable",
    definition: "1 if small disturbances decay; 0 if one grows, or if that is not resolved.",
    numerical: true,
  };
  const quantities = { ...result.quantities, ...(modes[0] && leadingQuantities(modes[0], problem)), stable };
  const fieldsAt = (phase: number): Record<string, Field> => ({
    ...result.fields,
    ...modeFields(finding, problem, phase),
  });
  const phases =
    modes[0]?.z.im && modes[0].shape ? Array.from({ length: PHASES }, (_, k) => (360 * (k + 1)) / PHASES) : [];
  const frames = phases.map((value) => ({ value, mesh: result.mesh, fields: fieldsAt(value), quantities, tables: {} }));
  return {
    ...result,
    warnings: [...warnings, ...result.warnings],
    quantities,
    tables: {
      stability: verdictTable({ word: onset ? "at the onset" : verdict, summary: `${summary} ${IN_THE_PLANE}` }),
      eigenvalues: eigenvalueTable(modes, problem),
      ...result.tables,
    },
    fields: fieldsAt(0),
    ...(frames.length > 0 && { series: { parameter: PHASE, frames } }),
  };
}
