import type { z } from "zod";
import { compileExpression } from "../expression/compile";

/** The schema of each number of a model, with its title, symbol and unit. */
export type ParameterSchemas = Record<string, z.ZodType<number>>;
export type ParameterValues = Record<string, number>;

/** Formulas are text in the language of `expression/`, so that the engine can differentiate them. */
interface Model {
  name: string;
  title: string;
  summary: string;
  /** In TeX, one line each. */
  equations: readonly string[];
  reference: string;
  parameters: ParameterSchemas;
  /** The steady shear stress is proportional to the shear rate. */
  constantViscosity?: boolean;
}

/** A fluid without memory: its stress is 2 η D. */
export interface ViscousModel extends Model {
  /** η, in the parameters and `rate` = √(2 D : D), which must be above zero. */
  viscosity: string;
}

/**
 * A mode with memory: τ = (ηp / λ) strain, and the upper-convected derivative of the conformation tensor is
 * −relaxation / λ. Both are formulas in one eigenvalue `c`, the three-dimensional `trace` and the parameters.
 * A parameter that is a time stands in them as a multiple of λ. One with a `default` in its metadata may be left out.
 */
export interface PolymerModel extends Model {
  strain: string;
  relaxation: string;
  /** A formula in `trace` and the parameters that is positive in every state the model allows. */
  positive?: string;
  /** A formula in the parameters for ξ, if the conformation is stretched by L − ξ D and not by the velocity gradient L. */
  nonAffine?: string;
  /** The out-of-plane conformation departs from 1 in planar flow. */
  outOfPlane?: boolean;
}

/** A flow in time asks for the same formulas at every step. */
const compiled = new Map<string, (...values: number[]) => number>();
const FORMULAS_KEPT = 200;

/** A model's formula as a function of the given variables, with its parameters fixed. */
export function compileFormula(
  formula: string,
  variables: readonly string[],
  parameters: ParameterValues,
): (...values: number[]) => number {
  const fixed = formula.replace(/[a-z]\w*/gi, (name) =>
    Object.hasOwn(parameters, name) ? `(${parameters[name]})` : name,
  );
  const key = [fixed, ...variables].join(";");
  if (compiled.size > FORMULAS_KEPT) compiled.clear();
  const known = compiled.get(key) ?? compileExpression(fixed, variables);
  compiled.set(key, known);
  return known;
}

/** The values that `read` finds in the metadata of a model's parameters. */
const statedValues = ({ parameters }: Model, read: (meta: z.GlobalMeta) => unknown): ParameterValues =>
  Object.fromEntries(
    Object.entries(parameters).flatMap(([name, schema]) => {
      const value = read(schema.meta() ?? {});
      return typeof value === "number" ? [[name, value]] : [];
    }),
  );

export const defaultValues = (model: Model): ParameterValues => statedValues(model, (meta) => meta.default);

/** The values with each time among them multiplied by a factor. */
export const scaleTimes = ({ parameters }: Model, values: ParameterValues, factor: number): ParameterValues =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      parameters[name].meta()?.unit === "s" ? value * factor : value,
    ]),
  );

/** A usual value of each of a model's parameters that has one, for a fluid with the given relaxation time. */
export function typicalValues(model: Model, relaxationTime: number): ParameterValues {
  const examples = statedValues(model, (meta) => (meta.examples as unknown[] | undefined)?.[0]);
  return scaleTimes(model, examples, relaxationTime);
}
