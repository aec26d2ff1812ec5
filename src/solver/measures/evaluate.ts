import { InputError } from "../errors";
import { extremeAlong, extremeValue } from "../fem/extremes";
import { sample } from "../fem/sampling";
import { distance, type Point } from "../geometry/vector";
import type { Quantity } from "../result";
import { fieldLabel } from "../solution/field-labels";
import type { Measure } from ".";
import type { FlowFields } from "../solution/fields";
import { forceOn } from "../solution/forces";
import { separationsOf } from "../solution/separations";

const written = ([x, y]: Point): string => `(${x}, ${y})`;

type Measured = Omit<Quantity, "title">;

function measureField(flow: FlowFields, measure: Extract<Measure, { field: string }>, path: string): Measured {
  const { mesh } = flow;
  const values = flow.get(measure.field);
  const { title, unit } = fieldLabel(measure.field, flow.problem.input.axisymmetric);
  const measured = (value: number, definition: string): Measured => {
    if (Number.isNaN(value)) throw new InputError("it lies outside the fluid.", path);
    return { value, unit, definition };
  };
  if (measure.kind === "point")
    return measured(sample(mesh, values, ...measure.at), `${title} at ${written(measure.at)}.`);
  if (measure.kind === "difference") {
    const value = sample(mesh, values, ...measure.from) - sample(mesh, values, ...measure.to);
    return measured(value, `${title} at ${written(measure.from)} minus that at ${written(measure.to)}.`);
  }
  const { kind, from, to } = measure;
  const sign = kind === "maximum" ? 1 : -1;
  return from && to
    ? measured(
        extremeAlong(mesh, values, sign, from, to),
        `${title}: its ${kind} from ${written(from)} to ${written(to)}.`,
      )
    : measured(extremeValue(mesh, values, sign), `${title}: its ${kind} over the domain.`);
}

function measureOne(flow: FlowFields, measure: Measure, path: string): Measured | undefined {
  if (measure.kind === "force") {
    const { axisymmetric } = flow.problem.input;
    const extent = axisymmetric ? "over the full turn" : "per unit depth";
    return {
      value: forceOn(flow, measure.boundary, measure.component),
      unit: axisymmetric ? "N" : "N/m",
      definition: `Force of the fluid along ${measure.component} on "${measure.boundary}" as drawn, ${extent}.`,
    };
  }
  if (measure.kind !== "shearZero") return measureField(flow, measure, path);
  const [nearest] = separationsOf(flow).sort((a, b) => distance(a.at, measure.near) - distance(b.at, measure.near));
  return (
    nearest && {
      value: nearest.at[measure.coordinate === "x" ? 0 : 1],
      unit: "m",
      definition: `${measure.coordinate} of the ${nearest.kind} point nearest to ${written(measure.near)}.`,
    }
  );
}

/** The case's own measures. A separation point is left out where nothing separates. */
export function measuredQuantities(flow: FlowFields): Record<string, Quantity> {
  return Object.fromEntries(
    Object.entries(flow.problem.input.measure).flatMap(([name, measure]) => {
      const measured = measureOne(flow, measure, `measure.${name}`);
      return measured ? [[name, { title: name, ...measured }]] : [];
    }),
  );
}
