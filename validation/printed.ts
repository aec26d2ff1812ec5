/** Tables laid out as a paper's own, with its entries kept as text so that their digits survive. */

export const LEGEND = "Each cell has Vena's value, and the published one in brackets.";

/** Ours with one decimal more than the published entry, which may end in a mark such as †. A dash is no entry. */
export function beside(ours: number, published: string): string {
  const decimals = /\.(\d+)/.exec(published)?.[1].length;
  const digits = published === "-" ? 4 : decimals === undefined ? 0 : decimals + 1;
  return published === "-" ? ours.toFixed(digits) : `${ours.toFixed(digits)} (${published})`;
}

/** The cells of a table typed with a line for each row and spaces between its entries. */
export const cellsOf = (text: string): string[][] =>
  text
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/));
