import { ref, shallowRef, type Ref } from "vue";
import type { ImportChoices } from "../../files/import/import-geometry";
import type { Imported } from "../../host/api";
import { host } from "../state/host";

interface Choosing {
  choices: Ref<ImportChoices>;
  /** The latest reading that succeeded. */
  imported: Ref<Imported>;
  /** Why the present choices give no fluid. */
  problem: Ref<string | undefined>;
  isReading: Ref<boolean>;
  choose(change: ImportChoices): Promise<void>;
  pick(regions: number[]): Promise<void>;
}

/** Reads the file again whenever the user chooses, and keeps the answer to the latest choice alone. */
export function useImportChoices(first: Imported): Choosing {
  const choices = shallowRef<ImportChoices>({});
  const imported = shallowRef(first);
  const problem = ref<string>();
  const isReading = ref(false);
  /** The numbers of the regions on show hold only for the layers that they came from. */
  let layersShown: string[] | undefined;

  async function choose(change: ImportChoices): Promise<void> {
    const asked = (choices.value = { ...choices.value, ...change });
    isReading.value = true;
    const answer = await host.importAgain(asked).catch((error: Error) => error.message);
    if (asked !== choices.value) return;
    isReading.value = false;
    problem.value = typeof answer === "string" ? answer : undefined;
    if (typeof answer === "object") [imported.value, layersShown] = [answer, asked.layers];
  }
  return { choices, imported, problem, isReading, choose, pick: (picked) => choose({ layers: layersShown, picked }) };
}
