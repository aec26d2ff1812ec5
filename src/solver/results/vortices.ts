import { extremeValue } from "../fem/extremes";
import { edgePoint, stretches } from "../fem/boundary";
import { sample } from "../fem/sampling";
import type { TemplateGeometry } from "../geometry/schema";
import type { Quantity } from "../result";
import { developedFlow } from "../rheology/developed-flow";
import type { FlowFields } from "../solution/fields";
import { isRestingWall, runsAlong, type Run } from "../solution/separations";

type Contraction = Extract<TemplateGeometry, { template: "contraction" }>;

/** Reversed wall shear this much weaker than the forward shear on the same wall is not a vortex. */
const FAINTEST_VORTEX = 1e-6;
const ROUNDING = 1e-13;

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

/** The strongest run against the `stream` (1 along x) on the walls that face up (`facing` 1) or down, between two x. */
function reversal(flow: FlowFields, stream: number, facing: number, left: number, right: number): Run | undefined {
  const runs = stretches(flow.mesh, (edge) => {
    const { x, ny } = edgePoint(flow.mesh, edge, 0.5);
    return isRestingWall(flow, edge) && -ny * facing > 1e-3 && x > left && x < right;
  }).flatMap(({ edges }) => bridged(runsAlong(flow, edges), -facing * stream));
  const peak = runs.reduce((most, run) => Math.max(most, run.peak), 0);
  const reversed = runs.filter((run) => run.sign === -facing * stream && run.peak > FAINTEST_VORTEX * peak);
  return reversed.sort((a, b) => b.strength - a.strength)[0];
}

const vortexLength = (run?: Run): Quantity => ({
  value: run ? Math.max(0, -run.from[0], -run.to[0]) : 0,
  title: "Vortex length",
  symbol: "X_R",
  unit: "m",
  definition: "From x = 0 back to where the flow separates from the upstream wall; 0 if it does not.",
});

const reattachmentLength = (run?: Run): Quantity => ({
  value: run ? Math.max(0, run.from[0], run.to[0]) : 0,
  title: "Reattachment length",
  symbol: "X_R",
  unit: "m",
  definition: "From x = 0 to where the flow returns to the wall behind the step; 0 if it does not separate.",
});

/** The stream function rises from 0 on the centre line to its wall value, and beyond that inside the vortex. */
function vortexIntensity(flow: FlowFields, geometry: Contraction, separates: boolean): Quantity {
  const psi = flow.get("streamFunction");
  const through = sample(flow.mesh, psi, -geometry.upstreamLength, geometry.upstreamHeight);
  const intensity = separates && through ? extremeValue(flow.mesh, psi, through > 0 ? 1 : -1) / through - 1 : 0;
  return {
    value: intensity > ROUNDING ? intensity : 0,
    title: "Vortex intensity",
    symbol: "Ψ_R",
    definition: "The flow that recirculates in the vortex, over the flow through the channel.",
  };
}

function couetteCorrection(flow: FlowFields, geometry: Contraction, pressureDrop: number, flowRate: number): Quantity {
  const { fluid, input } = flow.problem;
  const { axisymmetric } = input;
  const developed = (height: number): ReturnType<typeof developedFlow> =>
    developedFlow(
      fluid,
      { from: 0, to: height, walls: [false, true], axisymmetric },
      flowRate / (axisymmetric ? Math.PI * height ** 2 : height),
    );
  const [upstream, downstream] = [developed(geometry.upstreamHeight), developed(geometry.downstreamHeight)];
  const friction =
    -upstream.pressureGradient * geometry.upstreamLength - downstream.pressureGradient * geometry.downstreamLength;
  const wallStress = Math.sign(flowRate) * Math.abs(downstream.wallShearStress);
  return {
    value: wallStress ? (pressureDrop - friction) / (2 * wallStress) : 0,
    title: "Couette correction",
    symbol: "C",
    definition:
      "The pressure drop beyond that of the two developed flows, over twice the downstream wall shear stress.",
  };
}

/** What a contraction or a step reports of its vortex, given the quantities of the flow through it. */
export function vortexQuantities(flow: FlowFields, through: Record<string, Quantity>): Record<string, Quantity> {
  const { geometry } = flow.problem.input;
  if (!("template" in geometry)) return {};
  const stream = (through.flowRate?.value ?? 0) < 0 ? -1 : 1;
  if (geometry.template === "step")
    return geometry.outletHeight >= geometry.inletHeight
      ? { reattachmentLength: reattachmentLength(reversal(flow, stream, 1, 0, Infinity)) }
      : { vortexLength: vortexLength(reversal(flow, stream, 1, -Infinity, 0)) };
  if (geometry.template !== "contraction") return {};

  const expands = geometry.downstreamHeight > geometry.upstreamHeight;
  const run = expands
    ? reversal(flow, stream, -1, -geometry.taperLength, Infinity)
    : reversal(flow, stream, -1, -Infinity, 0);
  const { pressureDrop, flowRate } = through;
  return {
    ...(expands && { reattachmentLength: reattachmentLength(run) }),
    vortexLength: vortexLength(expands ? undefined : run),
    vortexIntensity: vortexIntensity(flow, geometry, Boolean(run)),
    ...(pressureDrop && { couetteCorrection: couetteCorrection(flow, geometry, pressureDrop.value, flowRate.value) }),
  };
}
