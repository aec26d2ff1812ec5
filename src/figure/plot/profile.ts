import { InputError } from "../../solver/errors";
import { locate, sample } from "../../solver/fem/sampling";
import type { Profile } from "../../solver/figures";
import { advance, cross, minus, type Point } from "../../solver/geometry/vector";
import type { Mesh } from "../../solver/mesh/mesh";
import type { Label, Result } from "../../solver/result";
import { suggest } from "../../solver/suggest";
import { alongChain, boundaryChains, boundaryPolylines } from "../contour/boundary";
import { memo } from "../memo";
import { pointsOf } from "../paths/polyline";
import { entry, fieldOf, positionLabels, type FigureCase } from "../sources";
import { extent } from "../statistics";

export const WALL_SHEAR = "wallShear";
export const WALL_SHEAR_LABEL: Label = { title: "Wall shear stress", symbol: "τ_w", unit: "Pa" };
const DISTANCE_LABEL: Label = { title: "Distance", symbol: "s", unit: "m" };

/** Values along an unbroken line. They are NaN where it leaves the fluid. */
interface Stretch {
  x: number[];
  y: number[];
  values: number[];
}

export interface SampledProfile {
  against: Label;
  label: Label;
  places: number[];
  values: number[];
}

const FIRST_SAMPLES = 256;
const MOST_HALVINGS = 7;
const STEPS_PER_EDGE = 4;

/** A segment cut back to where it first enters the fluid and last leaves it, if it ever does. */
export function withinFluid(mesh: Mesh, from: Point, to: Point): { from: Point; to: Point } | undefined {
  const direction = minus(to, from);
  const crossings = boundaryPolylines(mesh).flatMap((line) =>
    pointsOf(line).flatMap((end, k, points) => {
      const [offset, side] = [minus(end, from), minus(points.at(k - 1) as Point, end)];
      const [t, s] = [side, direction].map((vector) => cross(offset, vector) / cross(direction, side));
      return t >= 0 && t <= 1 && s >= -1e-9 && s <= 1 + 1e-9 ? t : [];
    }),
  );
  const [first, last] = extent([...crossings, ...[from, to].flatMap((end, t) => (locate(mesh, ...end) ? t : []))]);
  const at = (t: number): Point => advance(from, direction, t).map((value) => Number(value.toPrecision(12))) as Point;
  return first < last ? { from: at(first), to: at(last) } : undefined;
}

/** Even samples, halved wherever the field bends or the line leaves the fluid. */
function alongSegment(mesh: Mesh, field: Float64Array, from: Point, to: Point): Stretch {
  const place = (t: number, k: number): number => from[k] + t * (to[k] - from[k]);
  const at = (t: number): number => sample(mesh, field, place(t, 0), place(t, 1));
  const even = Array.from({ length: FIRST_SAMPLES + 1 }, (_, k) => at(k / FIRST_SAMPLES));
  const [low, high] = extent(even);
  const tolerance = Math.max(2e-4 * (high - low), 1e-9 * Math.abs(high));
  const [places, values] = [[0], [even[0]]];
  const refine = (start: number, a: number, end: number, b: number, halvings: number): void => {
    const middle = (start + end) / 2;
    const value = halvings > 0 ? at(middle) : NaN;
    if (halvings > 0 && (Math.abs(value - (a + b) / 2) > tolerance || Number.isNaN(a) !== Number.isNaN(b))) {
      refine(start, a, middle, value, halvings - 1);
      return refine(middle, value, end, b, halvings - 1);
    }
    places.push(end);
    values.push(b);
  };
  for (let k = 1; k <= FIRST_SAMPLES; k++)
    refine((k - 1) / FIRST_SAMPLES, even[k - 1], k / FIRST_SAMPLES, even[k], MOST_HALVINGS);
  return { x: places.map((t) => place(t, 0)), y: places.map((t) => place(t, 1)), values };
}

/**
 * t · σ · n, with t along the line and n into the fluid. Where the fluid does not slip, ∂u_t/∂n = −ω if the fluid is
 * to the left, so this is −η ω + t · τ · n, with the viscosity of the solvent and the stress of the polymer.
 */
