import { InputError } from "../../errors";
import { formatNumber } from "../../units";
import { logShiftFactor, SHIFT_MODELS, type Shift, type ShiftName } from "../shift";
import { pooled, reduced, type Measurements } from "./data";
import { solve, type Unknown } from "./least-squares";
import { bestShift } from "./superpose";

export const ZERO_CELSIUS = 273.15;
/** Sweeps that are this close, in kelvin, are at one temperature. */
export const SAME_TEMPERATURE = 1;

/** The nearest tenth of a degree Celsius, in kelvin. */
export const toTenths = (kelvin: number): number =>
  Number((ZERO_CELSIUS + Math.round(10 * (kelvin - ZERO_CELSIUS)) / 10).toFixed(2));
export const inCelsius = (kelvin: number): string => `${formatNumber(toTenths(kelvin) - ZERO_CELSIUS)} °C`;

export interface Sweep {
  /** In kelvin. */
  temperature: number;
  data: Measurements;
}

export interface MasterCurve {
  referenceTemperature: number;
  shift: Shift;
  /** Each sweep, moved to the reference temperature by the shift. */
  data: Measurements[];
  /** The factor that superposes the sweeps at each temperature, and the one that the shift gives. */
  factors: { temperature: number; measured: number; fitted: number }[];
  warnings: string[];
}

/** The sweeps of one kind, pooled at each temperature, from cold to hot. */
function byTemperature(sweeps: Sweep[]): Sweep[] {
  const groups: Sweep[][] = [];
  for (const sweep of sweeps.toSorted((a, b) => a.temperature - b.temperature)) {
    const group = groups.at(-1);
    if (group && sweep.temperature - group[0].temperature < SAME_TEMPERATURE) group.push(sweep);
    else groups.push([sweep]);
  }
  return groups.map((group) => ({
    temperature: group.reduce((sum, { temperature }) => sum + temperature, 0) / group.length,
    data: Object.values(pooled(group.map(({ data }) => data)))[0],
  }));
}

/** A sweep's shift factor over that of the sweep of its kind that is nearest to the reference. */
interface Link {
  temperature: number;
  anchor: number;
  ratio: number;
}

/** Each sweep is laid on its colder neighbour, with which it shares the most. */
function linksOf(series: Sweep[], reference: number, warnings: string[]): Link[] {
  const logs = [0];
  series.slice(1).forEach((sweep, k) => {
    const { logFactor, scatter } = bestShift(series[k].data, sweep.data);
    const pair = `The sweeps at ${inCelsius(series[k].temperature)} and ${inCelsius(sweep.temperature)}`;
    if (!(scatter < 0.7)) throw new InputError(`${pair} cannot be laid on each other by a shift of their rates.`);
    if (scatter > 0.1)
      warnings.push(`${pair} differ in shape by ${Math.round(100 * scatter)} %, so no shift suits them well.`);
    logs.push(logs[k] + logFactor);
  });
  const distances = series.map(({ temperature }) => Math.abs(temperature - reference));
  const nearest = distances.indexOf(Math.min(...distances));
  const anchor = series[nearest].temperature;
  return series.map(({ temperature }, k) => ({ temperature, anchor, ratio: Math.exp(logs[k] - logs[nearest]) }));
}

/** `depth` is how far the coldest sweep lies below the reference, and `slope` the mean of −d ln a / dT. */
const UNKNOWNS: Record<ShiftName, (depth: number, slope: number) => Unknown[]> = {
  arrhenius: (_, slope) => [{ start: 1e6 * slope, low: 0, high: Infinity }],
  wlf: (depth, slope) => [
    { start: ((depth + 100) * slope) / Math.LN10, low: 1e-6, high: 1e4 },
    { start: depth + 100, low: depth + 1, high: 1e4 },
  ],
  exponential: (_, slope) => [{ start: slope, low: 0, high: Infinity }],
};

function fitShift(model: ShiftName, links: Link[], reference: number): { shift: Shift; error: number } {
  const moved = links.filter(({ temperature, anchor }) => temperature !== anchor);
  const slopes = moved.map(({ temperature, anchor, ratio }) => Math.abs(Math.log(ratio) / (temperature - anchor)));
  const slope = Math.max(1e-4, slopes.reduce((sum, each) => sum + each) / slopes.length);
  const depth = Math.max(0, ...links.map(({ temperature }) => reference - temperature));
  const names = Object.keys(SHIFT_MODELS[model].parameters);
  if (new Set(links.map(({ temperature }) => Math.round(temperature))).size <= names.length)
    throw new InputError(`The ${SHIFT_MODELS[model].title} shift needs sweeps at ${names.length + 1} temperatures.`);
  const shiftWith = (values: number[]): Shift =>
    ({ model, ...Object.fromEntries(names.map((name, k) => [name, values[k]])) }) as Shift;
  const { values, relativeError } = solve({
    unknowns: UNKNOWNS[model](depth, slope),
    measured: moved.map(({ ratio }) => ratio),
    predict(trial) {
      const logFactor = logShiftFactor(shiftWith(trial), reference);
      return moved.map(({ temperature, anchor }) => Math.exp(logFactor(temperature) - logFactor(anchor)));
    },
  });
  return { shift: shiftWith(values.map((value) => Number(value.toPrecision(6)))), error: relativeError };
}

/** Arrhenius's shift has one constant, so it is kept unless it misses and WLF does clearly better. */
function simplestShift(links: Link[], reference: number): ReturnType<typeof fitShift> {
  const arrhenius = fitShift("arrhenius", links, reference);
  if (arrhenius.error < 0.02 || new Set(links.map(({ temperature }) => Math.round(temperature))).size < 3)
    return arrhenius;
  const wlf = fitShift("wlf", links, reference);
  return wlf.error < arrhenius.error / 2 ? wlf : arrhenius;
}

/** Time–temperature superposition. Like the shift of a flow, it moves rates and leaves stresses as they are. */
export function masterCurve(sweeps: Sweep[], referenceTemperature: number, model?: ShiftName): MasterCurve {
  const warnings: string[] = [];
  const links = (["oscillation", "flow-curve"] as const)
    .map((kind) => byTemperature(sweeps.filter(({ data }) => data.kind === kind)))
    .flatMap((series) => (series.length > 1 ? linksOf(series, referenceTemperature, warnings) : []));
  if (links.length === 0) throw new InputError("A master curve needs sweeps of one kind at two temperatures or more.");

  const { shift, error } = model
    ? fitShift(model, links, referenceTemperature)
    : simplestShift(links, referenceTemperature);
  if (!(error < 0.1))
    warnings.push(
      `The ${SHIFT_MODELS[shift.model].title} shift misses the measured factors by ${Math.round(100 * error)} %.`,
    );
  const sides = links.map(({ temperature }) => temperature - referenceTemperature);
  if (Math.min(...sides) > SAME_TEMPERATURE || Math.max(...sides) < -SAME_TEMPERATURE)
    warnings.push(`The reference, ${inCelsius(referenceTemperature)}, lies outside the measured temperatures.`);

  const logFactor = logShiftFactor(shift, referenceTemperature);
  const factor = (temperature: number): number => Math.exp(logFactor(temperature));
  return {
    referenceTemperature,
    shift,
    data: sweeps.map(({ temperature, data }) => reduced(data, factor(temperature))),
    factors: links.map(({ temperature, anchor, ratio }) => ({
      temperature,
      measured: ratio * factor(anchor),
      fitted: factor(temperature),
    })),
    warnings,
  };
}
