import type { Column, Label, Quantity, Result, Table } from "../../result";
import { parameterLabel } from "../schema";
import { shearViscosity } from "../steady-shear";
import { dynamicModuli } from "../viscometric";
import type { Measurements } from "./data";
import type { Fit } from "./fit";

const measuredAndFitted = (name: string, label: Label): Column[] => [
  { name, ...label },
  { name: `${name}Fitted`, ...label, title: `${label.title}, fitted` },
];

function comparison(data: Measurements, { fluid }: Fit): Table {
  const title = "Data and fit";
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

/** A fit in the shape of any other result. */
export function fitResult(data: Measurements, fit: Fit): Result {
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
  const tables = { parameters: parameterTable(fit), fit: comparison(data, fit) };
  return { status: "converged", warnings: fit.warnings, quantities, tables };
}
