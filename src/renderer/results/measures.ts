import { isRecord } from "../../solver/case/paths";
import type { Measure } from "../../solver/measures";
import { toast } from "../controls/toasts";
import { useDocument } from "../state/document";
import { unusedName } from "./lists";

/** Adds a measure to the case, so that every later run and sweep reports it. */
export function addMeasure(stem: string, measure: { kind: Measure["kind"] } & Record<string, unknown>): void {
  const document = useDocument();
  const existing = document.get(["measure"]);
  const name = unusedName(isRecord(existing) ? Object.keys(existing) : [], (count) =>
    count > 1 ? `${stem} ${count}` : stem,
  );
  document.set(["measure", name], measure);
  toast(`The measure "${name}" is now part of the case. Run to get its value.`);
}
