/** Tables laid out as a paper's own, with its entries kept as text so that their digits survive. */
import { agrees, checked, toleranceText, type Tolerance } from "./section";

export const legend = (tolerance: Tolerance): string =>
  `Each cell has Vena's value, and the published one in brackets. Unmarked ones must agree ${
    tolerance === 0 ? "exactly" : `within ${toleranceText(tolerance)}`
  }.`;

/** Ours with one decimal more than the published entry. A dash is no entry, and one with a mark such as † is not checked. */
export function beside(ours: number, published: string, tolerance: Tolerance): string {
  const decimals = /\.(\d+)/.exec(published)?.[1].length;
  const digits = published === "-" ? 4 : decimals === undefined ? 0 : decimals + 1;
  if (published === "-") return ours.toFixed(digits);
  return checked(
    `${ours.toFixed(digits)} (${published})`,
    /[†‡]/.test(published) || agrees(ours, +published, tolerance),
  );
}

/** The cells of a table typed with a line for each row and spaces between its entries. */
export const cellsOf = (text: string): string[][] =>
  text
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/));
