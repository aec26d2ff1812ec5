import type { Quantity } from "../../solver/result";
import { displayUnit, formatNumber, inDisplayUnits, inUnit, unitKind, type UnitSystem } from "../../solver/units";

/** A quantity as it is shown, with its error estimate folded in. */
export interface NumberRow {
  name: string;
  title: string;
  symbol?: string;
  value: string;
  unit: string;
  /** The SI unit, if the user may choose another to show. */
  si?: string;
  error?: string;
  /** Sentences shown on request. */
  details: string[];
  numerical: boolean;
}

const ESTIMATES = ["Extrapolated", "Error", "Order"];

/** A number of the throat has a row only where it differs from the same number on the scales of the case. */
export const OUTSIDE_THE_THROAT = new Map([
  ["throatReynolds", "reynolds"],
  ["throatWeissenberg", "weissenberg"],
]);

/** As many digits as a small bar vouches for, and the first doubtful one. */
const digitsWithin = (value: number, error: number): number =>
  Math.min(8, Math.max(5, Math.ceil(Math.log10(Math.abs(value) / error)) + 1));

export function numberRows(quantities: Record<string, Quantity>, system: UnitSystem): NumberRow[] {
  const known = new Map(Object.entries(quantities));
  const isEstimate = (name: string): boolean =>
    known.get(name)?.title.endsWith(", error bar") ||
    ESTIMATES.some((suffix) => name.endsWith(suffix) && known.has(`${name.slice(0, -suffix.length)}Extrapolated`));

  const isRepeat = (name: string, { value }: Quantity): boolean => {
    const own = known.get(OUTSIDE_THE_THROAT.get(name) ?? "");
    return own !== undefined && formatNumber(own.value, 5) === formatNumber(value, 5);
  };

  return [...known]
    .filter(([name, quantity]) => !isEstimate(name) && !isRepeat(name, quantity))
    .map(([name, { title, symbol, value, unit, definition, numerical = false }]) => {
      const shown = displayUnit(unit, name === "seconds" ? "si" : system, value);
      const show = (number: number, digits = numerical ? 3 : 5): string => formatNumber(inUnit(number, shown), digits);
      const [best, error, order] = ESTIMATES.map((suffix) =>
        isEstimate(name + suffix) ? known.get(name + suffix)?.value : undefined,
      );
      const details = [
        inDisplayUnits(definition, system),
        unit && !shown.name && `In the case’s own units of ${unitKind(unit)}.`,
        best !== undefined && `Extrapolated to cells of no size: ${`${show(best, 6)} ${shown.name}`.trim()}.`,
        order !== undefined && `Observed order ${formatNumber(order, 2)}.`,
      ];
      return {
        name,
        title,
        symbol,
        value: error ? show(value, digitsWithin(value, error)) : show(value),
        unit: shown.name,
        si: name === "seconds" ? undefined : unit,
        error: error === undefined ? undefined : formatNumber(error / shown.factor, 2),
        details: details.filter((sentence) => typeof sentence === "string"),
        numerical,
      };
    });
}
