import type { FieldName } from "../solution/field-labels";
import { FlowFields } from "../solution/fields";
import type { FlowState } from "../solution/state";
import { measuredQuantities } from ".";

/** The kinds that take their value from one or two places. */
export const LOCAL_KINDS = ["point", "difference", "minimum", "maximum"];

/**
 * Shows which measures read a doubtful part of a flow: each one's value, over that which it has once that part is altered.
 * @param concerned only local measures of these fields are tried.
 * @param altered gives the altered fields, from those that are measured. It is not called if none is.
 */
export function sensitivities(
  { problem, state }: FlowFields,
  concerned: readonly FieldName[],
  altered: (measured: FieldName[]) => Partial<FlowState["fields"]>,
): [name: string, ratio: number][] {
  const measured = new Set<FieldName>();
  const chosen = Object.entries(problem.input.measure).filter(
    ([, measure]) =>
      LOCAL_KINDS.includes(measure.kind) &&
      "field" in measure &&
      concerned.includes(measure.field) &&
      measured.add(measure.field),
  );
  if (chosen.length === 0) return [];
  const narrowed = { ...problem, input: { ...problem.input, measure: Object.fromEntries(chosen) } };
  const [before, after] = [{}, altered([...measured])].map((fields) =>
    measuredQuantities(new FlowFields(narrowed, { ...state, fields: { ...state.fields, ...fields } })),
  );
  return Object.keys(before).map((name) => [name, before[name].value / after[name].value]);
}
