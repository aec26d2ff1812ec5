// A sweep cut into stretches for separate computers, and joined again.
import { isDeepStrictEqual } from "node:util";
import { parseCase } from "../../solver/case/parse";
import { valueAtPath, withValue } from "../../solver/case/paths";
import { joinSweeps, sweepCases, sweepPart } from "../../solver/case/sweep";
import { InputError } from "../../solver/errors";
import type { Result } from "../../solver/result";
import { newRun, sameProblem, type Part, type Project, type RawCase, type Run } from "./project";

export interface PartFile {
  name: string;
  project: Project;
}

const VALUES = ["sweep", "values"];
const MISSING_SHOWN = 30;

function stretchOf(whole: RawCase, { number, count }: Part): RawCase | undefined {
  const values = valueAtPath(whole, VALUES);
  const stretch = sweepPart(Array.isArray(values) ? values : [], number, count);
  return stretch.length > 0 ? (withValue(whole, VALUES, stretch) as RawCase) : undefined;
}

/** Undefined if the stretch is empty. The whole sweep is checked, so that every job of an array fails alike. */
export async function caseOfPart(whole: RawCase, part: Part): Promise<RawCase | undefined> {
  const parsed = await parseCase(whole);
  if (!parsed.input.sweep) throw new InputError("the case has no sweep to divide.", "--part");
  sweepCases(parsed);
  return stretchOf(whole, part);
}

function partOf({ name, project }: PartFile, first: PartFile): Part {
  const { part, case: input, importedMesh } = project;
  if (!part) throw new InputError("is not a part of a sweep. Parts are made by vena run --part.", name);
  if (!sameProblem(input, first.project.case) || !isDeepStrictEqual(importedMesh, first.project.importedMesh))
    throw new InputError(`is a part of a different case than ${first.name}.`, name);
  const count = first.project.part?.count;
  if (part.count !== count)
    throw new InputError(`is one of ${part.count} parts, but ${first.name} is one of ${count}.`, name);
  return part;
}

function inOrder(files: readonly PartFile[]): PartFile[] {
  const numbered = new Map<number, PartFile>();
  for (const file of files) {
    const { number } = partOf(file, files[0]);
    if (numbered.has(number))
      throw new InputError(`is part ${number}, and so is ${numbered.get(number)!.name}.`, file.name);
    numbered.set(number, file);
  }
  const { count } = files[0].project.part!;
  const numbers = Array.from({ length: count }, (_, index) => index + 1);
  const missing = numbers.filter((number) => !numbered.has(number));
  if (missing.length === 0) return numbers.map((number) => numbered.get(number)!);
  const more = missing.length > MISSING_SHOWN ? ` and ${missing.length - MISSING_SHOWN} more` : "";
  const list = missing.slice(0, MISSING_SHOWN).join(", ") + more;
  throw new InputError(
    missing.length > 1 ? `Parts ${list} of ${count} are missing.` : `Part ${list} of ${count} is missing.`,
  );
}

function resultOf({ name, project: { case: whole, run, part } }: PartFile): Result | [] {
  const expected = stretchOf(whole, part!);
  if (!expected) return [];
  if (run?.result.tables.sweep && sameProblem(run.case, expected)) return run.result;
  throw new InputError(`does not hold all of its values. Run --part ${part!.number}/${part!.count} again.`, name);
}

export function mergeParts(files: readonly PartFile[]): Project & { run: Run } {
  const ordered = inOrder(files);
  const { project, name } = ordered[0];
  const results = ordered.flatMap(resultOf);
  if (results.length === 0) throw new InputError("its case has no sweep.", name);
  return { ...project, part: undefined, run: newRun(project.case, joinSweeps(results)) };
}
