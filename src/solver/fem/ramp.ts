/** A point on the way to a case: the value of each ramp, by name. */
export type Stage = Readonly<Record<string, number>>;

/** A dimensionless number that continuation raises from where the equations are all but linear. */
export interface Ramp {
  name: string;
  /** At a fraction of the way from that start, at 0, to the case, at 1. */
  at(fraction: number): number;
  /** A change counts against the number itself, or against this where that is smaller. */
  floor: number;
  /** The share of a tangent's step to take, where the solution is known to bend between two values. */
  bend?(from: number, to: number): number;
}

/** The stages from a solution that is known, at 0, to the case, at 1. */
export type Path = (fraction: number) => Stage;

export const coldPath =
  (ramps: readonly Ramp[]): Path =>
  (fraction) =>
    Object.fromEntries(ramps.map(({ name, at }) => [name, at(fraction)]));

export const warmPath =
  (ramps: readonly Ramp[], from: Stage): Path =>
  (fraction) =>
    Object.fromEntries(ramps.map(({ name, at }) => [name, from[name] + fraction * (at(1) - from[name])]));

/** The greatest relative change of a ramp between two stages. */
export const changeBetween = (ramps: readonly Ramp[], a: Stage, b: Stage): number =>
  Math.max(
    0,
    ...ramps.map(
      ({ name, floor }) =>
        Math.abs(b[name] - a[name]) / Math.max(Math.min(Math.abs(a[name]), Math.abs(b[name])), floor),
    ),
  );
