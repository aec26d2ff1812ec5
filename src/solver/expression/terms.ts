// The constant terms of a formula, such as the 2 of "(gap + 2)/2", have the unit of the formula itself.
// They are found in its text, so that they can be converted while the rest stays as it was written.
import { namesWithin } from "./names";

export interface Names {
  known: readonly string[];
  /** Whether a name has the unit of the formula. Undefined if nothing says. */
  isAlike(name: string): boolean | undefined;
}

/** Replaces a term that is a constant. It is `alone` unless it is added to something. Undefined leaves it. */
export type Change = (term: string, alone: boolean) => string | undefined;

/** A comma, or a sign that follows a value and is not that of an exponent. */
const SEPARATOR = /,|(?<=[^\s*/^(,+\-<>=?:]\s*)(?<!(?<![\p{L}_])\d\.?[eE])[+-]/uy;
/** What may stand before parentheses whose content has the unit of their value. */
const KEEPS_UNIT = /(^|[^\p{L}\p{N}_\s]|\b(min|max|abs|hypot))\s*$/iu;

/** The text cut at what lies outside all parentheses and passes a test. The cuts are the odd entries. */
function splitOutside(text: string, isCut: (index: number) => boolean): string[] {
  const pieces = [""];
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === ")") depth--;
    if (depth === 0 && isCut(index)) pieces.push(text[index], "");
    else pieces[pieces.length - 1] += text[index];
    if (text[index] === "(") depth++;
  }
  return pieces;
}

const termsOf = (text: string): string[] =>
  splitOutside(text, (index) => ((SEPARATOR.lastIndex = index), SEPARATOR.test(text)));

function mapWithinParentheses(term: string, names: Names, change: Change): string {
  const pieces = splitOutside(term, (index) => "()".includes(term[index]));
  const count = namesWithin(term, names.known).length;
  // The "gap/land" of "1 - gap/land" is a ratio, so a term shows the unit only if it has one name of it.
  const hasUnit = (group: string): boolean => {
    const isAll = namesWithin(group, names.known).length === count;
    const alike = (part: string): string[] =>
      namesWithin(part, names.known).filter((name) => names.isAlike(name) ?? isAll);
    return termsOf(group).some((part) => alike(part).length === 1);
  };
  const isConverted = (k: number): boolean =>
    pieces[k - 1] === "(" && KEEPS_UNIT.test(pieces[k - 2]) && hasUnit(pieces[k]);
  return pieces.map((piece, k) => (isConverted(k) ? mapConstantTerms(piece, names, change) : piece)).join("");
}

export function mapConstantTerms(text: string, names: Names, change: Change): string {
  const pieces = termsOf(text);
  const mapped = pieces.map((piece, k) => {
    const term = piece.trim();
    if (k % 2 === 1 || !term) return piece;
    const alone = [pieces[k - 1], pieces[k + 1]].every((cut = ",") => cut === ",");
    return piece.replace(term, () => change(term, alone) ?? mapWithinParentheses(term, names, change));
  });
  return mapped.join("");
}
