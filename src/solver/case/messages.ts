import type { z } from "zod";
import { suggest } from "../suggest";
import { isRecord, valueAtPath, type Path } from "./paths";

export interface Fault {
  path: Path;
  problem: string;
}

type Issue = z.core.$ZodIssue;

const TYPE_NAMES: Record<string, string> = {
  number: "a number",
  int: "a whole number",
  string: "text",
  boolean: "true or false",
  array: "a list",
  tuple: "a list",
  object: "an object",
  record: "an object",
};

const show = (value: unknown): string =>
  Array.isArray(value)
    ? "a list"
    : isRecord(value)
      ? "an object"
      : typeof value === "string"
        ? `"${value.slice(0, 60)}"`
        : String(value);

function choiceMessage(given: unknown, choices: readonly unknown[]): string {
  const names = choices.filter((choice) => choice !== undefined).map(String);
  if (given === undefined) return `is required. Choose from: ${names.join(", ")}.`;
  return `${show(given)} is not known. ${suggest(String(given), names)}`;
}

function boundMessage(
  issue: { origin: string; inclusive?: boolean },
  bound: number | bigint,
  isLeast: boolean,
): string {
  const side = isLeast ? "at least" : "at most";
  if (issue.origin === "array") return `must have ${side} ${bound} ${bound === 1 ? "entry" : "entries"}.`;
  if (issue.origin === "string") return `must have ${side} ${bound} ${bound === 1 ? "character" : "characters"}.`;
  return `must be ${issue.inclusive ? side : isLeast ? "greater than" : "less than"} ${bound}.`;
}

/** Zod's error map. It runs while the schema at fault is still at hand, which suggestions need. */
export function describeIssue(issue: z.core.$ZodRawIssue): string | undefined {
  const internals = issue.inst?._zod;
  switch (issue.code) {
    case "invalid_type": {
      const wanted = TYPE_NAMES[issue.expected] ?? issue.expected;
      return issue.input === undefined ? `is required (${wanted}).` : `must be ${wanted}, not ${show(issue.input)}.`;
    }
    case "too_small":
      return boundMessage(issue, issue.minimum, true);
    case "too_big":
      return boundMessage(issue, issue.maximum, false);
    case "invalid_value":
      return choiceMessage(issue.input, issue.values);
    case "unrecognized_keys": {
      const known = Object.keys((internals?.def as Partial<z.core.$ZodObjectDef>).shape ?? {});
      return `unknown field. ${suggest(issue.keys[0], known)}`;
    }
    case "invalid_union": {
      if (typeof issue.discriminator !== "string") return undefined;
      const choices = (internals as z.core.$ZodTypeInternals).propValues?.[issue.discriminator] ?? [];
      return choiceMessage(valueAtPath(issue.input, [issue.discriminator]), [...choices]);
    }
  }
  return undefined;
}

/** How unlike the input a branch of a union is: a wrong type rules it out, and so, nearly, does a wrong tag. */
function mismatch(issues: readonly Issue[]): number {
  const weigh = (issue: Issue): number => {
    if (issue.code === "invalid_type" && issue.path.length === 0) return 1000;
    if (issue.code === "unrecognized_keys") return 3 * issue.keys.length;
    if (issue.code === "invalid_union" && issue.errors.length > 0) return Math.min(...issue.errors.map(mismatch));
    return issue.code === "invalid_union" || issue.code === "invalid_value" ? 2 : issue.path.length > 1 ? 0 : 1;
  };
  return issues.reduce((sum, issue) => sum + weigh(issue), 0);
}

/** One fault for each issue, unknown fields first. Of a union, only the branch that the user meant is reported. */
export function faultsOf(issues: readonly Issue[], prefix: Path = []): Fault[] {
  const unknownFirst = issues.toSorted(
    (a, b) => Number(b.code === "unrecognized_keys") - Number(a.code === "unrecognized_keys"),
  );
  return unknownFirst.flatMap((issue) => {
    const path = [...prefix, ...(issue.path as Path)];
    if (issue.code === "unrecognized_keys") return { path: [...path, issue.keys[0]], problem: issue.message };
    if (issue.code === "invalid_key") return faultsOf(issue.issues, path);
    if (issue.code !== "invalid_union" || issue.errors.length === 0) return { path, problem: issue.message };
    return faultsOf(
      issue.errors.reduce((a, b) => (mismatch(b) < mismatch(a) ? b : a)),
      path,
    );
  });
}
