// Edits by dimension. Each gives a new outline whose formulas are true at the parameters that come with it.
import type { Formula, OutlineGeometry, Place } from "../outline";
import { distance, dot, minus, type Point } from "../vector";
import { isField, keyOf, measure, type OutlineDimension } from "./dimension";
import { Dimensioning, dimensioningOf } from "./dimensioning";
import { bracketed, evaluate, sumOf, tidy, type Values } from "./formulas";
import { areClose } from "./named";
import { sideAt, skeletonOf } from "./skeleton";
import { coordinatesOf, evaluatedAt, holdersOf, mapHolders, placedAt, reconciled, writing } from "./written";

/** The formula of a distance along a vector. */
function distanceFormula({ skeleton }: Dimensioning, { start, end }: OutlineDimension, along: Point): Formula {
  const [from, to] = [skeleton.nodes[start].formulas, skeleton.nodes[end].formulas];
  return sumOf(
    ...along.flatMap((weight, k): [number, Formula][] => [
      [weight, to[k]],
      [-weight, from[k]],
    ]),
  );
}

/** How far a dimension's end must move for it to equal a formula. */
function changeFor(dimensioning: Dimensioning, dimension: OutlineDimension, wanted: Formula): Formula {
  const { kind, start, end, along, value } = dimension;
  const { nodes } = dimensioning.skeleton;
  if (kind === "angle") {
    const rise = distanceFormula(dimensioning, dimension, [0, Math.sign(along[1])]);
    const run = distanceFormula(dimensioning, dimension, [dimensioning.leanOf(dimension), 0]);
    if (typeof wanted === "string") return sumOf([1, `${bracketed(rise)}/tan(${bracketed(wanted)}*pi/180)`], [-1, run]);
    return sumOf([wanted === 90 ? 0 : 1 / Math.tan((wanted * Math.PI) / 180), rise], [-1, run]);
  }
  const chords = kind === "arc" ? distance(nodes[start].at, nodes[end].at) / value : 1;
  return sumOf([chords, wanted], [-1, distanceFormula(dimensioning, dimension, along)]);
}

function displaced(geometry: OutlineGeometry, motion: Point[], by: Formula, values: Values): OutlineGeometry {
  return mapHolders(geometry, (holder, count) => {
    const rates = motion[count + 1];
    const [x, y] = coordinatesOf(holder).map((old, k) => (rates[k] ? sumOf([1, old], [rates[k], by]) : old));
    return writing(placedAt(holder, [evaluate(x, values), evaluate(y, values)]), { x, y });
  });
}

/** Gives a dimension a value or a formula, and holds the other dimensions and the directions of the other edges. */
export function resized(dimensioning: Dimensioning, dimension: OutlineDimension, wanted: Formula): OutlineGeometry {
  const { geometry, values } = dimensioning;
  const { kind, start } = dimension;
  if (!isField(kind)) {
    const change = changeFor(dimensioning, dimension, wanted);
    // A number must not cancel the parameters that a dimension follows. It adds a constant to their formula.
    const by = typeof wanted === "number" && dimensioning.names.isDriven(dimension) ? evaluate(change, values) : change;
    return displaced(geometry, dimensioning.motionOf(dimension), by, values);
  }
  return mapHolders(geometry, (holder, count) =>
    count + 1 === start ? writing({ ...holder, [kind]: evaluate(wanted, values) }, { [kind]: wanted }) : holder,
  );
}

/** What a dimension is in terms of the parameters, where that is a sum. */
export function formulaOf(dimensioning: Dimensioning, dimension: OutlineDimension): Formula {
  const { kind, start, along, value } = dimension;
  if (isField(kind)) return dimensioning.skeleton.nodes[start].holder?.written?.[kind] ?? value;
  const formula =
    along.includes(0) && kind !== "angle" && kind !== "arc" && distanceFormula(dimensioning, dimension, along);
  return typeof formula === "string" ? formula : value;
}

/** An outline, and the new values of the parameters that changed with it. */
export interface Resizing {
  geometry: OutlineGeometry;
  parameters?: Values;
}

/** Moves an edge across itself, by a distance towards the fluid. If a named dimension places it, that is what changes. */
export function edgeMover(dimensioning: Dimensioning, place: Place): (by: number) => Resizing {
  const { geometry, values, skeleton, named } = dimensioning;
  const side = sideAt(skeleton, place)!;
  for (const { parameter: name, value } of named.filter((one) => dimensioning.endsOn(one, side))) {
    const { nodes } = skeletonOf(evaluatedAt(geometry, { ...values, [name!]: 1.001 * value }));
    const [rate, other] = [side.start, side.end].map((node) =>
      Number((dot(side.inwards, minus(nodes[node].at, skeleton.nodes[node].at)) / (0.001 * value)).toPrecision(9)),
    );
    if (Math.abs(rate) < 1e-6 || !areClose(rate, other)) continue;
    return (by) => {
      const parameters = { [name!]: tidy(value + by / rate) };
      return { geometry: evaluatedAt(geometry, { ...values, ...parameters }), parameters };
    };
  }
  const motion = dimensioning.motionOfEdge(place);
  return (by) => ({ geometry: displaced(geometry, motion, by, values) });
}

const hasName = (dimensioning: Dimensioning, name?: string): boolean =>
  dimensioning.named.some(({ parameter }) => parameter === name);

/**
 * After any edit, a dimension that had a name keeps it, and its parameter takes the new value.
 * @param valuesWith all parameters once some are changed, since others may be formulas of them.
 */
export function keepingNames(
  before: Dimensioning | undefined,
  edited: OutlineGeometry,
  valuesWith: (changed: Values) => Values,
): Required<Resizing> {
  let parameters: Values = {};
  let geometry = reconciled(edited, valuesWith(parameters));
  if (!before?.named.length || holdersOf(geometry).length !== holdersOf(before.geometry).length)
    return { geometry, parameters };
  let now = dimensioningOf(geometry, valuesWith(parameters))!;
  const anglesLast = before.named.toSorted((a, b) => Number(a.kind === "angle") - Number(b.kind === "angle"));
  for (const dimension of anglesLast) {
    const name = dimension.parameter!;
    const value = tidy(measure(dimension, now.skeleton));
    const isKept = isField(dimension.kind) ? areClose(value, dimension.value) : hasName(now, name);
    if (isKept || !(value > 0)) continue;
    const changed = areClose(value, now.values[name]) ? parameters : { ...parameters, [name]: value };
    let tried = new Dimensioning(reconciled(geometry, valuesWith(changed)), valuesWith(changed));
    const angle =
      dimension.kind === "angle" && tried.ofEdge(dimension.place).find((one) => keyOf(one) === keyOf(dimension));
    if (angle) tried = new Dimensioning(resized(tried, angle, name), tried.values);
    if (hasName(tried, name)) [parameters, geometry, now] = [changed, tried.geometry, tried];
  }
  return { geometry, parameters };
}
