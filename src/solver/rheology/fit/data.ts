// Measured points. Every value is in SI units and above zero.

/** Of each kind. */
export const MAXIMUM_FIT_POINTS = 2000;

export interface FlowCurve {
  kind: "flow-curve";
  rate: number[];
  viscosity: number[];
}

export interface Oscillation {
  kind: "oscillation";
  /** In rad/s. */
  frequency: number[];
  storage: number[];
  loss: number[];
}

export type Measurements = FlowCurve | Oscillation;
export type DataKind = Measurements["kind"];

/** At most one set of each kind. */
export interface MeasuredData {
  flowCurve?: FlowCurve;
  oscillation?: Oscillation;
}

/** The shear rates or the frequencies. */
export const ratesOf = (data: Measurements): number[] => (data.kind === "flow-curve" ? data.rate : data.frequency);

/** What depends on temperature only through a times the rate: the shear stress, or G′ and G″. */
export const stressesOf = (data: Measurements): number[][] =>
  data.kind === "flow-curve" ? [data.viscosity.map((value, i) => value * data.rate[i])] : [data.storage, data.loss];

/** Data that were measured where the shift factor is a, at the reference temperature. */
export function reduced(data: Measurements, a: number): Measurements {
  const rates = ratesOf(data).map((rate) => a * rate);
  if (data.kind === "oscillation") return { ...data, frequency: rates };
  return { ...data, rate: rates, viscosity: data.viscosity.map((value) => value / a) };
}

/** The points of each kind, put together. */
export function pooled(sets: Measurements[]): MeasuredData {
  const curves = sets.filter((data) => data.kind === "flow-curve");
  const sweeps = sets.filter((data) => data.kind === "oscillation");
  const [rate, viscosity] = (["rate", "viscosity"] as const).map((key) => curves.flatMap((data) => data[key]));
  const [frequency, storage, loss] = (["frequency", "storage", "loss"] as const).map((key) =>
    sweeps.flatMap((data) => data[key]),
  );
  return {
    ...(curves.length > 0 && { flowCurve: { kind: "flow-curve", rate, viscosity } }),
    ...(sweeps.length > 0 && { oscillation: { kind: "oscillation", frequency, storage, loss } }),
  };
}
