import { rowWhere, solverOf } from "../src/solver/studies/checking.test-support";
import { columnOf } from "../src/solver/reporting";
import { comparisonTable, type Comparison, type Section } from "./section";

const solve = solverOf("vortex-core", { extrapolate: true });
const SOURCE = "M. G. Hall, ARC R. & M. 3467 (1967)";

type Entry = [x: number, fraction: number, column: string, published: number, note?: string];

const SYMBOLS: Record<string, string> = { axialVelocity: "u", swirlVelocity: "v", r: "r", pressure: "p" };

const PIPE = {
  end: 75,
  radius: Math.sqrt(5),
  axialVelocity: "20 + 4*r^2 - 1.6*r^4",
  swirlVelocity: "4*r*(sqrt(5) - r)",
  boundary: { kind: "wall" },
};
const HALL = { solver: "hall", stepControl: false, extrapolate: false };
const PIPE_STEPS = [0.3125, 0.625, 0.9375, 1.25, 1.875, 2.5, 3.75, 5, 7.5, 10, 12.5, 15, 20, 25, 30, 35, 45, 55, 65];
/** The table's pressure at the inlet is not printed. This one fits its gradient. */
const INLET_PRESSURE = 8333.33;
const TABLE_2: Entry[] = [
  [5, 0, "axialVelocity", 28.712],
  [5, 0.5, "axialVelocity", 24.806],
  [5, 0.8, "axialVelocity", 13.034],
  [5, 0.2, "swirlVelocity", 2.064],
  [5, 0.5, "swirlVelocity", 2.926],
  [5, 0.8, "swirlVelocity", 1.297],
  [5, 1, "pressure", 8126.37 - INLET_PRESSURE],
  [35, 1, "pressure", 7291.47 - INLET_PRESSURE],
  [75, 1, "pressure", 6224.2 - INLET_PRESSURE],
  [75, 0, "axialVelocity", 33.347, "Inaccurate: Poiseuille flow has 33.333"],
];

/** A conical vortex with a softened core, which stands in for the paper's Figs. 4 and 5. */
const CONE = {
  start: 50,
  end: 100,
  radius: 9.6295,
  axialVelocity: "391 + 50.4*log(93.087/(r^2 + 0.36))",
  swirlVelocity: "1.00194*r*sqrt((44455 + 5080*log(93.087/(r^2 + 0.36)))/(r^2 + 0.36))",
  boundary: { kind: "open", radius: "0.19259*x", velocity: 391, circulation: "40.6064*x" },
};
const TUBE_VELOCITY = [
  [100, 391],
  [108, 378.196],
  [140, 188.252],
];
const REBUILT = "Sensitive to the rebuilt start profile";
const TABLE_1: Entry[] = [
  [108, 1, "r", 19.5463],
  [140, 1, "r", 26.2281],
  [108, 0.15, "axialVelocity", 566.186],
  [140, 0.15, "axialVelocity", 374.011],
  [108, 0.15, "swirlVelocity", 239.958],
  [140, 0.15, "swirlVelocity", 196.628],
  [108, 0, "axialVelocity", 663.914, REBUILT],
  [140, 0, "axialVelocity", 430.891, REBUILT],
];

async function compare(fields: object, entries: Entry[], stations = entries.map(([x]) => x)): Promise<Comparison[]> {
  const { profiles } = (await solve({ ...fields, stations })).tables;
  return entries.map(([x, fraction, column, theirs, note]) => ({
    what: `${SYMBOLS[column]} at x = ${x}, r/R = ${fraction}`,
    ours: rowWhere(profiles, { x, fraction })[column],
    theirs,
    note,
    ...(note === REBUILT && { tolerance: 0.02 }),
  }));
}

/** The stream tube that starts where the cone ends. */
async function tube(): Promise<object> {
  const { profiles } = (await solve(CONE)).tables;
  const [x, r] = [columnOf(profiles, "x"), columnOf(profiles, "r")];
  const last = (name: string) =>
    columnOf(profiles, name).flatMap((value, row) => (x[row] === CONE.end ? [[r[row], value]] : []));
  const start = { axialVelocity: last("axialVelocity"), swirlVelocity: last("swirlVelocity"), radius: r.at(-1) };
  return { ...start, start: 100, end: 140, boundary: { kind: "stream", velocity: TUBE_VELOCITY } };
}

export const section: Section = {
  title: "Vortex cores",
  order: 61,
  write: async () => `Newton's method has \`extrapolate\` on, and stands beside the paper's extrapolated columns.

### Swirl in a pipe

Pressures are counted from the inlet, where the paper's is inferred to be ${INLET_PRESSURE}.

${comparisonTable(`${SOURCE}, Table 2`, await compare(PIPE, TABLE_2), 0.003)}

The solver \`hall\`, with the paper's 20 steps and 40 intervals and no extrapolation, stands beside the same column. The
paper's own run on this grid is further from it: it has u = 28.768 on the axis at x = 5, and 33.438 at x = 75.

${comparisonTable(`${SOURCE}, Table 2`, await compare({ ...PIPE, ...HALL, step: 10, intervals: 40 }, TABLE_2, PIPE_STEPS), 0.003)}

### A leading-edge vortex

The paper gives its start profile and its boundary pressure only as figures. We march a conical vortex with a softened core
from x = 50 to 100, and from there impose the parabola through the three boundary velocities that the paper lists. The
circulation on the boundary at x = 100 is 4060.64, the R v of the paper's table.

${comparisonTable(`${SOURCE}, Table 1`, await compare(await tube(), TABLE_1), 0.005)}

The solver \`hall\`, with its outer iteration, the paper's step of 2 and 80 intervals:

${comparisonTable(`${SOURCE}, Table 1`, await compare({ ...(await tube()), ...HALL, step: 2 }, TABLE_1), 0.005)}`,
};
