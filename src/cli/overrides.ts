// vena run --set PATH=VALUE
import type { RawCase } from "../files/project/project";
import { numberLabel } from "../solver/case/labels";
import { inspectCase } from "../solver/case/parse";
import { isRecord, joinPath, splitPath, valueAtPath, withValue } from "../solver/case/paths";
import { InputError } from "../solver/errors";
import { suggest } from "../solver/suggest";
import { statedValue } from "../solver/units";

/** JSON where it is that, a number with a unit of the field's kind, or else a word or a formula. */
function valueOf(text: string, unit?: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return (unit === undefined ? undefined : statedValue(text, unit)) ?? text;
  }
}

async function withOverride(raw: RawCase, assignment: string): Promise<RawCase> {
  const refuse = (problem: string): never => {
    throw new InputError(problem, "--set");
  };
  const [, name, text] =
    /^\s*([^=\s][^=]*?)\s*=\s*(\S.*)$/s.exec(assignment) ??
    refuse(`cannot read "${assignment}". Write it as parameters.gap=0.001.`);
  const names = Object.keys(isRecord(raw.parameters) ? raw.parameters : {});
  const inspection = await inspectCase(raw);
  const defaults = "input" in inspection ? inspection.input : undefined;
  const path = names.includes(name) && !(name in (defaults ?? raw)) ? ["parameters", name] : splitPath(name);

  if (path.length === 0 || path.some((key) => key in Object.prototype)) refuse(`"${name}" is not a field of a case.`);
  if (path[0] === "parameters" && path.length > 1 && !names.includes(String(path[1])))
    refuse(`the case has no parameter "${path[1]}". ${suggest(String(path[1]), names)}`.trim());
  if (joinPath(splitPath(String(valueAtPath(raw, ["sweep", "parameter"])))) === joinPath(path))
    refuse(`the case sweeps ${joinPath(path)}, so a value of its own would have no effect. Set sweep.values instead.`);
  const unit =
    "input" in inspection && inspection.input.units === "si" ? numberLabel(inspection, path.join(".")).unit : undefined;
  return withValue(raw, path, valueOf(text, unit), defaults) as RawCase;
}

/** The case with each `PATH=VALUE` applied in turn. */
export async function withOverrides(raw: RawCase, assignments: readonly string[]): Promise<RawCase> {
  for (const assignment of assignments) raw = await withOverride(raw, assignment);
  return raw;
}
