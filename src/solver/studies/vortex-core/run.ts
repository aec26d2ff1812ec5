import type { Result } from "../../result";
import type { RunContext } from "../../study";
import { brief, failure, marchReporter, quantitiesOf, type Glossary, type Verdict } from "../../reporting";
import { march, retrace, type Ending, type Recorder } from "./march";
import { problemOf } from "./problem";
import { extrapolate, fieldsOf, MarchRecord, STATION_COLUMNS, tablesOf, type Findings } from "./record";
import { stepLimit, type VortexCase } from "./schema";
import { isSubcritical, profileOf } from "./section";

const QUANTITIES = {
  breakdownX: {
    title: "Breakdown point",
    symbol: "x_b",
    unit: "m",
    definition: "Where the flow stagnates or stops being slender, which signals a breakdown nearby.",
  },
  separationX: { title: "Separation point", symbol: "x_s", unit: "m", definition: "Where the wall shear vanishes." },
  axisVelocity: { ...STATION_COLUMNS.axisVelocity, definition: "u on the axis, at the last x reached." },
  peakSwirl: { ...STATION_COLUMNS.peakSwirl, definition: "The largest |v|, at the last x reached." },
  axisPressure: { ...STATION_COLUMNS.axisPressure, definition: "Over the density, on the axis at the last x reached." },
  radius: { ...STATION_COLUMNS.radius, definition: "Of the boundary, at the last x reached." },
  subcritical: {
    title: "Subcritical",
    definition: "1 if long waves can travel upstream on the start profile (Benjamin's criterion), otherwise 0.",
  },
  steps: { title: "Steps", definition: "Accepted steps of the first march.", numerical: true },
  iterations: {
    title: "Iterations",
    definition: "Newton iterations, or Hall's cycles, of the first march.",
    numerical: true,
  },
} satisfies Glossary;

const SUBCRITICAL =
  "The start profile is subcritical: the real flow then depends on conditions downstream, which a march ignores.";
/** Without step control, a relative change in one step beyond this brings a warning. */
const ROUGH_CHANGE = 0.1;
const roughSteps = (change: number): string =>
  `The flow changed by up to ${brief(100 * change, 2)} % in one step. Check the result with stepControl on.`;
const NOT_EXTRAPOLATED = "The results are not extrapolated, because a march ended early.";

function verdictOn(ending: Ending, { intervals }: VortexCase): Verdict {
  switch (ending.is) {
    case "unstarted":
      return failure(
        "not-converged",
        "Not even the shortest first step could be taken from these profiles.",
        "Weaken the swirl, smooth the profiles, or bring the end closer, which allows shorter steps.",
      );
    case "jump":
      return failure(
        "not-converged",
        `The march stopped at x = ${brief(ending.x, 6)}, where ${ending.path} jumps.`,
        "Make it continuous: the equations hold only for slow changes along the axis.",
      );
    case "unsettled":
      return failure(
        "not-converged",
        `Hall's cycles no longer converge at x = ${brief(ending.x, 6)}, as happens in strong swirl and ahead of a breakdown.`,
        'Use the solver "newton", which tells whether the vortex does break down.',
      );
    case "exhausted":
      return failure(
        "not-converged",
        `The march used up its ${stepLimit(intervals)} steps.`,
        "Take a longer step, fewer intervals, smoother boundary values or a nearer end.",
      );
    default:
      return { status: ending.is === "complete" ? "converged" : ending.is, warnings: [] };
  }
}

function recorderFor(record: MarchRecord, { start, end }: VortexCase, context: RunContext): Recorder {
  const report = marchReporter(context, "x");
  return (profile, isStation) => {
    record.add(profile, isStation);
    report(profile.x, (profile.x - start) / (end - start));
  };
}

function refine(input: VortexCase, coarse: MarchRecord, context: RunContext): Findings | undefined {
  context.report({ kind: "stage", text: "Marching on the finer grid" });
  const problem = problemOf(input, 2 * input.intervals);
  const fine = new MarchRecord(problem);
  const arrived = retrace(input, problem, coarse.stops, recorderFor(fine, input, context));
  return arrived ? extrapolate(coarse.findings, fine.findings) : undefined;
}

export function run(input: VortexCase, context: RunContext): Result {
  const problem = problemOf(input, input.intervals);
  const subcritical = isSubcritical(profileOf(problem.start), input.intervals - Number(problem.hasWall));
  const record = new MarchRecord(problem);
  const { ending, iterations, largestChange } = march(input, problem, recorderFor(record, input, context));
  const refined = input.extrapolate && ending.is === "complete" ? refine(input, record, context) : undefined;
  const findings = refined ?? record.findings;

  const warnings = [...problem.warnings];
  if (subcritical) warnings.push(SUBCRITICAL);
  if (largestChange > ROUGH_CHANGE) warnings.push(roughSteps(largestChange));
  if (input.extrapolate && !refined) warnings.push(NOT_EXTRAPOLATED);
  return {
    ...verdictOn(ending, input),
    warnings,
    quantities: quantitiesOf(QUANTITIES, {
      breakdownX: ending.is === "breakdown" ? ending.x : undefined,
      separationX: ending.is === "separated" ? ending.x : undefined,
      ...findings.rows.at(-1),
      subcritical: Number(subcritical),
      steps: findings.rows.length - 1,
      iterations,
    }),
    tables: tablesOf(findings, problem.hasWall),
    ...fieldsOf(findings),
  };
}
