import { InputError } from "../errors";
import { compileExpression } from "../expression/compile";
import type { Point } from "../geometry/vector";
import { formatNumber } from "../units";
import { PLACE_AND_TIME, type Boundary } from ".";
import type { FlowCase } from "../studies/flow/schema";

export type VelocityField = (x: number, y: number, t: number) => Point;

/** A boundary condition whose formulas are ready to evaluate. A value that is not finite is an `InputError`. */
export type Condition =
  | { type: "wall"; velocity: VelocityField; atRest: boolean }
  | { type: "inflow"; velocity: VelocityField }
  /** `meanVelocity` takes the area of the inlet: its width, or the ring that it sweeps round the axis. */
  | { type: "inflow"; velocity?: undefined; meanVelocity(t: number, area: number): number }
  | { type: "outflow" | "pressure"; pressure(t: number): number }
  | { type: "symmetry" };

export const isOpening = (condition: Condition): condition is Extract<Condition, { pressure: unknown }> =>
  condition.type === "outflow" || condition.type === "pressure";

function checked(source: string | number, variables: readonly string[], path: string): (...values: number[]) => number {
  const evaluate = compileExpression(source, variables, path);
  return (...values) => {
    const result = evaluate(...values);
    if (Number.isFinite(result)) return result;
    const where = variables.map((name, k) => `${name} = ${formatNumber(values[k])}`).join(", ");
    throw new InputError(`"${source}" is not a finite number at ${where}.`, path);
  };
}

function velocityField(components: readonly (string | number)[], path: string): VelocityField {
  const [u, v] = components.map((source, k) => checked(source, PLACE_AND_TIME, `${path}.velocity[${k}]`));
  return (x, y, t) => [u(x, y, t), v(x, y, t)];
}

function compile(boundary: Boundary, path: string): Condition {
  switch (boundary.type) {
    case "wall": {
      const atRest = boundary.velocity.every((component) => Number(component) === 0);
      return { type: "wall", velocity: velocityField(boundary.velocity, path), atRest };
    }
    case "inflow": {
      if (boundary.velocity) return { type: "inflow", velocity: velocityField(boundary.velocity, path) };
      const byRate = boundary.flowRate !== undefined;
      const field = byRate ? "flowRate" : "meanVelocity";
      const amount = checked(boundary[field] ?? 0, ["t"], `${path}.${field}`);
      return { type: "inflow", meanVelocity: (t, area) => amount(t) / (byRate ? area : 1) };
    }
    case "symmetry":
      return boundary;
    default:
      return { type: boundary.type, pressure: checked(boundary.pressure, ["t"], `${path}.pressure`) };
  }
}

export type Conditions = (boundary: string) => Condition;

/** The condition on a boundary, by its name. One that the case does not list is a wall at rest. */
export function conditionsOf({ boundaries }: Pick<FlowCase, "boundaries">): Conditions {
  const listed = new Map(
    Object.entries(boundaries).map(([name, given]) => [name, compile(given, `boundaries.${name}`)]),
  );
  const wall = compile({ type: "wall", velocity: [0, 0] }, "boundaries");
  return (name) => listed.get(name) ?? wall;
}
