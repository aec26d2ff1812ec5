import { InputError } from "../errors";
import { loadStudy, studyNames } from "../studies";
import { CASE_FORMAT, type Case, type Study } from "../study";
import { describeIssue, faultsOf, type Fault } from "./messages";
import { resolveParameters } from "./parameters";
import { isRecord, joinPath, valueAtPath, withValue } from "./paths";

export type { Fault };

export interface ParsedCase {
  study: Study;
  /** The case with its defaults filled in, and a number in place of each formula of its parameters. */
  input: Case;
  /** The case as it was written, but with choices such as "Newtonian" in their proper letter case. */
  raw: Record<string, unknown>;
}

export type Inspection = ParsedCase | { faults: Fault[] };

const FAULTS_SHOWN = 5;
const MAXIMUM_RESPELLINGS = 200;

function headerFault(raw: unknown): Fault | undefined {
  if (!isRecord(raw)) return { path: [], problem: 'A case is an object, such as { "format": 1, "study": "flow" }.' };
  if (typeof raw.format === "number" && raw.format > CASE_FORMAT) {
    const problem = `this case has format ${raw.format}, from a newer Vena. This one reads format ${CASE_FORMAT}.`;
    return { path: ["format"], problem };
  }
  if (raw.format !== CASE_FORMAT) return { path: ["format"], problem: `must be the number ${CASE_FORMAT}.` };
  if (typeof raw.study !== "string")
    return { path: ["study"], problem: `is required. Choose from: ${studyNames.join(", ")}.` };
  return undefined;
}

/** The case with one choice respelt, if a fault is only a matter of letter case. */
function respell(raw: unknown, faults: readonly Fault[]): unknown {
  for (const { path, problem } of faults) {
    const typed = valueAtPath(raw, path);
    const meant = /is not known\. Did you mean "(.*)"\?$/.exec(problem)?.[1];
    if (typeof typed === "string" && typed !== meant && typed.toLowerCase() === meant?.toLowerCase())
      return withValue(raw, path, meant);
  }
  return undefined;
}

/** Parses a case of a study that is already loaded, or lists what is wrong with it. */
export function inspectWith(study: Study, raw: unknown, respellings = MAXIMUM_RESPELLINGS): Inspection {
  const { resolved, faults: ofFormulas } = resolveParameters(study.schema, raw);
  if (ofFormulas.length > 0) return { faults: ofFormulas };
  const parsed = study.schema.safeParse(resolved, { error: describeIssue });
  if (parsed.success) return { study, input: parsed.data, raw: raw as ParsedCase["raw"] };
  const faults = faultsOf(parsed.error.issues);
  const respelt = respellings > 0 && respell(raw, faults);
  return respelt ? inspectWith(study, respelt, respellings - 1) : { faults };
}

/** Parses any case, or lists what is wrong with it, field by field. */
export async function inspectCase(raw: unknown): Promise<Inspection> {
  const fault = headerFault(raw);
  if (fault) return { faults: [fault] };
  const name = (raw as Case).study.toLowerCase();
  try {
    return inspectWith(await loadStudy(name), { ...(raw as Case), study: name });
  } catch (error) {
    if (error instanceof InputError) return { faults: [{ path: ["study"], problem: error.problem }] };
    throw error;
  }
}

export function errorOf([first, ...others]: readonly Fault[]): InputError {
  const more = others.slice(0, FAULTS_SHOWN - 1).map(({ path, problem }) => `\n${joinPath(path)}: ${problem}`);
  return new InputError(first.problem + more.join(""), joinPath(first.path) || undefined);
}

export async function parseCase(raw: unknown): Promise<ParsedCase> {
  const inspection = await inspectCase(raw);
  if ("faults" in inspection) throw errorOf(inspection.faults);
  return inspection;
}
