import { InputError } from "../errors";
import type { Study } from "../study";
import { suggest } from "../suggest";

/** A study is a folder here whose `study.ts` exports `study`. It is loaded only when a case asks for it. */
const loaders = import.meta.glob<Study>("./*/study.ts", { import: "study" });

export const studyNames: readonly string[] = Object.keys(loaders).map((path) => path.split("/")[1]);

export function loadStudy(name: string): Promise<Study> {
  if (!studyNames.includes(name))
    throw new InputError(`unknown study "${name}". ${suggest(name, studyNames)}`, "study");
  return loaders[`./${name}/study.ts`]();
}
