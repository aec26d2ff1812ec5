import { frequencyOf } from "../numerics/oscillation";
import type { FlowCase } from "../problem/case";
import type { Quantity, Table } from "../result";

/** `<name>Frequency` for each measure that oscillates at the end of a flow in time. */
export function frequencies({ measure }: FlowCase, history?: Table): Record<string, Quantity> {
  const found = (history?.columns ?? []).flatMap(({ name }, column) => {
    const rows = Object.hasOwn(measure, name) ? history?.rows.filter((row) => row[column] !== null) : undefined;
    const [times, values] = [0, column].map((k) => rows?.map((row) => Number(row[k])) ?? []);
    const value = times.length > 0 && frequencyOf(times, values);
    const definition = `Cycles of "${name}" in unit time, over its last periods.`;
    return value
      ? [[`${name}Frequency`, { value, title: `${name}, frequency`, symbol: "f", unit: "Hz", definition }]]
      : [];
  });
  return Object.fromEntries(found);
}
