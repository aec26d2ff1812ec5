import { InputError } from "../solver/errors";
import { suggest } from "../solver/suggest";

type Check = [isValid: (value: unknown) => boolean, expected: string];

export const TEXT: Check = [(value) => typeof value === "string", "text"];
export const NUMBER: Check = [Number.isFinite, "a number"];
export const wholeNumber = (least: number, most: number): Check => [
  (value) => Number.isInteger(value) && Number(value) >= least && Number(value) <= most,
  `a whole number from ${least} to ${most}`,
];

/** Plain JavaScript has no compiler to catch a misspelt option, which would otherwise be ignored. */
export function checkOptions<Options extends object>(options: Options, checks: Record<keyof Options, Check>): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(checks, name))
      throw new InputError(`is not an option. ${suggest(name, Object.keys(checks))}`.trim(), name);
    const [isValid, expected] = checks[name as keyof Options];
    if (value !== undefined && !isValid(value)) throw new InputError(`must be ${expected}.`, name);
  }
}

export function checkPath(path: unknown): void {
  if (typeof path !== "string") throw new InputError("must be the name of a file, as text.", "path");
}
