import cavity from "../resources/examples/cavity-heated.json";
import { comparisonTable, solve, type Comparison, type Section } from "./section";

const valueOf = async (input: object, name: string): Promise<number> =>
  (await solve({ study: "flow", ...input })).quantities[name].value;

const heatedCavity = async ([rayleigh, nusselt]: readonly [number, number]): Promise<Comparison> => ({
  what: `Nusselt number at Ra = ${rayleigh.toExponential().replace("+", "")}`,
  ours: await valueOf({ ...cavity, parameters: { ...cavity.parameters, rayleigh } }, "nusselt"),
  theirs: nusselt,
});

const duct = (length: number): object => ({ template: "channel", length, height: 1 });
const difference = (from: number[], to: number[]): object => ({ kind: "difference", field: "temperature", from, to });

async function exactSolutions(): Promise<string> {
  const thermal = { conductivity: 1, heatCapacity: 1, referenceTemperature: 0, viscousHeating: false };
  const fluid = (density: number): object => ({ model: "newtonian", density, viscosity: 1 });
  const graetz = {
    axisymmetric: true,
    geometry: duct(200),
    fluid: fluid(1),
    thermal: { ...thermal, heatCapacity: 1000 },
    boundaries: { wall: { type: "wall", temperature: 1 } },
    measure: { rise: { kind: "bulk", field: "temperature", boundary: "outlet" } },
  };
  const flux = {
    geometry: duct(40),
    fluid: fluid(10),
    thermal,
    boundaries: { wall: { type: "wall", heatFlux: 1 } },
    measure: { rise: difference([20, 1], [20, 0]) },
  };
  const nahme = {
    geometry: duct(4),
    fluid: fluid(0),
    thermal: { ...thermal, viscousHeating: true, shift: { model: "exponential", coefficient: 8 } },
    boundaries: {
      inlet: { type: "pressure", pressure: 0 },
      wall: { type: "wall", velocity: [1, 0], temperature: 0 },
      centre: { type: "wall", temperature: 0 },
    },
    measure: { rise: difference([2, 0.5], [2, 0]) },
  };
  const slipping = {
    axisymmetric: true,
    geometry: duct(10),
    fluid: { model: "power-law", density: 0, consistency: 1, index: 0.5 },
    boundaries: {
      inlet: { type: "inflow", meanVelocity: 1.2 },
      wall: { type: "wall", slip: { coefficient: 0.05, exponent: 3 } },
    },
  };
  const rows = [
    { what: "Graetz pipe at x = 0.2 R Pe: bulk rise", ours: await valueOf(graetz, "rise"), theirs: 0.6047 },
    { what: "Slit with a flux: wall minus centre", ours: await valueOf(flux, "rise"), theirs: 5 / 8 },
    { what: "Couette flow at Na = 8: rise in the middle", ours: await valueOf(nahme, "rise"), theirs: Math.LN2 / 8 },
    { what: "Power law with slip in a pipe: pressure drop", ours: await valueOf(slipping, "pressureDrop"), theirs: 40 },
  ];
  return comparisonTable("exact solutions; Graetz's is a series", rows, 0.003);
}

export const section: Section = {
  title: "Heat and slip",
  order: 34,
  quick: exactSolutions,
  async write() {
    const cavities: Comparison[] = [];
    for (const row of [
      [1e3, 1.118],
      [1e4, 2.243],
      [1e5, 4.519],
      [1e6, 8.8],
    ] as const)
      cavities.push(await heatedCavity(row));
    const source =
      "G. de Vahl Davis (1983), as tabulated in the Cardinal code's validation, which itself finds 8.825 at Ra = 1e6";
    return `${await exactSolutions()}\n\n### The heated cavity\n\n${comparisonTable(source, cavities, 0.005)}`;
  },
};
