import type { Result } from "../src/solver/result";
import { beside, legend } from "./printed";
import { markdownTable, solve, type Section } from "./section";

const CAVITY = { template: "cavity", width: 1, height: 1 };

const flow = (fields: object): Promise<Result> => solve({ study: "flow", ...fields });
const rounded = ({ quantities }: Result, name: string, digits = 4): number =>
  +quantities[name].value.toPrecision(digits);
const onAxis = (field: string): object => ({ kind: "maximum", field, from: [-8, 0], to: [8, 0] });

/** A 4:1 contraction whose mean velocity is 1 in the narrow part. */
const contraction = (narrow: number, upstreamLength: number, downstreamLength: number): object => ({
  geometry: {
    template: "contraction",
    upstreamHeight: 4 * narrow,
    downstreamHeight: narrow,
    upstreamLength,
    downstreamLength,
  },
  boundaries: { inlet: { type: "inflow", meanVelocity: 0.25 } },
});

async function rowsOf<Item>(
  items: Item[],
  row: (item: Item) => Promise<(string | number)[]>,
): Promise<(string | number)[][]> {
  const rows = [];
  for (const item of items) rows.push(await row(item));
  return rows;
}

async function bottaVeldman(): Promise<string> {
  const published = [
    { reynolds: 5e4, streamRelaxation: 0.7, wallRelaxation: 0.02, sweeps: "494" },
    { reynolds: 1e6, streamRelaxation: 0.1, wallRelaxation: 0.005, sweeps: "1836" },
  ];
  const rows = await rowsOf(published, async ({ reynolds, sweeps, ...factors }) => {
    const { quantities } = await flow({
      geometry: CAVITY,
      boundaries: { lid: { type: "wall", velocity: [-1, 0] } },
      fluid: { model: "newtonian", density: reynolds, viscosity: 1 },
      mesh: { cells: [16, 16] },
      method: { name: "stream-vorticity", ...factors },
    });
    return [reynolds, factors.streamRelaxation, factors.wallRelaxation, beside(quantities.iterations.value, sweeps, 0)];
  });
  return `### Local relaxation in the driven cavity

Botta and Veldman (1982), section 5, on 16 × 16 cells. ${legend(0)}

${markdownTable(["Re", "Stream function factor", "Wall factor", "Sweeps"], rows)}`;
}

async function webster(): Promise<string> {
  const pairs = [[0, 1], [1, 0.1], [1, 1], [1, 10], [1, 100], [10, 0.1], [10, 1], [10, 10], [10, 100]]; // prettier-ignore
  const rows = await rowsOf(pairs, async ([R, W]) => {
    const result = await flow({
      ...contraction(0.5, 8, 8),
      fluid: { model: "second-order", density: R, viscosity: 1, relaxationTime: W },
      method: { name: "stream-vorticity", cellSize: 0.125, zetaScheme: "crankNicolsonBox" },
      measure: { peak: onAxis("normalStressDifference") },
    });
    const normalised = +(result.quantities.peak.value / (72 * W)).toPrecision(3);
    return [
      R,
      W,
      rounded(result, "vortexLength"),
      rounded(result, "zetaMaximum", 3),
      normalised,
      rounded(result, "iterations"),
    ];
  });
  return `### Second-order fluid in a contraction

Webster (1986), figures 3 to 6, on his grid and with his scheme. The paper has contours and no numbers. As it reports, \
ζ vanishes in creeping flow and falls with W once W is large, the vortex shrinks from R = 1 to R = 10, and elasticity \
never enlarges it beyond its creeping size. Lengths are in widths of the narrow channel.

${markdownTable(["R", "W", "Vortex length", "Largest ζ", "Peak N₁ on the axis / N₁ on the downstream wall", "Cycles"], rows)}`;
}

async function gongGuceri(): Promise<string> {
  const runs: [number, number, string][] = [
    [0.7, 0.1, "upwind"],
    [0.7, 0.1, "filter"],
    [2.45, 0.1, "upwind"],
    [6.6, 0.3, "upwind"],
  ];
  const rows = await rowsOf(runs, async ([De, cornerSpacing, stabilization]) => {
    const common = {
      ...contraction(1, 10, 20),
      fluid: {
        model: "oldroyd-b",
        density: 0,
        solventViscosity: 1 / 9,
        polymerViscosity: 8 / 9,
        relaxationTime: De / 3,
      },
      measure: { velocity: onAxis("u"), stress: onAxis("stressXX") },
    };
    const adi = await flow({ ...common, mesh: { cornerSpacing }, method: { name: "adi", stabilization } });
    const engine = await flow({ ...common, mesh: { resolution: "coarse" } });
    const pair = (name: string): string => `${rounded(adi, name)} (${rounded(engine, name)})`;
    return [De, cornerSpacing, stabilization, pair("velocity"), pair("stress"), pair("pressureDrop")];
  });
  return `### Oldroyd-B fluid by block ADI

Gong and Güçeri (1992) on their 55 × 13 nodes, with De = 3 λ U / H. Our copy of the paper lacks its figures, so the \
brackets hold Vena's engine on its coarse mesh. As the paper says, the peak stress rises with De, and upwinding damps \
it more than the filter does.

${markdownTable(["De", "Corner spacing", "Stabilisation", "Peak u on the axis", "Peak τxx on the axis", "Pressure drop"], rows)}`;
}

async function projection(): Promise<string> {
  const runs = [false, true].flatMap((keepDivergence) =>
    [0.1, 0.001].map((tolerance) => ({ keepDivergence, tolerance })),
  );
  const rows = await rowsOf(runs, async ({ keepDivergence, tolerance }) => {
    const time = { end: 25, step: 0.025 };
    const result = await flow({
      geometry: CAVITY,
      fluid: { model: "newtonian", density: 1, viscosity: 0.01 },
      mesh: { cells: [16, 16] },
      time,
      method: { name: "projection", keepDivergence, pressureTolerance: tolerance, pressureStart: "zero" },
      measure: { centre: { kind: "point", field: "u", at: [0.5, 0.5] } },
    });
    const bound = tolerance * (keepDivergence ? time.step : time.end);
    return [
      keepDivergence ? "kept" : "dropped",
      tolerance,
      rounded(result, "maxDivergence", 3),
      bound,
      rounded(result, "centre", 5),
    ];
  });
  return `### Divergence in the projection method

Veldman's exercise 5: a cavity at Re = 100 on 16 × 16 cells, at t = 25 with Δt = 0.025. Its printed values are not \
legible in our copy, so the reference is the exact bound: ε Δt with the old divergence kept, and ε t without.

${markdownTable(["Old divergence", "ε", "Largest divergence", "Bound", "u at the centre"], rows)}`;
}

export const section: Section = {
  title: "The grid methods",
  order: 40,
  write: async () => [await bottaVeldman(), await webster(), await gongGuceri(), await projection()].join("\n\n"),
};
