import { useDocument } from "../state/document";
import { useFlow } from "../state/flow";
import { useCaseForm } from "./case-form";

/** Before anything is drawn, a shape is taken to be in millimetres. */
const UNDRAWN_LENGTH = 1e-3;

/** How large the open case's numbers of an SI unit are, or 0 if it has none to go by. */
export function typicalSize(unit?: string): number {
  const { scales } = useFlow();
  if (useDocument().studyName === "flow") {
    if (unit === "m") return scales?.length.value ?? UNDRAWN_LENGTH;
    return unit === "m/s" ? (scales?.velocity.value ?? 0) : 0;
  }
  const form = useCaseForm();
  const alike = Object.entries(form.root.properties ?? {}).filter(([, node]) => node.unit === unit);
  return (
    alike
      .map(([name]) => form.value([name]))
      .find((value): value is number => typeof value === "number" && value !== 0) ?? 0
  );
}
