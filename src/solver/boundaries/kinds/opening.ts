import { z } from "zod";
import { InputError } from "../../errors";
import { integrateEdges, outwardVelocity } from "../../fem/boundary";
import { developedFlow } from "../../rheology/developed-flow";
import { steadyShear } from "../../rheology/steady-shear";
import { defineKind, type Condition, type EdgeIntegral, type Moment, type Setting } from "../condition";
import { checkedFormula, inTime, TYPE } from "../formulas";
import { alongBoundary, type Patch } from "../patch";
import { JET_END } from "./free";

/**
 * The normal traction of developed flow. `load` is minus the pressure asked for; a polymer adds its normal stress less
 * its stress across the stream, so that what is asked for is the normal stress on the walls.
 */
const TRACTION: EdgeIntegral = {
  name: "opening",
  known: ["load"],
  integrand: (scope) => scope.term("-(load + (τxx - τyy) * (nx^2 - ny^2) + 4 * τxy * nx * ny) * (δu * nx + δv * ny)"),
};

/** In a pipe the load also has the hoop stress of the flow that the latest state has there. */
function setLoad(patch: Patch, pressure: number, { space, fluid, units }: Moment): void {
  const { section, across } = patch.port;
  const hasHoop = section.axisymmetric && steadyShear(fluid, units.rate).secondNormalStress;
  const outward = outwardVelocity({ u: space.nodal("u"), v: space.nodal("v") });
  const mean = hasHoop ? (units.velocity * integrateEdges(space.mesh, patch.edges, true, outward)) / patch.area : 0;
  const developed = developedFlow(fluid, section, mean || 0);
  const load = space.nodal("load");
  patch.nodes.forEach(({ node }, k) => (load[node] = (developed.hoopIntegral(across[k]) - pressure) / units.stress));
}

function opening(given: { pressure: string | number }, { path }: Setting): Omit<Condition, "type"> {
  const pressure = checkedFormula(given.pressure, ["t"], `${path}.pressure`);
  return {
    passesFluid: true,
    pressure,
    integral: TRACTION,
    impose(patch, velocities, moment) {
      for (const point of patch.nodes) velocities.block(point.node, alongBoundary(point));
      setLoad(patch, pressure(moment.time), moment);
    },
  };
}

const PRESSURE = { title: "Pressure", symbol: "p", unit: "Pa", variables: ["t"] };

export const outflow = defineKind({
  schema: z
    .strictObject({
      type: z.literal("outflow").meta(TYPE),
      pressure: inTime
        .default(0)
        .meta({ ...PRESSURE, description: "The level of the pressure where the fluid leaves." }),
    })
    .meta({ title: "Outflow", description: "Developed flow leaves undisturbed, and a jet free of force." }),
  condition(given, setting) {
    const developed = { ...opening(given, setting), isOneWay: true };
    if (!setting.neighbours.some(({ isFree }) => isFree)) return developed;
    if (Number(given.pressure) !== 0)
      throw new InputError("must be 0 at the end of a jet, like that of its surroundings.", `${setting.path}.pressure`);
    // A film on a wall is still sheared where it leaves.
    return setting.neighbours.some(({ isSolid }) => isSolid) ? { ...developed, endsJet: true } : JET_END;
  },
});

export const pressure = defineKind({
  schema: z
    .strictObject({
      type: z.literal("pressure").meta(TYPE),
      pressure: inTime.meta({ ...PRESSURE, description: "Differences between openings drive the flow." }),
    })
    .meta({ title: "Pressure", description: "An opening through which fluid may enter or leave." }),
  condition: opening,
});
