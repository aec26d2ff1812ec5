import type { FlowScales, Scale } from "../../solver/problem/scales";
import { formatNumber, formatValue, type UnitSystem } from "../../solver/units";
import type { NumberRow } from "./rows";

/** Re of the throat, and Wi if the fluid has memory, each with the scales that it uses. */
export function flowNumbers(scales: FlowScales, system: UnitSystem): NumberRow[] {
  const { velocity, length, viscosity, reynolds, weissenberg } = scales;
  const spell = (symbol: string, { value, meaning }: Scale, unit: string): string =>
    `${symbol} = ${formatValue(value, unit, system, 4)}, ${meaning}.`;
  const shared = [spell("U", velocity, "m/s"), spell("L", length, "m")];
  const row = (symbol: string, title: string, value: number, formula: string, own: string): NumberRow => ({
    name: symbol,
    title: `Throat ${title}`,
    symbol,
    value: formatNumber(value, 4),
    unit: "",
    details: [`${symbol} = ${formula}`, ...shared, own],
    numerical: false,
  });
  const inertia = row("Re", "Reynolds number", reynolds, "ρ U L / η", spell("η", viscosity, "Pa·s"));
  if (scales.relaxationTime.value === 0) return [inertia];
  return [inertia, row("Wi", "Weissenberg number", weissenberg, "λ U / L", spell("λ", scales.relaxationTime, "s"))];
}
