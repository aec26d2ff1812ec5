import type { Axis, Range } from "../../solver/figures";
import type { Label } from "../../solver/result";
import type { UnitSystem } from "../../solver/units";
import { chosenRange, scaleOf, shortName, toAxis, type Scale } from "../frame/scale";
import { roundStep } from "../frame/ticks";
import { drawable, extent, union, widened } from "../statistics";
import type { Series } from "./series";

/** One label for the columns that share an axis. */
export function sharedLabel(all: Series[], name: "x" | "y"): Label {
  const labels = all.flatMap((series) => series.labels?.[name] ?? []);
  const names = [...new Set(labels.map(shortName))];
  const unit = labels.every((label) => label.unit === labels[0].unit) ? labels[0]?.unit : undefined;
  if (names.length !== 1) return { title: "", symbol: names.length <= 4 ? names.join(", ") : "Value", unit };
  return labels.every(({ title }) => title === labels[0].title)
    ? { ...labels[0], unit }
    : { title: "", symbol: names[0], unit };
}

export interface PlotAxis {
  scale: Scale;
  range: Range;
}

/** To the next round numbers, which are never far. */
function roundedOut([low, high]: Range): Range {
  const step = roundStep((high - low) / 25);
  return [step * Math.floor(low / step + 1e-6), step * Math.ceil(high / step - 1e-6)];
}

/**
 * `values` are those to be shown. A tight axis ends with them, as suits the abscissa of lines; another leaves a
 * margin.
 */
export function plotAxis(
  label: Label,
  axis: Axis | undefined,
  system: UnitSystem,
  values: number[][],
  tight: boolean,
): PlotAxis {
  const span = union(values.map((each) => extent(each, axis?.log ? (value) => value > 0 : undefined)));
  const whole =
    !axis?.scale && values.every((each) => each.every((value) => Number.isInteger(value) || Number.isNaN(value)));
  const plain = scaleOf(label, axis, system, axis?.range ?? span);
  const scale = { ...plain, whole: whole && plain.factor === 1 && span[1] >= span[0] + 1 };
  const range = drawable([toAxis(scale, span[0]), toAxis(scale, span[1])]);
  return { scale, range: chosenRange(scale, axis?.range) ?? (tight ? roundedOut(range) : widened(range, 0.05)) };
}
