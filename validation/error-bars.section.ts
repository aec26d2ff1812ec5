import { binghamPipe, brief, pttPipe, type Known } from "./known";
import { BENCHMARKS } from "./newtonian.section";
import { checked, markdownTable, solve, type Section } from "./section";

async function rowsOf({ title, input, values }: Known): Promise<{ cells: (string | number)[]; isCovered: boolean }[]> {
  const { quantities } = await solve({ ...input, estimateError: true });
  return values.map(([name, what, reference, rounding = 0]) => {
    const [extrapolated, bar, order] = ["Extrapolated", "Error", "Order"].map((end) => quantities[name + end]?.value);
    const error = Math.max(Math.abs(extrapolated - reference), Math.abs(quantities[name].value - reference));
    const [label, isCovered] = [`${title}: ${what.toLowerCase()}`, error <= bar + rounding];
    const verdict = checked(isCovered ? "yes" : "no", isCovered, `${label}: the bar misses`);
    return { cells: [label, extrapolated ?? "none", reference, ...[error, bar, order].map(brief), verdict], isCovered };
  });
}

async function table(flows: readonly Known[]): Promise<string> {
  const rows = [];
  for (const known of flows) rows.push(...(await rowsOf(known)));
  const header = ["Quantity", "Extrapolated", "Reference", "True error", "Bar", "Order", "Covered"];
  return `The Newtonian benchmarks, and pipes with exact solutions, with \`estimateError\`. The true error is the larger of those of
the finest value and the extrapolated one. It counts as covered if it is within the bar plus half a unit in the reference's
last digit: ${rows.filter(({ isCovered }) => isCovered).length} of ${rows.length} are. The rules for a yield stress and for polymers were chosen on the first Bingham pipe and
on the PTT pipes, so only the other Bingham pipes test them afresh.

${markdownTable(
  header,
  rows.map(({ cells }) => cells),
)}`;
}

export const section: Section = {
  title: "Error bars",
  order: 26,
  write: () =>
    table([
      ...BENCHMARKS,
      ...[1.25, 1.6, 2.3, 4].map(binghamPipe),
      ...[pttPipe(2, 0.25, 1.25), pttPipe(1, 0.1, 3), pttPipe(3, 0.05, 1), pttPipe(0.5, 0.4, 4)],
    ]),
  quick: () => table([binghamPipe(1.25), pttPipe(2, 0.25, 1.25)]),
};
