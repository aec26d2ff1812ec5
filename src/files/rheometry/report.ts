// The steps of a file, and what a fit made of them, as tables and words.
import type { Table } from "../../solver/result";
import { inCelsius } from "../../solver/rheology/fit/master-curve";
import { atOneTemperature, inList } from "./choice";
import { unitOf } from "./column-values";
import type { StepsFit } from "./fit-steps";
import type { Step } from "./steps";

export const stepTable = (steps: Step[]): Table => ({
  title: "Steps",
  columns: [
    { name: "step", title: "Step" },
    { name: "name", title: "Name" },
    { name: "holds", title: "Holds" },
    { name: "points", title: "Points" },
    { name: "from", title: "Lowest rate or angular frequency", unit: "1/s" },
    { name: "to", title: "Highest rate or angular frequency", unit: "1/s" },
    { name: "temperature", title: "Temperature", unit: "K" },
  ],
  rows: steps.map(({ number, name, holds, table, range, temperature }) => [
    number,
    name,
    holds,
    table.lines.length,
    ...(range ?? [null, null]),
    temperature ? Number(temperature.kelvin.toFixed(2)) : null,
  ]),
});

/** The column that each quantity came from. Steps that are laid out alike share a row. */
export function columnTable({ used }: StepsFit): Table {
  const rows = used.flatMap(({ step: { table }, reading: { roles, choices } }) =>
    roles.flatMap((role) => {
      const choice = choices[role];
      return choice
        ? [[role, choice.column + 1, table.columns[choice.column].name || null, unitOf(table, role, choice) ?? null]]
        : [];
    }),
  );
  return {
    title: "Columns taken",
    columns: [
      { name: "quantity", title: "Quantity" },
      { name: "column", title: "Column" },
      { name: "heading", title: "Heading" },
      { name: "unit", title: "Unit" },
    ],
    rows: [...new Map(rows.map((row) => [row.join("\n"), row])).values()],
  };
}

/** What was chosen for the user, where there was a choice. */
export function choiceWarnings(steps: Step[], { used, master }: StepsFit): string[] {
  if (steps.length === 1) return [];
  const taken = used.map(({ step }) => step);
  const others = steps.filter(
    (step) => step.isSweep && step.kind === taken[0].kind && !atOneTemperature(step, taken[0]),
  );
  const [kelvin, count] = [taken[0].temperature?.kelvin, `${taken.length > 1 ? "steps" : "step"} ${inList(taken)}`];
  const choice = `Of ${steps.length} steps, the fit takes ${count}. --list shows them all, and --step chooses.`;
  if (master || others.length === 0 || kelvin === undefined) return [choice];
  return [
    choice,
    `The fit holds at ${inCelsius(kelvin)}. There are sweeps at other temperatures, which --master-curve would shift to it.`,
  ];
}
