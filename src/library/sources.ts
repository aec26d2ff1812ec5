// Scripts see bare numbers. The whole project travels with them unseen, for saving, exporting and starting from.
import { isDeepStrictEqual } from "node:util";
import { loadFile, withMeshFile, type Loaded } from "../files/load";
import { newProject, type Project, type RawCase } from "../files/project/project";
import { mapValues, numbersOf, resultAsJson } from "../files/summary";
import { isRecord, valueAtPath } from "../solver/case/paths";
import { InputError } from "../solver/errors";
import type { Result } from "../solver/result";
import type * as Vena from "./vena";

/** Under a symbol it survives `{ ...project }` and stays out of JSON, and as a function it stays out of a log. */
const WHOLE = Symbol("project");

export const carrying = <Shown extends object>(shown: Shown, project: Project): Shown =>
  Object.assign(shown, { [WHOLE]: () => project });

export const carriedBy = (shown: unknown): Project | undefined =>
  (shown as { [WHOLE]?: () => Project } | undefined)?.[WHOLE]?.();

const stateOf = ({ mesh, fields = {} }: Pick<Result, "mesh" | "fields">): Vena.State => ({
  mesh,
  fields: mapValues(fields, ({ values }) => values),
});

/** The run of a project that has one, after the warnings met in reading it. */
export function shownResult(project: Project, warnings: string[]): Vena.Result {
  const { result } = project.run!;
  const frames = (result.series?.frames ?? []).map((frame) => ({
    value: frame.value,
    ...numbersOf(frame),
    ...stateOf({ mesh: frame.mesh ?? (frame.fields && result.mesh), fields: frame.fields }),
  }));
  const summary = resultAsJson({ ...result, warnings: [...warnings, ...result.warnings] });
  return carrying({ ...summary, ...stateOf(result), frames }, project);
}

/** A script may go on to change its own object. */
function copyOf(input: unknown): RawCase {
  if (!isRecord(input)) throw new InputError("A source is a path, a case, or what readProject or run resolved to.");
  if ("quantities" in input) throw new InputError("This copy of a result has lost its project. Pass the original.");
  try {
    return structuredClone(input);
  } catch {
    throw new InputError("A case holds plain data only. Write a function as a formula in text.");
  }
}

const meshChoices = (input: RawCase): unknown[] =>
  ["meshFile", "regions", "unit"].map((name) => valueAtPath(input, ["geometry", name]));

function projectOf(source: Exclude<Vena.Source, string>): Project {
  const whole = carriedBy(source);
  if (!isRecord(source) || !("case" in source)) return whole ?? newProject(copyOf(source));
  const input = copyOf(source.case);
  if (!whole) return newProject(input);
  const isSameMesh = isDeepStrictEqual(meshChoices(input), meshChoices(whole.case));
  return { ...whole, case: input, importedMesh: isSameMesh ? whole.importedMesh : undefined };
}

/** A case that is not in a file looks for its `meshFile` in the working folder. */
export async function load(source: Vena.Source): Promise<Loaded> {
  if (typeof source === "string") return loadFile(source);
  if (source instanceof Promise) throw new InputError("The source is a promise. Put await before it.");
  return withMeshFile({ kind: "case", project: projectOf(source), warnings: [] }, "case.json");
}
