/** Every value is in SI units and above zero. */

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
