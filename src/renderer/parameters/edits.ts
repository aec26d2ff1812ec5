// Renaming or removing a parameter, with every use of it.
import type { z } from "zod";
import type { RawCase } from "../../files/project/project";
import { mapFormulas } from "../../solver/case/fields";
import { isRecord } from "../../solver/case/paths";
import { constantOf } from "../../solver/case/typed";
import { namesWithin, replaceNames } from "../../solver/expression/names";
import { edited, renamed } from "../state/edit";

/** Fields whose text is a formula of results and parameters, which a study reads for itself. */
const OF_RESULTS = ["formula", "minimise", "maximise", "target", "subjectTo"];

const parametersOf = (raw: RawCase): Record<string, unknown> => (isRecord(raw.parameters) ? raw.parameters : {});

/** A copy with each text and each field's name changed. `field` is the nearest field that holds the text or the name. */
function mapTexts(value: unknown, change: (text: string, field: string) => string, field = ""): unknown {
  if (typeof value === "string") return change(value, field);
  if (Array.isArray(value)) return value.map((item) => mapTexts(item, change, field));
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [change(key, field), mapTexts(item, change, key)]),
  );
}

function withNameReplaced(schema: z.ZodType, raw: RawCase, name: string, text: string): RawCase {
  const names = Object.keys(parametersOf(raw));
  const replace = (formula: string, variables: readonly string[] = []): string =>
    replaceNames(formula, [...variables, ...names], (found) =>
      found === name && !variables.includes(found) ? text : undefined,
    );
  const inFields = mapFormulas(schema, raw, ({ given, variables, takes }) => {
    const formula = replace(given, variables);
    const stillNames = namesWithin(formula, [...names, text]).length > 0;
    return formula === given || stillNames || !takes.numbers ? formula : (constantOf(formula) ?? formula);
  });
  return mapTexts(inFields, (given, field) => (OF_RESULTS.includes(field) ? replace(given) : given)) as RawCase;
}

export function withParameterRenamed(schema: z.ZodType, raw: RawCase, from: string, to: string): RawCase {
  const inFormulas = withNameReplaced(schema, raw, from, to);
  const inPaths = mapTexts(inFormulas, (text) =>
    text === `parameters.${from}` ? `parameters.${to}` : text,
  ) as RawCase;
  return { ...inPaths, parameters: renamed(parametersOf(inPaths), from, to) };
}

/** What used the parameter takes its definition instead, so that no number changes. A sweep of it goes too. */
export function withoutParameter(schema: z.ZodType, raw: RawCase, name: string): RawCase {
  const definition = String(parametersOf(raw)[name]);
  const inlined = withNameReplaced(schema, raw, name, /^[\d.]+$/.test(definition) ? definition : `(${definition})`);
  const isLast = Object.keys(parametersOf(raw)).length === 1;
  const removed = edited(inlined, isLast ? ["parameters"] : ["parameters", name], undefined);
  const isSwept = isRecord(raw.sweep) && raw.sweep.parameter === `parameters.${name}`;
  return isSwept ? edited(removed, ["sweep"], undefined) : removed;
}
