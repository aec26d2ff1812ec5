import type { FlowScales, Scale } from "../../solver/problem/scales";
import { formatNumber, formatValue, type UnitSystem } from "../../solver/units";
import type { NumberRow } from "./rows";

/** Re, and Wi if the fluid has memory, each with the scales that it uses. */
export function flowNumbers(scales: FlowScales, system: UnitSystem): NumberRow[] {
  const spell = (symbol: string, { value, meaning }: Scale, unit: string): string =>
    `${symbol} = ${formatValue(value, unit, system, 4)}, ${meaning}.`;
  const shared = [spell("U", scales.velocity, "m/s"), spell("L", scales.length, "m")];
  const row = (symbol: string, title: string, value: number, formula: string, own: string): NumberRow => ({
    name: symbol,
    title,
    symbol,
    value: formatNumber(value, 4),
    unit: "",
    details: [`${symbol} = ${formula}`, ...shared, own],
    numerical: false,
  });
  const reynolds = row("Re", "Reynolds number", scales.reynolds, "ρ U L / η", spell("η", scales.viscosity, "Pa·s"));
  if (scales.relaxationTime.value === 0) return [reynolds];
  return [
    reynolds,
    row("Wi", "Weissenberg number", scales.weissenberg, "λ U / L", spell("λ", scales.relaxationTime, "s")),
  ];
}
