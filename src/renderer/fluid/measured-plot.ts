import { extent } from "../../figure/statistics";
import type { Range } from "../../solver/figures";
import type { Cell, Column } from "../../solver/result";
import { ratesOf, type Measurements } from "../../solver/rheology/fit/data";
import type { Fluid } from "../../solver/rheology/schema";
import { shearViscosity } from "../../solver/rheology/steady-shear";
import { dynamicModuli } from "../../solver/rheology/viscometric";
import type { UnitSystem } from "../../solver/units";
import { logPlot, logSpaced, type Plot } from "./log-plot";

export const SHEAR_RATE: Column = { name: "rate", title: "Shear rate", unit: "1/s" };
export const FREQUENCY: Column = { name: "frequency", title: "Angular frequency", symbol: "ω", unit: "rad/s" };

/** The curves of a fluid over measured points. By default they are drawn a little beyond them. */
export function measuredPlot(data: Measurements, fluid: Fluid, units: UnitSystem, range?: Range): Plot {
  const x = ratesOf(data);
  const [low, high] = extent(x);
  const rowsOf = (name: string, measured: number[], model: (x: number) => number): Cell[][] => [
    ...x.map((at, i) => [at, measured[i], null, name]),
    ...logSpaced(range ?? [low / 1.6, high * 1.6]).map((at) => [at, null, model(at), name]),
  ];
  const isFlowCurve = data.kind === "flow-curve";
  const moduli = dynamicModuli(fluid);
  const rows = isFlowCurve
    ? rowsOf("η", data.viscosity, shearViscosity(fluid))
    : [
        ...rowsOf("G′", data.storage, (frequency) => moduli(frequency).storage),
        ...rowsOf("G″", data.loss, (frequency) => moduli(frequency).loss),
      ];
  const y = isFlowCurve ? { title: "Viscosity", unit: "Pa·s" } : { title: "Modulus", unit: "Pa" };
  const columns = [
    isFlowCurve ? SHEAR_RATE : FREQUENCY,
    { name: "measured", ...y },
    { name: "model", ...y },
    { name: "quantity", title: "Quantity" },
  ];
  const groupBy = isFlowCurve ? undefined : "quantity";
  const curves = [
    { y: "measured", label: "Measured", style: "points" as const, groupBy },
    { y: "model", label: "Model", groupBy },
  ];
  return logPlot({ title: `${y.title}, measured and modelled`, columns, rows }, curves, units, y.title);
}
