import type { Result } from "../src/solver/result";
import { runCase } from "../src/solver/case/run";
import { beside, legend } from "./printed";
import { agrees, checked, markdownTable, solve, type Section } from "./section";

const CAVITY = { template: "cavity", width: 1, height: 1 };

const flow = (fields: object): Promise<Result> => solve({ study: "flow", ...fields });
const attempt = (fields: object): Promise<Result> => runCase({ format: 1, study: "flow", ...fields });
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
      method: { name: "stream-vorticity", asPublished: true, ...factors },
    });
    return [reynolds, factors.streamRelaxation, factors.wallRelaxation, beside(quantities.iterations.value, sweeps, 0)];
  });
  return `### Local relaxation in the driven cavity

Botta and Veldman (1982), section 5, on 16 × 16 cells. ${legend(0)}

${markdownTable(["Re", "Stream function factor", "Wall factor", "Sweeps"], rows)}`;
}

const secondOrder = (R: number, W: number, options: object): object => ({
  ...contraction(0.5, 8, 8),
  fluid: { model: "second-order", density: R, viscosity: 1, relaxationTime: W },
  method: { name: "stream-vorticity", cellSize: 0.125, ...options },
  measure: { peak: onAxis("normalStressDifference") },
});

/** The vortex by each of the three cycles, or how it failed. */
async function cycles(): Promise<string> {
  const rows = await rowsOf(
    [
      [0.025, 16],
      [0.025, 8],
      [0.075, 8],
      [0.1, 8],
    ],
    async ([W, cells]) => {
      const cellSize = 1 / cells;
      const own = rounded(await flow(secondOrder(1, W, { cellSize })), "vortexLength");
      const others = await rowsOf(["crochetPilate", "davies"], async (cycle) => {
        const result = await attempt(secondOrder(1, W, { cycle, cellSize }));
        if (result.status !== "converged") return [checked(result.status, W >= 0.1)];
        const length = rounded(result, "vortexLength");
        return [checked(String(length), agrees(length, own, cellSize / 4))];
      });
      return [W, `1/${cells}`, own, ...others.flat()];
    },
  );
  return markdownTable(["W", "h", "Webster", "Crochet and Pilate", "Davies"], rows);
}

