// The cases that ask what becomes of an unstable flow.
import type { RawCase } from "../../files/project/project";
import { clamp } from "../../solver/geometry/vector";
import type { FlowScales } from "../../solver/problem/scales";
import type { Quantity } from "../../solver/result";
import type { OnsetRange } from "../../solver/analyses/stability";

/** A search for the onset starts at this part of the present value. */
const GENTLE = 0.1;
const AMPLITUDE = 0.05;
const STEPS_PER_PERIOD = 24;
const PERIODS = { least: 8, most: 30 };

const rounded = (value: number): number => Number(value.toPrecision(3));

export const rangeUpTo = (parameter: string, to: number): OnsetRange => ({ parameter, from: rounded(GENTLE * to), to });

/**
 * The number that most likely brought the instability on. With real units that is the flow through the inlet; without,
 * it is the one that stands for Wi or Re.
 * @param numbers the paths of the case's numbers, with their values.
 */
export function likelyOnset(
  numbers: ReadonlyMap<string, number>,
  { reynolds, weissenberg }: Pick<FlowScales, "reynolds" | "weissenberg">,
  hasUnits: boolean,
): OnsetRange | undefined {
  const paths = [...numbers.keys()].filter((path) => numbers.get(path));
  const drive = /^boundaries\..*\.(meanVelocity|flowRate|massFlowRate|pressure|velocity\.\d)$/;
  const fluid = weissenberg > 0.01 * reynolds ? /^fluid\.relaxationTime$/ : /^fluid\.density$/;
  const choices = [
    /^thermal\.expansion$/,
    ...(hasUnits ? [drive, fluid] : [fluid, drive]),
    /^parameters\./,
    /^fluid\./,
  ];
  const [parameter] = choices.flatMap((choice) => paths.filter((path) => choice.test(path)));
  const to = numbers.get(parameter);
  return to ? rangeUpTo(parameter, to) : undefined;
}

/** To the other steady flow, or in time until an oscillation has grown and gone on for some periods. */
export function followingCase(raw: RawCase, { growthRate, frequency }: Record<string, Quantity>): RawCase {
  const { estimateError: _estimate, ...single } = raw;
  if (!frequency.value) return { ...single, stability: { follow: true } };
  const growing = (Math.log(0.5 / AMPLITUDE) / growthRate.value) * frequency.value;
  const periods = clamp(growing + PERIODS.least / 2, PERIODS.least, PERIODS.most);
  const time = { end: rounded(periods / frequency.value), step: rounded(1 / (STEPS_PER_PERIOD * frequency.value)) };
  return { ...single, stability: { follow: true, amplitude: AMPLITUDE }, time };
}
