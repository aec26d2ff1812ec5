export type DecimalMark = "point" | "comma";

/** The longest text that is still taken for a number. */
const MAXIMUM_LENGTH = 60;

const pattern = (decimal: string, group: string): RegExp =>
  new RegExp(
    `^[+-]?(?:(?:[1-9]\\d{0,2}(?:[${group} '’]\\d{3})+|\\d+)(?:[${decimal}]\\d*)?|[${decimal}]\\d+)(?:e[+-]?\\d+)?$`,
  );

/** Most cells are like this, and need no more thought. */
const PLAIN = /^-?\d{1,20}(\.\d{1,20})?([eE][+-]?\d{1,2})?$/;
const FORMS = { point: pattern(".", ","), comma: pattern(",", ".") };

/** One spelling for minus signs, spaces and exponents: Fortran's 1D3 and 1 × 10^3 both become 1e3. */
function respell(text: string): string {
  if (text.length > MAXIMUM_LENGTH) return "";
  if (/^[\d.,e+-]*$/.test(text)) return text;
  return text
    .replace(/10(?=[⁺⁻⁰¹²³⁴-⁹])/, "10^")
    .normalize("NFKC")
    .replace(/[−–]/g, "-")
    .replace(/^'/, "")
    .replace(/ ?[×x*·] ?10\^|[EdD]/, "e");
}

/** NaN unless the text is a number with this decimal mark. The other mark, a space or ' may group thousands. */
export function parseNumber(text: string, mark: DecimalMark): number {
  if (mark === "point" && PLAIN.test(text)) return Number(text);
  const plain = respell(text);
  if (!FORMS[mark].test(plain)) return NaN;
  const value = Number(plain.replace(mark === "point" ? /[, '’]/g : /[. '’]/g, "").replace(",", "."));
  return Number.isFinite(value) ? value : NaN;
}

export const isNumber = (text: string): boolean =>
  !Number.isNaN(parseNumber(text, "point")) || !Number.isNaN(parseNumber(text, "comma"));

/** The decimal marks without which some of the texts would not be numbers. */
export function marksIn(texts: Iterable<string>): DecimalMark[] {
  const marks = new Set<DecimalMark>();
  for (const text of texts) {
    if (PLAIN.test(text) && (marks.has("point") || !text.includes("."))) continue;
    const [point, comma] = [parseNumber(text, "point"), parseNumber(text, "comma")].map(Number.isFinite);
    if (point !== comma) marks.add(point ? "point" : "comma");
  }
  return [...marks];
}
