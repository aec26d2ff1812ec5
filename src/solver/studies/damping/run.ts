import { evenlySpaced } from "../../numerics/sequences";
import type { Label, Result, Table } from "../../result";
import { brief, quantitiesOf, tableOfColumns, tableOfRecords, type Glossary } from "../../reporting";
import { dampedSignal, filterGain, survival, upwindGain, type Gain } from "./gains";
import type { DampingCase } from "./schema";

/** The signal is drawn this many widths to each side. */
const REACH = 4;
const ROUNDING = 1 + 1e-12;

const QUANTITIES = {
  upwindPeak: { title: "Peak after upwinding", definition: "The share of the peak that one upwind step leaves." },
  largestGain: { title: "Largest gain", definition: "Of an upwind step, over all waves. Above 1, a wave grows." },
  bandEdge: {
    title: "Edge of the band",
    symbol: "π/w",
    unit: "rad",
    definition: "The peak holds all waves up to this angle per cell, equally, and none beyond.",
  },
} satisfies Glossary;

const FILTER_COLUMNS = { order: { title: "Order", symbol: "n" }, peak: { title: "Share of the peak left" } };

interface Scheme {
  name: string;
  title: string;
  gain: Gain;
}

/** A table with a column for each scheme. */
function tableAlong(
  title: string,
  [name, label]: [string, Label],
  places: Float64Array,
  schemes: Scheme[],
  valueOf: (gain: Gain, at: number) => number,
): Table {
  const labels = Object.fromEntries(schemes.map((scheme) => [scheme.name, { title: scheme.title }]));
  const values = Object.fromEntries(schemes.map((one) => [one.name, places.map((at) => valueOf(one.gain, at))]));
  return tableOfColumns(title, { [name]: label, ...labels }, { [name]: places, ...values });
}

function growthWarning(input: DampingCase, largest: number): string {
  const remedy =
    survival(input) > ROUNDING
      ? "Stretching outruns relaxation, since 2 De u_x exceeds 1, so the stress itself grows."
      : "The step is unstable: lower the Courant number or the time step.";
  return `The gain of upwinding exceeds 1, and reaches ${brief(largest, 6)}. ${remedy}`;
}

export function run(input: DampingCase): Result {
  const { width } = input;
  const upwind = upwindGain(input);
  const orders = [...new Set(input.filterOrders)];
  const schemes = [
    { name: "upwind", title: "Upwind", gain: upwind },
    ...orders.map((order) => ({ name: `filter${order}`, title: `Filter of order ${order}`, gain: filterGain(order) })),
  ];
  // |G|² is linear in cos β, so it is largest at one end.
  const largestGain = Math.max(upwind(0), upwind(Math.PI));
  const peaks = orders.map((order) => ({ order, peak: dampedSignal(filterGain(order), width, 0) }));
  return {
    status: "converged",
    warnings: largestGain > ROUNDING ? [growthWarning(input, largestGain)] : [],
    quantities: quantitiesOf(QUANTITIES, {
      upwindPeak: dampedSignal(upwind, width, 0),
      largestGain,
      bandEdge: Math.PI / width,
    }),
    tables: {
      filters: tableOfRecords("Filters", FILTER_COLUMNS, peaks),
      spectrum: tableAlong(
        "Gains",
        ["angle", { title: "Phase angle per cell", symbol: "β", unit: "rad" }],
        evenlySpaced(0, Math.PI, 120),
        schemes,
        (gain, beta) => gain(beta),
      ),
      signal: tableAlong(
        "The damped peak",
        ["position", { title: "Cells from the top", symbol: "n" }],
        evenlySpaced(-REACH * width, REACH * width, 40 * REACH),
        [{ name: "original", title: "Original", gain: () => 1 }, ...schemes],
        (gain, n) => dampedSignal(gain, width, n),
      ),
    },
  };
}
