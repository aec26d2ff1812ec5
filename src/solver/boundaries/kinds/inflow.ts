import { z } from "zod";
import { InputError } from "../../errors";
import { advance, dot, type Point } from "../../geometry/vector";
import { edgeSlope } from "../../mesh/elements";
import { constitution } from "../../rheology/constitution";
import { developedFlow } from "../../rheology/developed-flow";
import {
  defineKind,
  type Condition,
  type InflowValue,
  type Moment,
  type Setting,
  type VelocityField,
} from "../condition";
import { checkedFormula, inTime, TYPE, VELOCITY, velocityField, velocitySchema } from "../formulas";
import { inward, type Patch } from "../patch";
import { RANK, ratesOf, rateThrough } from "../velocity-constraints";

const schema = z
  .strictObject({
    type: z.literal("inflow").meta(TYPE),
    meanVelocity: inTime.optional().meta({
      title: "Mean velocity",
      description: "Gives the developed profile and stresses of the fluid. A negative value draws fluid out.",
      symbol: "U",
      unit: "m/s",
      variables: ["t"],
    }),
    flowRate: inTime.optional().meta({
      title: "Flow rate",
      description:
        "The same, by the rate through the edge as drawn. A planar flow with no depth takes it per unit depth (m²/s).",
      symbol: "Q",
      unit: "m³/s",
      variables: ["t"],
    }),
    massFlowRate: inTime.optional().meta({
      title: "Mass flow rate",
      description: "The flow rate times the fluid's density.",
      symbol: "ṁ",
      unit: "kg/s",
      variables: ["t"],
    }),
    velocity: velocitySchema.optional().meta({
      ...VELOCITY,
      description: "A profile of your own, which brings the stress of its local shear rate.",
    }),
  })
  .refine(
    ({ meanVelocity, flowRate, massFlowRate, velocity }) =>
      [meanVelocity, flowRate, massFlowRate, velocity].filter((one) => one !== undefined).length === 1,
    "an inflow needs exactly one of meanVelocity, flowRate, massFlowRate and velocity.",
  )
  .meta({ title: "Inflow", description: "Fluid enters at a given rate." });

const NEWTONIAN = constitution({ model: "newtonian", density: 0, viscosity: 1 });

const ratesAlong = (patch: Patch, velocities: readonly Point[]): number[] =>
  patch.edges.map((_, k) => rateThrough(patch, k, velocities.slice(3 * k, 3 * k + 3)));

/** The fluid's developed profile, scaled so that the mesh carries its exact rate. It starts the path as a parabola. */
function developedProfile(patch: Patch, { fluid, stage: { thinning } }: Moment, meanVelocity: number): InflowValue[] {
  const { section, across } = patch.port;
  const own = developedFlow(fluid, section, meanVelocity);
  const parabola = developedFlow(NEWTONIAN, { ...section, slip: undefined }, meanVelocity);
  const velocities = patch.nodes.map((node, k) =>
    advance([0, 0], inward(node), thinning * own.velocity(across[k]) + (1 - thinning) * parabola.velocity(across[k])),
  );
  const carried = ratesAlong(patch, velocities).reduce((sum, rate) => sum + rate);
  const correction = carried ? (meanVelocity * patch.area) / carried : 1;
  return velocities.map((velocity, k) => ({
    velocity: advance([0, 0], velocity, correction),
    shearRate: own.shearRate(across[k]),
  }));
}

function givenProfile({ nodes, port }: Patch, velocity: VelocityField, time: number): InflowValue[] {
  const velocities = nodes.map(({ x, y }) => velocity(x, y, time));
  const speeds = nodes.map((node, k) => dot(velocities[k], inward(node)));
  return nodes.map(({ t, stretch }, k) => {
    const slope = [0, 1, 2].reduce((sum, node) => sum + edgeSlope(node, t) * speeds[k - (k % 3) + node], 0);
    return { velocity: velocities[k], shearRate: (port.orientation * slope) / stretch };
  });
}

function meanVelocityOf(
  given: z.output<typeof schema>,
  { path, depth, density }: Setting,
): (t: number, area: number) => number {
  const field = (["flowRate", "massFlowRate"] as const).find((name) => given[name] !== undefined) ?? "meanVelocity";
  const amount = checkedFormula(given[field] ?? 0, ["t"], `${path}.${field}`);
  if (field === "meanVelocity") return (t) => amount(t);
  if (field === "flowRate") return (t, area) => amount(t) / (area * depth);
  if (density === 0) throw new InputError("needs a fluid whose density is above 0.", `${path}.${field}`);
  return (t, area) => amount(t) / (area * depth * density);
}

function developed(
  meanVelocity: (t: number, area: number) => number,
): Required<Pick<Condition, "meanVelocity" | "inflow">> {
  const profiles = new WeakMap<Patch, { fluid: Moment["fluid"]; mean: number; values: InflowValue[] }>();
  function inflow(patch: Patch, moment: Moment): InflowValue[] {
    const mean = meanVelocity(moment.time, patch.wholeArea);
    const known = profiles.get(patch);
    if (known?.fluid === moment.fluid && known.mean === mean) return known.values;
    const values = developedProfile(patch, moment, mean);
    profiles.set(patch, { fluid: moment.fluid, mean, values });
    return values;
  }
  return { meanVelocity, inflow };
}

export const inflow = defineKind({
  schema,
  condition(given, setting) {
    const velocity = given.velocity && velocityField(given.velocity, setting);
    const profile = velocity
      ? { velocity, inflow: (patch: Patch, { time }: Moment) => givenProfile(patch, velocity, time) }
      : developed(meanVelocityOf(given, setting));
    return {
      passesFluid: true,
      ...profile,
      impose(patch, velocities, moment) {
        const own = profile.inflow(patch, moment).map((value) => value.velocity);
        patch.nodes.forEach(({ node }, k) => velocities.hold(node, own[k], RANK.inflow));
        velocities.carry(patch, velocity ? ratesOf(patch, velocity, moment.time) : ratesAlong(patch, own));
      },
    };
  },
});
