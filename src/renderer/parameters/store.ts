import { defineStore } from "pinia";
import { computed, reactive, watch } from "vue";
import { parameterUnits } from "../../solver/case/parameter-units";
import { evaluateParameters, nameProblem } from "../../solver/case/parameters";
import { isRecord } from "../../solver/case/paths";
import { MAXIMUM_PARAMETERS } from "../../solver/study";
import { asSentence } from "../form/words";
import { useDocument } from "../state/document";
import { withoutParameter, withParameterRenamed } from "./edits";

/** Functions of place and time could not tell a parameter of these names from their variables. */
const VARIABLES = ["x", "y", "t"];

/** The named numbers of the open case. */
export const useParameters = defineStore("parameters", () => {
  const document = useDocument();
  /** Each as it was typed: a number or a formula. */
  const given = computed(() => (isRecord(document.case.parameters) ? document.case.parameters : {}));
  const values = computed(() => evaluateParameters(given.value).values);

  /** What a parameter was made as, which gives it a unit while it drives no field. */
  const intended = reactive(new Map<string, string>());
  watch(
    () => document.generation,
    () => intended.clear(),
    { flush: "sync" },
  );
  const units = computed(
    () => new Map([...intended, ...(document.study ? parameterUnits(document.study.schema, document.case) : [])]),
  );

  function problemWith(name: string): string | undefined {
    if (Object.hasOwn(given.value, name)) return `There is a parameter "${name}" already.`;
    if (VARIABLES.includes(name)) return "x, y and t stand for place and time. Choose another name.";
    if (Object.keys(given.value).length >= MAXIMUM_PARAMETERS)
      return `A case may have ${MAXIMUM_PARAMETERS} parameters.`;
    const problem = nameProblem(name);
    return problem && asSentence(problem);
  }

  function define(name: string, source: number | string, unit?: string): void {
    if (unit !== undefined) intended.set(name, unit);
    document.set(["parameters", name], source);
  }

  function rename(from: string, to: string): void {
    if (units.value.has(from)) intended.set(to, units.value.get(from)!);
    document.update({ case: withParameterRenamed(document.study!.schema, document.case, from, to) });
  }

  const remove = (name: string): void =>
    document.update({ case: withoutParameter(document.study!.schema, document.case, name) });

  return { given, values, units, problemWith, define, rename, remove };
});
