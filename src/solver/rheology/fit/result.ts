import type { Column, Label, Quantity, Result, Table } from "../../result";
import { parameterLabel } from "../schema";
import { SHIFT_MODELS, type Shift } from "../shift";
import { shearViscosity } from "../steady-shear";
import { dynamicModuli } from "../viscometric";
import type { MeasuredData, Measurements } from "./data";
import type { Fit } from "./fit";
import type { MasterCurve } from "./master-curve";

const measuredAndFitted = (name: string, label: Label): Column[] => [
  { name, ...label },
  { name: `${name}Fitted`, ...label, title: `${label.title}, fitted` },
];

function comparison(data: Measurements, { fluid }: Fit, title: string): Table {
  if (data.kind === "flow-curve") {
    const viscosity = shearViscosity(fluid);
    const columns = [
      { name: "shearRate", title: "Shear rate", unit: "1/s" },
      ...measuredAndFitted("viscosity", { title: "Viscosity", symbol: "η", unit: "Pa·s" }),
    ];
    return { title, columns, rows: data.rate.map((rate, i) => [rate, data.viscosity[i], viscosity(rate)]) };
  }
  const moduli = data.frequency.map(dynamicModuli(fluid));
  const columns = [
    { name: "frequency", title: "Angular frequency", symbol: "ω", unit: "rad/s" },
    ...measuredAndFitted("storage", { title: "Storage modulus", symbol: "G′", unit: "Pa" }),
    ...measuredAndFitted("loss", { title: "Loss modulus", symbol: "G″", unit: "Pa" }),
  ];
  const rows = moduli.map(({ storage, loss }, i) => [data.frequency[i], data.storage[i], storage, data.loss[i], loss]);
  return { title, columns, rows };
}

const parameterTable = ({ fluid, estimates }: Fit): Table => ({
  title: "Parameters",
  columns: [
    { name: "parameter", title: "Parameter" },
    { name: "mode", title: "Mode" },
    { name: "value", title: "Value" },
    { name: "standardError", title: "Standard error" },
    { name: "unit", title: "Unit" },
    { name: "determined", title: "Determined" },
  ],
  rows: estimates.map(({ name, mode, value, standardError, determined }) => [
    name,
    mode ?? null,
    value,
    Number.isFinite(standardError) ? Number(standardError?.toPrecision(2)) : null,
    parameterLabel(fluid.model, name).unit ?? null,
    determined ? "yes" : "no",
  ]),
});

export function shiftConstants({ model, ...values }: Shift): Record<string, Quantity> {
  const definition = `A constant of the ${SHIFT_MODELS[model].title} shift.`;
  return Object.fromEntries(
    Object.entries(SHIFT_MODELS[model].parameters).map(([name, schema]) => {
      const { title = name, symbol, unit } = schema.meta() ?? {};
      return [name, { title, symbol, unit, value: (values as Record<string, number>)[name], definition }];
    }),
  );
}

const shiftQuantities = ({ referenceTemperature, shift }: MasterCurve): Record<string, Quantity> => ({
  referenceTemperature: {
    title: "Reference temperature",
    symbol: "T_0",
    unit: "K",
    value: referenceTemperature,
    definition: "The temperature at which the fitted fluid is given.",
  },
  ...shiftConstants(shift),
});

const shiftTable = ({ factors }: MasterCurve): Table => ({
  title: "Shift factors",
  columns: [
    { name: "temperature", title: "Temperature", symbol: "T", unit: "K" },
    ...measuredAndFitted("factor", { title: "Shift factor", symbol: "a" }),
  ],
  rows: factors.map(({ temperature, measured, fitted }) => [temperature, measured, fitted]),
});

/** A fit in the shape of any other result. */
export function fitResult({ oscillation, flowCurve }: MeasuredData, fit: Fit, master?: MasterCurve): Result {
  const quantities: Record<string, Quantity> = {
    relativeError: {
      title: "Relative error",
      value: fit.relativeError,
      definition: "The root mean square of fitted / measured − 1, over all values.",
    },
  };
  if (fit.zeroShearViscosity)
    quantities.zeroShearViscosity = {
      title: "Zero-shear viscosity",
      symbol: "η_0",
      unit: "Pa·s",
      value: fit.zeroShearViscosity,
      definition: "The viscosity of the fitted fluid in slow flow.",
    };
  const tables: Record<string, Table> = { parameters: parameterTable(fit) };
  const main = oscillation ?? flowCurve;
  if (main) tables.fit = comparison(main, fit, "Data and fit");
  if (oscillation && flowCurve) tables.flowCurve = comparison(flowCurve, fit, "Flow curve and fit");
  if (master) tables.shift = shiftTable(master);
  return {
    status: "converged",
    warnings: fit.warnings,
    quantities: { ...quantities, ...(master && shiftQuantities(master)) },
    tables,
  };
}
