import { extremeValue } from "../fem/extremes";
import { boundaryEdges, edgePoint, stretches, type EdgePoint } from "../fem/boundary";
import { sample } from "../fem/sampling";
import { templateOf } from "../geometry/templates";
import type { Eddy, Features } from "../geometry/templates/template";
import { between, distance, type Point } from "../geometry/vector";
import type { Quantity } from "../result";
import { developedFlow } from "../rheology/developed-flow";
import type { FlowFields } from "../solution/fields";
import { isRestingWall, runsAlong, type Run } from "../solution/separations";

/** Reversed wall shear this much weaker than the forward shear on the same wall is not a vortex. */
const FAINTEST_VORTEX = 1e-6;
const ROUNDING = 1e-13;
const BACKFLOW_STEPS = 200;

/** Joins runs of reversed flow across a weaker run between them, which is an eddy in a corner beneath one vortex. */
function bridged(runs: readonly Run[], reversed: number): Run[] {
  const joined: Run[] = [];
  for (const run of runs) {
    const [before, gap] = joined.slice(-2);
    if (!gap || run.sign !== reversed || gap.strength > Math.min(before.strength, run.strength)) joined.push(run);
    else {
      const [peak, strength] = [Math.max(before.peak, run.peak), before.strength + run.strength];
      joined.splice(-2, 2, { ...run, from: before.from, peak, strength });
    }
  }
  return joined;
}

/** The strongest run against the `stream`, which is 1 along x, on the walls where an eddy is looked for. */
function reversal(flow: FlowFields, stream: number, { facing, between: [left, right] }: Eddy): Run | undefined {
  const runs = stretches(flow.mesh, (edge) => {
    const { x, ny } = edgePoint(flow.mesh, edge, 0.5);
    return isRestingWall(flow, edge) && -ny * facing > 1e-3 && x > left && x < right;
  }).flatMap(({ edges }) => bridged(runsAlong(flow, edges), -facing * stream));
  const peak = runs.reduce((most, run) => Math.max(most, run.peak), 0);
  const reversed = runs.filter((run) => run.sign === -facing * stream && run.peak > FAINTEST_VORTEX * peak);
  return reversed.sort((a, b) => b.strength - a.strength)[0];
}

/** Before a face that stands across the flow the vortex reaches x = 0. On a taper it ends where the flow returns. */
function vortexLength(run: Run | undefined, hasFace?: boolean): Quantity {
  const ends = run ? [run.from[0], run.to[0], ...(hasFace ? [0] : [])].map((x) => Math.min(x, 0)) : [0];
  return {
    value: Math.max(...ends) - Math.min(...ends),
    title: "Vortex length",
    symbol: "X_R",
    unit: "m",
    definition: "The extent along x of the vortex on the upstream wall; 0 if the flow does not separate.",
  };
}

const reattachmentLength = (run?: Run): Quantity => ({
  value: run ? Math.max(0, run.from[0], run.to[0]) : 0,
  title: "Reattachment length",
  symbol: "X_R",
  unit: "m",
  definition: "From x = 0 to where the flow returns to the wall behind the step; 0 if it does not separate.",
});

/**
 * The most fluid that passes against the stream between the wall and a point inside: ∫ u·t dn, times y round the axis,
 * along the normals of the wall near a run. The velocity between the nodes shows an eddy that holds no node.
 */
function backflow(flow: FlowFields, run: Run): number {
  const { mesh, problem } = flow;
  const [u, v] = [flow.get("u"), flow.get("v")];
  const [middle, size] = [between(run.from, run.to, 0.5), distance(run.from, run.to)];
  const step = size / BACKFLOW_STEPS;
  function alongNormal({ x, y, nx, ny }: EdgePoint): number {
    let passed = 0;
    for (let depth = step / 2; depth < size; depth += step) {
      const at: Point = [x - depth * nx, y - depth * ny];
      const speed = run.sign * (nx * sample(mesh, v, ...at) - ny * sample(mesh, u, ...at));
      if (!(speed > 0)) break;
      passed += speed * step * (problem.input.axisymmetric ? at[1] : 1);
    }
    return passed;
  }
  const feet = boundaryEdges(mesh)
    .filter((edge) => isRestingWall(flow, edge))
    .flatMap((edge) => [0.25, 0.75].map((t) => edgePoint(mesh, edge, t)))
    .filter(({ x, y }) => distance([x, y], middle) < size / 2);
  return Math.max(0, ...feet.map(alongNormal));
}

/** The stream function rises from 0 on the centre line to its wall value, and beyond that inside the vortex. */
function vortexIntensity(flow: FlowFields, wall: Point, run?: Run): Quantity {
  const psi = flow.get("streamFunction");
  const through = sample(flow.mesh, psi, ...wall);
  const excess = run && through ? extremeValue(flow.mesh, psi, through > 0 ? 1 : -1) / through - 1 : 0;
  const intensity = run && through && excess <= ROUNDING ? backflow(flow, run) / Math.abs(through) : excess;
  return {
    value: intensity > ROUNDING ? intensity : 0,
    title: "Vortex intensity",
    symbol: "Ψ_R",
    definition: "The flow that recirculates in the vortex, over the flow through the channel.",
  };
}

function couetteCorrection(
  flow: FlowFields,
  ducts: Required<Features>["ducts"],
  pressureDrop: number,
  flowRate: number,
): Quantity {
  const { fluid, input, condition, span } = flow.problem;
  const slip = [undefined, condition(ducts.wall).slipVelocity] as const;
  const { axisymmetric } = input;
  const developed = (height: number): ReturnType<typeof developedFlow> =>
    developedFlow(
      fluid,
      { from: 0, to: height, walls: [false, true], slip, axisymmetric },
      flowRate / span.depth / (axisymmetric ? Math.PI * height ** 2 : height),
    );
  const [upstream, downstream] = [developed(ducts.heights[0]), developed(ducts.heights[1])];
  const friction = -upstream.pressureGradient * ducts.lengths[0] - downstream.pressureGradient * ducts.lengths[1];
  const wallStress = Math.sign(flowRate) * Math.abs(downstream.wallShearStress);
  return {
    value: wallStress ? (pressureDrop - friction) / (2 * wallStress) : 0,
    title: "Couette correction",
    symbol: "C",
    definition:
      "The pressure drop beyond that of the two developed flows, over twice the downstream wall shear stress.",
  };
}

/** What a template reports of its eddies and ducts, given the quantities of the flow through it. */
export function templateQuantities(
  flow: FlowFields,
  { pressureDrop, flowRate }: Record<string, Quantity>,
): Record<string, Quantity> {
  const { geometry } = flow.problem.input;
  const { eddy, ducts } = ("template" in geometry && templateOf(geometry).features?.(geometry)) || {};
  const run = eddy && reversal(flow, (flowRate?.value ?? 0) < 0 ? -1 : 1, eddy);
  const isBehind = eddy?.lies === "behind";
  return {
    ...(isBehind && { reattachmentLength: reattachmentLength(run) }),
    ...(eddy && (ducts || !isBehind) && { vortexLength: vortexLength(isBehind ? undefined : run, eddy.hasFace) }),
    ...(ducts && { vortexIntensity: vortexIntensity(flow, [-ducts.lengths[0], ducts.heights[0]], run) }),
    ...(ducts &&
      pressureDrop && { couetteCorrection: couetteCorrection(flow, ducts, pressureDrop.value, flowRate.value) }),
  };
}
