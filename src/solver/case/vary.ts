import { InputError } from "../errors";
import { suggest } from "../suggest";
import { inText } from "../units";
import { numberLabel } from "./labels";
import { errorOf, inspectWith, type ParsedCase } from "./parse";
import { splitPath, valueAtPath, withValue, type Path } from "./paths";

const DEEPEST_PATH = 10;

/** Why the text is not the path of a number that may be changed, if that can be seen without trying one. */
function pathProblem({ input }: ParsedCase, text: string, path: Path): string | undefined {
  const refusal = `"${text}" is not a number of this case.`;
  const names = Object.keys(input.parameters ?? {});
  if (path.length === 1 && names.includes(text) && !(text in input)) return `${refusal} Write "parameters.${text}".`;
  if (path[0] === "parameters" && !names.includes(String(path[1])))
    return `${refusal} ${suggest(String(path[1]), names) || "It has no parameters."}`;
  const present = valueAtPath(input, path);
  const isForeign = path.some((key) => key in Object.prototype) || ["sweep", "format"].includes(String(path[0]));
  const isOther = typeof present === "object" || typeof present === "boolean";
  return path.length === 0 || path.length > DEEPEST_PATH || isForeign || isOther ? refusal : undefined;
}

/**
 * The case without its sweep and with the numbers at some paths replaced, parsed afresh so that formulas follow.
 * The `path` of an `InputError` says which was at fault: the "parameter" or the "values".
 */
export function withNumbers(parsed: ParsedCase, numbers: Readonly<Record<string, number>>): ParsedCase {
  const { sweep: _sweep, ...single } = parsed.raw;
  const changes = Object.entries(numbers);
  const changed = changes.reduce<unknown>((raw, [text, value]) => {
    const path = splitPath(text);
    const problem = pathProblem(parsed, text, path);
    if (problem) throw new InputError(problem, "parameter");
    return withValue(raw, path, value, parsed.input);
  }, single);

  const inspection = inspectWith(parsed.study, changed);
  if (!("faults" in inspection)) return inspection;
  const { message } = errorOf(inspection.faults);
  if (/unknown field|must be (?!a whole).*, not |is not known/.test(message))
    throw new InputError(
      `"${Object.keys(numbers).join('" or "')}" is not a number of this case. ${message}`,
      "parameter",
    );
  const given = changes.map(
    ([path, value]) => `${path} = ${inText(value, numberLabel(parsed, path).unit, parsed.input.units, 8)}`,
  );
  throw new InputError(`with ${given.join(", ")}, ${message}`, "values");
}
