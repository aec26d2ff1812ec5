import { runCase } from "../src/solver/case/run";
import { isAnswer, type Result } from "../src/solver/result";
import { formatNumber } from "../src/solver/units";
import { awkwardFlow } from "./awkward-flows";
import { checked, markdownTable, type Section } from "./section";

/** A polymer on the fine mesh takes up to minutes, and another fluid seconds, so only some polymers are tried. */
const ELASTIC_SEEDS = [1, 3, 5, 7, 10, 12, 16];
const LAST_SEED = 60;
export const SEEDS = Array.from({ length: LAST_SEED }, (_, k) => k + 1).filter(
  (seed) => ELASTIC_SEEDS.includes(seed) || !awkwardFlow(seed).isElastic,
);
const TOLERANCE = 0.02;
/** A number smaller than this, in units of the flow's own scales, is compared with this instead of with itself. */
const SMALL = 0.05;

interface Difference {
  name: string;
  /** As a part of the number. */
  size: number;
  isWarnedOf: boolean;
}

export interface Catch {
  seed: number;
  title: string;
  /** On the default mesh and on the fine one. */
  statuses: string[];
  /** The greatest first. None if a mesh gave no answer. */
  differences: Difference[];
}

export function compare(seed: number, usual: Result, fine: Result): Catch {
  const isAnswered = isAnswer(usual.status) && isAnswer(fine.status);
  const differences = Object.entries(isAnswered ? usual.quantities : {})
    .filter(([, { numerical }]) => !numerical)
    .map(([name, { value }]) => {
      const finer = fine.quantities[name]?.value ?? 0;
      const isWarnedOf = usual.warnings.some((text) => text.includes("does not resolve") || text.includes(`"${name}"`));
      const amount = Math.abs(value - finer);
      return { name, size: amount / Math.max(Math.abs(finer), SMALL), isWarnedOf };
    });
  differences.sort((a, b) => b.size - a.size);
  return { seed, title: awkwardFlow(seed).title, statuses: [usual.status, fine.status], differences };
}

const named = ({ name, size }: Difference): string => `\`${name}\` ${formatNumber(100 * size, 2)} %`;

function row({ seed, title, statuses, differences }: Catch): (string | number)[] {
  const large = differences.filter(({ size }) => size > TOLERANCE);
  const silent = large
    .filter(({ isWarnedOf }) => !isWarnedOf)
    .map((each) => checked(named(each), false, `Seed ${seed}: ${named(each)}`));
  const warned = large.filter(({ isWarnedOf }) => isWarnedOf).map(named);
  const unanswered = differences.length === 0 ? [checked(statuses.join(", then "), !isAnswer(statuses[0]))] : [];
  return [seed, title, [...warned, ...unanswered].join(", "), silent.join(", ")];
}

export function report(catches: readonly Catch[]): string {
  const all = catches.flatMap(({ differences }) => differences);
  const unanswered = catches.filter(({ differences }) => differences.length === 0).length;
  const count = (isLarge: boolean, isWarnedOf: boolean): number =>
    all.filter((each) => each.size > TOLERANCE === isLarge && each.isWarnedOf === isWarnedOf).length;
  const counts = [false, true].map((isLarge) => [
    isLarge ? "Over 2 %" : "Within 2 %",
    count(isLarge, false),
    count(isLarge, true),
  ]);
  const elastic = catches.filter(({ seed }) => awkwardFlow(seed).isElastic).length;
  const notable = catches.filter(({ differences }) => !(differences[0]?.size <= TOLERANCE));
  return `\`validation/awkward-flows.ts\` draws a shape and a fluid from a seed: junctions, bodies off the centre, uniform and slanted
inlets, no solvent, several modes, runs in time. ${catches.length} such flows, ${elastic} of them with a polymer, are solved on default settings and
again on the fine mesh, which has about three times the cells. In ${unanswered} of them a mesh gave no answer. Every number of a result
is compared: its own quantities, and measures of velocity, force and stress. One below ${SMALL} of the flow's scale is compared with
that. A number counts as warned of if the default result names it, or warns of an unresolved strand.

${markdownTable(["Numbers", "With no warning", "Warned of"], counts)}

These are the flows with a difference over 2 %. One with no warning fails the run. The warnings about inlets, plugs, cores
and numbers that nearly cancel were written after these flows had shown the need, so the count is no blind test of them.

${markdownTable(["Seed", "Flow", "Warned of", "With no warning"], notable.map(row))}`;
}

export const section: Section = {
  title: "Awkward flows against a finer mesh",
  order: 28,
  async write() {
    const catches: Catch[] = [];
    for (const seed of SEEDS) {
      const { input } = awkwardFlow(seed);
      const usual = await runCase(input);
      catches.push(
        compare(seed, usual, await runCase({ ...input, mesh: { resolution: "fine" } }, { previous: usual })),
      );
    }
    return report(catches);
  },
};