function wallShear(
  { x, y }: Omit<Stretch, "values">,
  along: (name: string) => number[] | undefined,
  input: FigureCase,
): number[] {
  const [vorticity, viscosity, xx, xy, yy] = ["vorticity", "viscosity", "stressXX", "stressXY", "stressYY"].map(along);
  const solvent = input.fluid?.solventViscosity;
  if (!vorticity || !(viscosity ?? solvent !== undefined)) throw new InputError("Only a flow has a wall shear stress.");
  return vorticity.map((omega, i) => {
    if (solvent === undefined || !xx || !xy || !yy) return -(viscosity?.[i] ?? NaN) * omega;
    const [before, after] = [Math.max(i - 1, 0), Math.min(i + 1, x.length - 1)];
    const angle = 2 * Math.atan2(y[after] - y[before], x[after] - x[before]);
    return -solvent * omega + xy[i] * Math.cos(angle) + ((yy[i] - xx[i]) / 2) * Math.sin(angle);
  });
}

/** Each stretch runs towards greater x, or if it is upright towards greater y. */
function alongBoundary(mesh: Mesh, result: Result, input: FigureCase, boundary: string, field: string): Stretch[] {
  const names = mesh.boundaries.map(({ name }) => name);
  if (!names.includes(boundary))
    throw new InputError(`There is no boundary "${boundary}". ${suggest(boundary, names)}`);
  return boundaryChains(mesh, (name) => name === boundary).map((chain) => {
    const [x, y] = [0, 1].map((k) => alongChain(chain, STEPS_PER_EDGE, (node) => mesh.points[2 * node + k]));
    const along = (name: string): number[] | undefined => {
      const nodal = entry(result.fields, name)?.values;
      return nodal && alongChain(chain, STEPS_PER_EDGE, (node) => nodal[node]);
    };
    const values = field === WALL_SHEAR ? wallShear({ x, y }, along, input) : (along(field) as number[]);
    const [dx, dy] = [x[x.length - 1] - x[0], y[y.length - 1] - y[0]];
    if ((Math.abs(dx) > 1e-6 * Math.abs(dy) ? dx : dy) >= 0) return { x, y, values };
    return {
      x: x.reverse(),
      y: y.reverse(),
      values: values.reverse().map((value) => (field === WALL_SHEAR ? -value : value)),
    };
  });
}

function distances({ x, y }: Stretch): number[] {
  let sum = 0;
  return x.map((_, i) => (sum += i && Math.hypot(x[i] - x[i - 1], y[i] - y[i - 1])));
}

/** A coordinate serves if it changes by most of the length: on a half circle, but not round a cavity. */
function naturalAbscissa(stretches: Stretch[], least: number): NonNullable<Profile["against"]> {
  const serves = (name: "x" | "y"): boolean =>
    stretches.every(
      (each) => Math.abs((each[name].at(-1) as number) - each[name][0]) >= least * (distances(each).at(-1) as number),
    );
  return serves("x") ? "x" : serves("y") ? "y" : "distance";
}

/** The face of a step lies at one x. Against x, its values would all pile up there. */
function withoutFaces(places: number[], values: number[]): number[] {
  const [low, high] = extent(places);
  const stands = (i: number): boolean =>
    [i - 1, i + 1].every((k) => !(Math.abs(places[k] - places[i]) > 1e-12 * (high - low)));
  return high > low ? values.map((value, i) => (stands(i) ? NaN : value)) : values;
}

const sampled = memo<SampledProfile>();

export function sampleProfile(profile: Profile, result: Result, input: FigureCase): SampledProfile {
  const { mesh, fields } = result;
  const { field, along } = profile;
  if (!mesh || !fields) throw new InputError("This result has no fields to take a profile of.");
  const onWall = "boundary" in along;
  const { title, symbol, unit } = onWall && field === WALL_SHEAR ? WALL_SHEAR_LABEL : fieldOf(result, field);
  return sampled(fields, JSON.stringify([field, along, profile.against]), () => {
    const stretches = onWall
      ? alongBoundary(mesh, result, input, along.boundary, field)
      : [alongSegment(mesh, fields[field].values, along.from, along.to)];
    const against = profile.against ?? naturalAbscissa(stretches, onWall ? 0.6 : 0.9999);
    const joined = (of: (stretch: Stretch) => number[]): number[] =>
      stretches.flatMap((each, k) => (k ? [NaN, ...of(each)] : of(each)));
    return {
      against: against === "distance" ? DISTANCE_LABEL : positionLabels(input)[against],
      label: { title, symbol, unit },
      places: joined((each) => (against === "distance" ? distances(each) : each[against])),
      values: joined((each) => (against === "distance" ? each.values : withoutFaces(each[against], each.values))),
    };
  });
}