async function webster(): Promise<string> {
  const pairs = [[0, 1], [1, 0.1], [1, 1], [1, 10], [1, 100], [10, 0.1], [10, 1], [10, 10], [10, 100]]; // prettier-ignore
  const rows = await rowsOf(pairs, async ([R, W]) => {
    const result = await flow(secondOrder(R, W, { zetaScheme: "crankNicolsonBox" }));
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
  const entry = (R: number, W: number, column: number): number =>
    Number(rows.find((row) => row[0] === R && row[1] === W)?.[column]);
  const [vortex, zeta] = [2, 3].map((column) => (R: number, W: number) => entry(R, W, column));
  const fine = await flow(secondOrder(10, 100, { zetaScheme: "crankNicolsonBox", cellSize: 1 / 16 }));
  const fades = [1, 10].every((R) => zeta(R, 100) < zeta(R, 10) && zeta(R, 10) < zeta(R, 1));
  const shrinks = [0.1, 1, 10, 100].every((W) => vortex(10, W) < vortex(1, W));
  const isBounded = pairs.every(([R, W]) => vortex(R, W) <= vortex(0, 1));
  return `### Second-order fluid in a contraction

Webster (1986), figures 3 to 6, on his grid and with his scheme. The paper has contours and no numbers. As it reports, \
${checked("ζ vanishes in creeping flow", zeta(0, 1) === 0)} and ${checked("falls with W", fades)}, and \
${checked("the vortex shrinks from R = 1 to R = 10", shrinks)}. He sees no enhancement of the vortex by elasticity. Here \
${checked("a large W does enlarge it", vortex(10, 100) > vortex(10, 0.1))} at a given R, though \
${checked("not beyond its creeping size", isBounded)}. Lengths are in widths of the narrow channel.

${markdownTable(["R", "W", "Vortex length", "Largest ζ", "Peak N₁ on the axis / N₁ on the downstream wall", "Cycles"], rows)}

On his finer grid, h = 1/16, R = 10 and W = 100 give a vortex length of ${rounded(fine, "vortexLength")} and a largest ζ of \
${rounded(fine, "zetaMaximum", 3)}. His scheme takes the term ζ half a cell upstream, which is first order. So the \
two earlier cycles, which are central, must give his vortex length to a share h/4 of it, while they converge. At R = 1:

${await cycles()}`;
}

async function gongGuceri(): Promise<string> {
  const runs: [number, number, string, number?][] = [
    [0.7, 0.1, "upwind"],
    [0.7, 0.1, "filter"],
    [2.45, 0.1, "upwind"],
    [2.45, 0.3, "upwind"],
    [2.45, 0.3, "filter"],
    [6.6, 0.3, "upwind"],
    [6.6, 0.3, "filter", 1],
  ];
  const solved: Result[] = [];
  const rows = await rowsOf(runs, async ([De, cornerSpacing, stabilization, filterOrder]) => {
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
    const adi = await flow({ ...common, mesh: { cornerSpacing }, method: { name: "adi", stabilization, filterOrder } });
    const engine = await flow({ ...common, mesh: { resolution: "coarse" } });
    solved.push(adi);
    const pair = (name: string, tolerance = Infinity): string =>
      checked(
        `${rounded(adi, name)} (${rounded(engine, name)})`,
        agrees(rounded(adi, name), rounded(engine, name), tolerance),
      );
    const [scheme, tolerance] = filterOrder ? [`filter of order ${filterOrder}`, Infinity] : [stabilization, 0.04];
    const accuracy = [rounded(adi, "artificialDiffusion", 2), rounded(adi, "cornerGradient", 3)];
    return [
      De,
      cornerSpacing,
      scheme,
      pair("velocity", tolerance),
      pair("stress"),
      pair("pressureDrop", tolerance),
      ...accuracy,
    ];
  });
  const stress = solved.map((result) => rounded(result, "stress"));
  return `### Oldroyd-B fluid by block ADI

Gong and Güçeri (1992) on their 55 × 13 nodes, with De = 3 λ U / H. The \
brackets hold Vena's engine on its coarse mesh. Velocity and pressure drop must agree within 4 %, but for the filter of \
order 1. As the paper says, ${checked("the peak stress rises with De", stress[0] < stress[2] && stress[3] < stress[5])}, and \
${checked("at De = 0.7 upwinding damps it more than the filter does", stress[0] < stress[1])}.

${markdownTable(["De", "Corner spacing", "Stabilisation", "Peak u on the axis", "Peak τxx on the axis", "Pressure drop", "Artificial diffusion", "Corner gradient"], rows)}`;
}

async function projection(): Promise<string> {
  // The last entry is the share of the bound that the divergence must stay below.
  const runs: [kept: boolean, start: string, relaxation: number, tolerance: number, share: number][] = [
    [false, "zero", 1.7, 0.1, 1],
    [false, "zero", 1.7, 0.001, 1],
    [false, "previous", 1.7, 0.1, 1],
    [true, "zero", 1.7, 0.1, 1],
    [true, "zero", 1.7, 0.001, 1],
    [true, "previous", 1.7, 0.1, 1],
    [true, "previous", 1.3, 0.1, 1e-4],
  ];
  const rows = await rowsOf(runs, async ([keepDivergence, pressureStart, pressureRelaxation, tolerance, share]) => {
    const time = { end: 25, step: 0.025 };
    const result = await flow({
      geometry: CAVITY,
      fluid: { model: "newtonian", density: 1, viscosity: 0.01 },
      mesh: { cells: [16, 16] },
      time,
      method: { name: "projection", keepDivergence, pressureTolerance: tolerance, pressureStart, pressureRelaxation },
      measure: { centre: { kind: "point", field: "u", at: [0.5, 0.5] } },
    });
    const divergence = result.quantities.maxDivergence.value;
    const bound = tolerance * (keepDivergence ? time.step : time.end);
    return [
      keepDivergence ? "kept" : "dropped",
      pressureStart,
      pressureRelaxation,
      tolerance,
      checked(divergence.toExponential(2), divergence <= share * bound),
      bound,
      rounded(result, "centre", 5),
    ];
  });
  return `### Divergence in the projection method

Veldman's exercise 5: a cavity at Re = 100 on 16 × 16 cells, at t = 25 with Δt = 0.025. The \
reference is the exact bound: ε Δt with the old divergence kept, and ε t without. The last row must stay 10,000 times below it.

${markdownTable(["Old divergence", "Start", "ω", "ε", "Largest divergence", "Bound", "u at the centre"], rows)}`;
}

export const section: Section = {
  title: "The grid methods",
  order: 40,
  quick: bottaVeldman,
  write: async () => [await bottaVeldman(), await webster(), await gongGuceri(), await projection()].join("\n\n"),
};
