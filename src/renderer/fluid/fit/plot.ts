import { extent } from "../../../figure/statistics";
import type { Cell } from "../../../solver/result";
import type { Measurements } from "../../../solver/rheology/fit/data";
import type { Fluid } from "../../../solver/rheology/schema";
import { shearViscosity } from "../../../solver/rheology/steady-shear";
import { dynamicModuli } from "../../../solver/rheology/viscometric";
import { FREQUENCY, SHEAR_RATE } from "../curves";
import { logPlot, logSpaced, type Plot } from "../log-plot";

/** The rows of one quantity: the measured points, then the fitted curve, drawn a little beyond them. */
function rowsOf(name: string, x: number[], measured: number[], fitted: (x: number) => number): Cell[][] {
  const [low, high] = extent(x);
  return [
    ...x.map((at, i) => [at, measured[i], null, name]),
    ...logSpaced([low / 1.6, high * 1.6]).map((at) => [at, null, fitted(at), name]),
  ];
}

/** The fit over the data. */
export function fitPlot(data: Measurements, fluid: Fluid): Plot {
  const isFlowCurve = data.kind === "flow-curve";
  const moduli = dynamicModuli(fluid);
  const rows = isFlowCurve
    ? rowsOf("η", data.rate, data.viscosity, shearViscosity(fluid))
    : [
        ...rowsOf("G′", data.frequency, data.storage, (frequency) => moduli(frequency).storage),
        ...rowsOf("G″", data.frequency, data.loss, (frequency) => moduli(frequency).loss),
      ];
  const y = isFlowCurve ? { title: "Viscosity", unit: "Pa·s" } : { title: "Modulus", unit: "Pa" };
  const columns = [
    isFlowCurve ? SHEAR_RATE : FREQUENCY,
    { name: "measured", ...y },
    { name: "fitted", ...y },
    { name: "quantity", title: "Quantity" },
  ];
  const groupBy = isFlowCurve ? undefined : "quantity";
  const curves = [
    { y: "measured", label: "Measured", style: "points" as const, groupBy },
    { y: "fitted", label: "Fit", groupBy },
  ];
  return logPlot({ title: "The fit over the data", columns, rows }, curves, "si", y.title);
}
