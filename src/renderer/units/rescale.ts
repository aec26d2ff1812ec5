// A case with its numbers multiplied by a factor for each SI unit. Formulas stay formulas, and keep their meaning.
import type { RawCase } from "../../files/project/project";
import { formulasOf, mapNumbers, type NumberField } from "../../solver/case/fields";
import { numberLabel } from "../../solver/case/labels";
import { parameterUnits } from "../../solver/case/parameter-units";
import { evaluateFormula } from "../../solver/case/parameters";
import type { ParsedCase } from "../../solver/case/parse";
import { splitPath, valueAtPath, withValue, type Path } from "../../solver/case/paths";
import { constantOf } from "../../solver/case/typed";
import { InputError } from "../../solver/errors";
import { namesWithin, replaceNames } from "../../solver/expression/names";
import { mapConstantTerms } from "../../solver/expression/terms";
import { orMistake } from "../state/mistake";

export type Factors = Readonly<Record<string, number>>;

/** These describe the material, whose numbers do not change with the size or the speed of the flow. */
const MATERIAL = ["fluid", "thermal"];
const VARIABLE_UNITS: Record<string, string> = { x: "m", y: "m", t: "s" };

const times = (value: number, factor: number): number =>
  factor === 1 ? value : Number((value * factor).toPrecision(14));
const isMaterial = (path: Path): boolean => MATERIAL.includes(String(path[0]));

/** The case with those defaults written out that are about to change. */
function withDefaults({ study, input, raw }: ParsedCase, changes: (field: NumberField) => boolean): unknown {
  let written: unknown = raw;
  mapNumbers(study.schema, input, (field) => {
    const { path, given } = field;
    if (given !== 0 && changes(field) && valueAtPath(written, path) === undefined)
      written = withValue(path.length > 2 ? { [path[0]]: {}, ...(written as object) } : written, path, given, input);
    return given;
  });
  return written;
}

export function rescaled(parsed: ParsedCase, factors: Factors): RawCase {
  const { study, input, raw } = parsed;
  const before = input.parameters ?? {};
  const names = Object.keys(before);
  const units = parameterUnits(study.schema, raw);
  const ofMaterial = formulasOf(study.schema, raw).flatMap(({ path, given }) =>
    isMaterial(path) ? namesWithin(given, names) : [],
  );
  const factorOfName = (name: string): number =>
    ofMaterial.includes(name)
      ? 1
      : (factors[(names.includes(name) ? units.get(name) : VARIABLE_UNITS[name]) ?? ""] ?? 1);
  const after = Object.fromEntries(names.map((name) => [name, times(before[name], factorOfName(name))]));

  /** Of the number that a sweep's value or a design's range stands for. */
  function standsFor([field, part, key]: NumberField["path"]): string | undefined {
    if (field === "sweep") return (part === "across" ? input.sweep?.across : input.sweep)?.parameter;
    return field === "design" && part === "vary" ? String(key) : undefined;
  }

  function factorOf({ path, unit = "" }: Pick<NumberField, "path" | "unit">): number {
    const varied = standsFor(path);
    if (varied) return factorOf({ path: splitPath(varied), unit: numberLabel(parsed, varied).unit });
    if (path[0] === "parameters") return factorOfName(String(path[1]));
    return isMaterial(path) ? 1 : (factors[unit] ?? 1);
  }

  /** Most formulas need only their constant terms changed. Any other is fed its old numbers, and its value is scaled. */
  function rescaleFormula(text: string, { unit, variables = [] }: NumberField, factor: number): string {
    if (namesWithin(text, [...variables, ...names]).every((name) => names.includes(name))) {
      const isAlike = (name: string): boolean => (unit ? units.get(name) === unit : factorOfName(name) === factor);
      const plain = mapConstantTerms(text, { known: names, isAlike }, (term) => {
        const value = namesWithin(term, names).length > 0 ? undefined : constantOf(term);
        return value === undefined ? undefined : String(times(value, factor));
      });
      const [wanted, found] = [factor * evaluateFormula(text, before), orMistake(() => evaluateFormula(plain, after))];
      if (!(found instanceof InputError) && Math.abs(found - wanted) <= 1e-11 * Math.abs(wanted)) return plain;
    }
    const fed = replaceNames(text, [...variables, ...names], (name) =>
      factorOfName(name) === 1 ? undefined : `(${name}/${times(1, factorOfName(name))})`,
    );
    return factor === 1 ? fed : `${times(1, factor)}*(${fed})`;
  }

  const written = withDefaults(parsed, (field) => factorOf(field) !== 1);
  return mapNumbers(study.schema, written, (field) =>
    typeof field.given === "number"
      ? times(field.given, factorOf(field))
      : rescaleFormula(field.given, field, factorOf(field)),
  ) as RawCase;
}
