import { z } from "zod";
import { InputError } from "../errors";
import { compileExpression } from "../expression/compile";
import { formula } from "../expression/schema";
import { formatNumber } from "../units";
import type { Setting, VelocityField } from "./condition";

export const PLACE_AND_TIME = ["x", "y", "t"];
export const TYPE = { title: "Condition" };
export const VELOCITY = { title: "Velocity", unit: "m/s" };

const component = z.union([z.number(), formula(PLACE_AND_TIME)]).meta({ unit: "m/s", variables: PLACE_AND_TIME });
export const velocitySchema = z.tuple([component, component]);
export const inTime = z.union([z.number(), formula(["t"])]);

/** A number or formula as a function. A value that is not finite is an `InputError`. */
export function checkedFormula(
  source: string | number,
  variables: readonly string[],
  path: string,
): (...values: number[]) => number {
  const evaluate = compileExpression(source, variables, path);
  return (...values) => {
    const result = evaluate(...values);
    if (Number.isFinite(result)) return result;
    const where = variables.map((name, k) => `${name} = ${formatNumber(values[k])}`).join(", ");
    throw new InputError(`"${source}" is not a finite number at ${where}.`, path);
  };
}

export function velocityField(components: readonly (string | number)[], { path, unfold }: Setting): VelocityField {
  const [u, v] = components.map((source, k) => checkedFormula(source, PLACE_AND_TIME, `${path}.velocity[${k}]`));
  const drawn: VelocityField = (x, y, t) => [u(x, y, t), v(x, y, t)];
  return unfold?.(drawn) ?? drawn;
}
