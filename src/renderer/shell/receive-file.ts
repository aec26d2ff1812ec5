import { until } from "@vueuse/core";
import { openFromDisk } from "../../host/dropped";
import { InputError } from "../../solver/errors";
import { useDocument } from "../state/document";
import { useFiles } from "../state/files";
import { hooks } from "../state/hooks";
import { useWorkbench } from "../state/workbench";

/** How long a step may take to appear, in milliseconds. */
const STEP_LOADING = 3000;

/** Opens or imports a dropped file. A table goes to the step on show, or else to the Fluid step. */
export async function receiveFile(file: File): Promise<void> {
  const isOpenable = /\.(vena|json)$/i.test(file.name);
  if (isOpenable && openFromDisk(file)) return;
  const content = { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  if (isOpenable) return useFiles().open(content);
  if (/\.(dxf|msh)$/i.test(file.name)) return useFiles().importGeometry(content);
  if (!hooks.drop && useDocument().studyName === "flow") {
    useWorkbench().goTo("fluid");
    await until(() => hooks.drop).toBeTruthy({ timeout: STEP_LOADING });
  }
  if (hooks.drop) return void (await hooks.drop(content));
  throw new InputError(
    `${file.name} is not a project (.vena), a case (.json), a drawing (.dxf) or a mesh (.msh). ` +
      "To use a table, open a flow and drop it there, or use the table button of a function.",
  );
}
