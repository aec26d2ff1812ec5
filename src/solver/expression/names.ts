import type { Syntax } from "./parse";

/** A whole word that is not called as a function, and is not the exponent of a number such as 1e3. */
const NAME = /(?<![\p{L}\p{N}_.])[\p{L}_][\p{L}\p{N}_]*(?![\p{L}\p{N}_]|\s*\()/gu;

/** The known name that a typed one stands for. Letter case matters only where it tells two apart. */
export const spell = (typed: string, known: readonly string[]): string | undefined =>
  known.includes(typed) ? typed : known.find((name) => name.toLowerCase() === typed.toLowerCase());

/** The variables that a formula reads, once for each use. */
export function namesIn(syntax: Syntax): string[] {
  if (syntax.is === "call") return syntax.operands.flatMap(namesIn);
  return syntax.is === "variable" ? [syntax.name] : [];
}

/** The text of a formula with some of its known names replaced, and otherwise as it was written. */
export function replaceNames(
  text: string,
  known: readonly string[],
  replacement: (name: string) => string | undefined,
): string {
  return text.replace(NAME, (typed) => {
    const name = spell(typed, known);
    return (name && replacement(name)) ?? typed;
  });
}

/** The known names in a text, which need not be a valid formula. */
export const namesWithin = (text: string, known: readonly string[]): string[] =>
  (text.match(NAME) ?? []).flatMap((typed) => spell(typed, known) ?? []);
