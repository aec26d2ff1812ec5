import type { FlowScales, Scale } from "../../solver/problem/scales";
import { formatNumber, formatValue, type UnitSystem } from "../../solver/units";
import type { NumberRow } from "./rows";

const NUMBERS = {
  reynolds: { symbol: "Re", title: "Reynolds number", formula: "ρ U L / η" },
  weissenberg: { symbol: "Wi", title: "Weissenberg number", formula: "λ U / L" },
};

/** Re of the throat, and Wi if the fluid has memory, with their scales. Each is marked as the throat's if the case's differs. */
export function flowNumbers(throat: FlowScales, ofCase: FlowScales, system: UnitSystem): NumberRow[] {
  const { velocity, length, viscosity, relaxationTime } = throat;
  const spell = (symbol: string, { value, meaning }: Scale, unit: string): string =>
    `${symbol} = ${formatValue(value, unit, system, 4)}, ${meaning}.`;
  const shared = [spell("U", velocity, "m/s"), spell("L", length, "m")];
  const row = (name: keyof typeof NUMBERS, own: string): NumberRow => {
    const { symbol, title, formula } = NUMBERS[name];
    const value = formatNumber(throat[name], 4);
    const label =
      value === formatNumber(ofCase[name], 4) ? { title, symbol } : { title: `Throat ${title}`, symbol: `${symbol}_t` };
    return { name, ...label, value, unit: "", details: [`${symbol} = ${formula}`, ...shared, own], numerical: false };
  };
  const inertia = row("reynolds", spell("η", viscosity, "Pa·s"));
  return relaxationTime.value === 0 ? [inertia] : [inertia, row("weissenberg", spell("λ", relaxationTime, "s"))];
}
