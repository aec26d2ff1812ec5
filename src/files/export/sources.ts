// From a project to what its figures are drawn from. The window shares this, so it needs nothing of Node.
import { defaultFigures, withSaved } from "../../figure/catalogue";
import type { RunSource, Sources } from "../../figure/sources";
import { inspectWith } from "../../solver/case/parse";
import type { Figure } from "../../solver/figures";
import type { Case, Study } from "../../solver/study";
import { unitsOf } from "../../solver/units";
import type { NamedRun, RawCase, Run } from "../project/project";

const parsed = new WeakMap<RawCase, Case | undefined>();

/** The case with its defaults filled in, unless it is not a valid case of this study. */
export function inputOf(study: Study, raw: RawCase): Case | undefined {
  if (!parsed.has(raw)) {
    const inspection = inspectWith(study, { ...raw, study: String(raw.study).toLowerCase() });
    parsed.set(raw, "input" in inspection ? inspection.input : undefined);
  }
  return parsed.get(raw);
}

/** A run, or a case that has yet to be solved. */
export type Subject = Pick<Run, "case"> & Partial<Run>;

/** `displayUnits` are the project's, which apply to its old runs too. */
export function sourcesOf(
  study: Study | undefined,
  subject: Subject,
  namedRuns: readonly NamedRun[] = [],
  displayUnits?: unknown,
): Sources {
  function runSource({ case: raw, result }: Subject, name?: string): RunSource {
    const input = (study && inputOf(study, raw)) ?? { units: raw.units === "si" ? "si" : "none" };
    const shown = unitsOf({ units: input.units, displayUnits: displayUnits ?? raw.displayUnits });
    return {
      name,
      result,
      input: { ...input, written: raw, displayUnits: typeof shown === "object" ? shown : undefined },
    };
  }
  const isSubject = ({ id }: Run): boolean => id === subject.id;
  return {
    ...runSource(subject, namedRuns.find(isSubject)?.name),
    runs: namedRuns.map((run) => runSource(isSubject(run) ? subject : run, run.name)),
  };
}

export function defaultsOf(study: Study, { case: raw, result }: Subject): Figure[] {
  const input = inputOf(study, raw);
  return input ? defaultFigures(study, input, result) : [];
}

/** The study's own figures as the user has changed them, then the user's. */
export const figuresFor = (study: Study, subject: Subject, saved: readonly Figure[] = []): Figure[] =>
  withSaved(defaultsOf(study, subject), saved);
