import { structuredMesh } from "../../mesh/structured";
import { evenlySpaced, spreadIndices } from "../../numerics/sequences";
import type { Result } from "../../result";
import {
  brief,
  failure,
  quantitiesOf,
  tableOfColumns,
  tableOfRecords,
  type Glossary,
  type Verdict,
} from "../../reporting";
import { DIVERGENCE, type March } from "./march";
import { amplification, positivityLimit, stabilityLimit } from "./theta-method";

const ROUNDING = 1 + 1e-9;
const DRAWN_NODES = 121;

const QUANTITIES = {
  diffusionNumber: { title: "Diffusion number", symbol: "d", definition: "2 k Δt/h², with h the cell size." },
  shortestWaveFactor: {
    title: "Factor of the shortest wave",
    symbol: "g(π)",
    definition: "What one step does to a wave two cells long. It rings below 0 and grows below −1.",
  },
  stableTimeStep: {
    title: "Largest stable step",
    unit: "s",
    definition: "The step at which d = 1/(1 − 2θ). Every step is stable when θ ≥ 1/2.",
  },
  positiveTimeStep: {
    title: "Largest step without overshoot",
    unit: "s",
    definition: "The step at which d = 1/(1 − θ). Up to it, no new extreme can appear.",
  },
  minimum: { title: "Lowest temperature", unit: "K", definition: "Over all nodes and time levels." },
  maximum: { title: "Highest temperature", unit: "K", definition: "Over all nodes and time levels." },
  steps: { title: "Steps", definition: "Time steps taken.", numerical: true },
} satisfies Glossary;

const x = { title: "Position", symbol: "x", unit: "m" };
const time = { title: "Time", symbol: "t", unit: "s" };
const temperature = { title: "Temperature", symbol: "T", unit: "K" };
const WAVES = {
  angle: { title: "Phase angle per cell", unit: "rad" },
  factor: { title: "Amplification factor", symbol: "g" },
  exact: { title: "Exact factor" },
};

/** The step at which the diffusion number would be `limit`. */
const stepAt = ({ timeStep, method }: March, limit: number): number => (timeStep * limit) / method.diffusionNumber;

function verdict(march: March): Verdict {
  const { theta, diffusionNumber } = march.method;
  const [stable, positive] = [stabilityLimit(theta), positivityLimit(theta)];
  const exceeds = (limit: number): string => `The diffusion number ${brief(diffusionNumber)} exceeds ${brief(limit)}`;
  const shorten = (limit: number): string => `Take a time step of at most ${brief(stepAt(march, limit))}`;
  const cause = `${exceeds(stable)}, the limit of stability for θ = ${theta}, so the shortest waves grow at each step.`;
  const advice = `${shorten(stable)}, or a θ of at least 0.5.`;
  if (Math.max(march.maximum, -march.minimum) > DIVERGENCE * march.bound) return failure("diverged", cause, advice);

  const warnings = [];
  if (diffusionNumber > ROUNDING * stable) warnings.push(`${cause} ${advice}`);
  else if (diffusionNumber > ROUNDING * positive)
    warnings.push(`${exceeds(positive)}, so sudden changes may ring and overshoot. ${shorten(positive)}, or θ = 1.`);
  return { status: "converged", warnings };
}

function tables({ x: nodes, levels, history, method }: March): Result["tables"] {
  const angle = evenlySpaced(0, Math.PI, 60);
  const drawn = spreadIndices(nodes.length, 4 * DRAWN_NODES);
  // Diffusion slows down, so the early levels tell the most.
  const shown = new Set([0, 0.03, 0.1, 0.25, 0.5, 1].map((share) => levels[Math.ceil(share * (levels.length - 1))]));
  const snapshots = [...shown].flatMap((level) =>
    drawn.map((i) => ({ time: level.time, x: nodes[i], temperature: level.temperature[i] })),
  );
  const last = levels[levels.length - 1];
  return {
    profile: tableOfColumns("Final profile", { x, temperature }, { x: nodes, temperature: last.temperature }),
    snapshots: tableOfRecords("Profiles in time", { time, x, temperature }, snapshots),
    history: tableOfColumns("History at the probe", { time, temperature }, history),
    amplification: tableOfColumns("Amplification in one step", WAVES, {
      angle,
      factor: angle.map((at) => amplification(method, at)),
      exact: angle.map((at) => Math.exp((-method.diffusionNumber * at ** 2) / 2)),
    }),
  };
}

/** The temperature over the plane of x and t. */
function spaceTime({ x: nodes, levels }: March): Pick<Result, "mesh" | "fields"> {
  const drawn = spreadIndices(nodes.length, DRAWN_NODES);
  const { mesh, field } = structuredMesh({
    columns: drawn.length,
    rows: levels.length,
    at: (i, j) => [nodes[drawn[i]], levels[j].time],
  });
  const values = field((i, j) => levels[j].temperature[drawn[i]]);
  return { mesh, fields: { temperature: { ...temperature, values } } };
}

export function resultOf(march: March): Result {
  const { method, minimum, maximum } = march;
  const quantities = quantitiesOf(QUANTITIES, {
    diffusionNumber: method.diffusionNumber,
    shortestWaveFactor: amplification(method, Math.PI),
    stableTimeStep: stepAt(march, stabilityLimit(method.theta)),
    positiveTimeStep: stepAt(march, positivityLimit(method.theta)),
    minimum,
    maximum,
    steps: march.history.time.length - 1,
  });
  return { ...verdict(march), quantities, tables: tables(march), ...spaceTime(march) };
}
