// Which steps to fit: those that suit the model, or those that the user names.
import { InputError } from "../../solver/errors";
import { ratesOf, type DataKind, type Measurements } from "../../solver/rheology/fit/data";
import { SAME_TEMPERATURE } from "../../solver/rheology/fit/master-curve";
import { mismatch } from "../../solver/rheology/fit/superpose";
import { sameHeadings } from "../table/blocks";
import { quoted } from "../text/limit";
import { unlessRefused } from "./column-values";
import { readPoints, type ReadingOptions } from "./measurements";
import type { Step } from "./steps";
import { isHeld } from "./sweep";

/** A step that can be read as one kind of data. */
interface Candidate {
  step: Step;
  data: Measurements;
  /** The logarithms of its lowest and highest rate. */
  ends: [number, number];
  /** Lower is better. */
  rank: number;
}

const PREPARATION = /pre.?(shear|cisaill|ciza|test)|vorscher|condition|equilib|warm.?up/i;

function candidatesOf(steps: Step[], kind: DataKind, options: ReadingOptions): Candidate[] {
  return steps.flatMap((step): Candidate[] => {
    const reading = unlessRefused(() => readPoints(step.table, kind, options));
    // An amplitude sweep may list the amplitudes of its rate and stress, which make no flow curve.
    if (!reading?.rows.length || (step.kind !== kind && !step.isSweep)) return [];
    const { data, guessed } = reading;
    const logs = Float64Array.from(ratesOf(data), Math.log).sort();
    const flaws = [
      step.kind !== kind && !guessed,
      !step.isSweep,
      logs.length < 4,
      guessed,
      PREPARATION.test(step.name),
    ];
    return [
      {
        step,
        data,
        ends: [logs[0], logs[logs.length - 1]],
        rank: flaws.reduce((sum, flaw) => 2 * sum + Number(flaw), 0),
      },
    ];
  });
}

export const atOneTemperature = (a: Step, b: Step): boolean =>
  !(Math.abs((a.temperature?.kelvin ?? NaN) - (b.temperature?.kelvin ?? NaN)) >= SAME_TEMPERATURE);

/** The first of the soundest, unless another spans clearly more rates. */
function bestOf(candidates: Candidate[]): Candidate | undefined {
  const least = Math.min(...candidates.map(({ rank }) => rank));
  const sound = candidates.filter(({ rank }) => rank === least);
  const width = ({ ends }: Candidate): number => ends[1] - ends[0];
  const widest = Math.max(...sound.map(width));
  return sound.find((each) => width(each) >= 0.75 * widest);
}

/** The best step, with those that repeat its curve and the neighbours that carry it on to other rates. */
function withCompanions(best: Candidate, candidates: Candidate[]): Step[] {
  const alike = candidates.filter(
    ({ step }) =>
      step.table.name === best.step.table.name &&
      step.isSweep === best.step.isSweep &&
      PREPARATION.test(step.name) === PREPARATION.test(best.step.name) &&
      atOneTemperature(step, best.step) &&
      sameHeadings(step.table.columns, best.step.table.columns),
  );
  // Where no step is a sweep, those at one rate each may make up a curve between them.
  if (isHeld(best.data)) return alike.map(({ step }) => step);
  const chosen = new Set([best]);
  for (const direction of [-1, 1]) {
    let [low, high] = best.ends;
    for (let at = alike.indexOf(best) + direction; alike[at]; at += direction) {
      const { step, data, ends } = alike[at];
      const before = alike[at - direction];
      const follows = chosen.has(before) && step.number === before.step.number + direction;
      const { bias, scatter } = mismatch(best.data, data);
      const goesOn = follows && (ends[0] > high - 0.03 || ends[1] < low + 0.03) && !(scatter > 0.2);
      if (!goesOn && !(Math.abs(bias) < 0.02 && scatter < 0.06)) continue;
      chosen.add(alike[at]);
      [low, high] = [Math.min(low, ends[0]), Math.max(high, ends[1])];
    }
  }
  return alike.filter((each) => chosen.has(each)).map(({ step }) => step);
}

/** The steps that make the best curve of one kind: at one temperature, or at each. None if no step has such data. */
export function suitableSteps(
  steps: Step[],
  kind: DataKind,
  options: ReadingOptions,
  atEachTemperature = false,
): Step[] {
  const all = candidatesOf(steps, kind, options);
  const first = bestOf(all);
  if (!first) return [];
  if (!atEachTemperature) return withCompanions(first, all);
  const chosen: Step[] = [];
  let left = all.filter(({ rank, step }) => rank === first.rank && step.temperature);
  for (let best = bestOf(left); best; best = bestOf(left)) {
    const { step: taken } = best;
    chosen.push(...withCompanions(best, left));
    left = left.filter(({ step }) => !atOneTemperature(step, taken));
  }
  return chosen.length > 0 ? chosen.sort((a, b) => a.number - b.number) : withCompanions(first, all);
}

export const inList = (steps: Step[]): string =>
  steps
    .slice(0, 6)
    .map(({ number, name }) => `${number} ${quoted(name)}`)
    .join(", ") + (steps.length > 6 ? ` and ${steps.length - 6} more` : "");

/** "2", "1,3" or "4-7". Undefined if the text is not such a list, or goes past the last step. */
function numbered(steps: Step[], text: string): Step[] | undefined {
  const spans = text.split(",").map((item) => /^\s*(\d+)\s*(?:-\s*(\d+)\s*)?$/.exec(item));
  const ends = spans.map((span) => [Number(span?.[1]), Number(span?.[2] ?? span?.[1])]);
  if (!ends.every(([from, to]) => from >= 1 && from <= to && to <= steps.length)) return undefined;
  return steps.filter(({ number }) => ends.some(([from, to]) => from <= number && number <= to));
}

/** Steps by their numbers; or those with a name, a sheet or a part of a name, among which `narrow` chooses. */
export function namedSteps(steps: Step[], text: string, narrow: (several: Step[]) => Step[]): Step[] {
  const byNumber = numbered(steps, text);
  if (byNumber) return byNumber;
  const plain = (name = ""): string => name.normalize("NFKC").toLowerCase().replace(/\s+/g, "");
  const wanted = plain(text);
  const tests = [
    ({ name, table }: Step) => [name, table.sheet, ...name.split(", ")].some((part) => plain(part) === wanted),
    ({ name }: Step) => /\p{L}/u.test(wanted) && plain(name).includes(wanted),
  ];
  const found = wanted ? tests.map((test) => steps.filter(test)).find((matches) => matches.length > 0) : undefined;
  if (!found) throw new InputError(`there is no step ${quoted(text)}. The steps are ${inList(steps)}.`, "step");
  return found.length > 1 ? narrow(found) : found;
}
