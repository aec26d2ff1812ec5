import type { Moment } from "../../boundaries/condition";
import type { Patch } from "../../boundaries/patch";
import type { Stage } from "../../fem/ramp";
import { conditionsIn, type FlowProblem } from "../../problem/problem";
import type { HeatDrive, Thermal } from "../../problem/thermal";
import type { Diagnosis } from "../../result";
import type { Constitution } from "../../rheology/constitution";
import { logShiftFactor, stretchedConstitution } from "../../rheology/shift";
import { formatNumber } from "../../units";
import { scaled, type Physics, type Piece } from "../piece";
import { HeatBoundaries } from "./boundary";
import { checkHeat } from "./check";
import { heatTerms } from "./terms";
import { heatWarnings } from "./warnings";

/** Below this Rayleigh number buoyancy barely bends the isotherms. */
const GENTLE_RAYLEIGH = 3000;

const RUNAWAY: Diagnosis = {
  cause: "The viscosity changes too much with the temperature. Under a given pressure, viscous heating can run away.",
  advice: "Give the flow rate in place of a pressure, cool the walls, or check the shift's numbers.",
};
const PLUMES: Diagnosis = {
  cause: "Either the mesh is too coarse for so much buoyancy, or no steady flow exists beyond it.",
  advice: "Try the fine mesh, or follow the flow in time.",
};

function heatPiece(problem: FlowProblem, thermal: Thermal, { coldest, hottest, flux }: HeatDrive): Piece {
  const { units, fluid, input } = problem;
  const { conductivity, referenceTemperature, shift } = thermal;
  const heating =
    thermal.viscousHeating && !problem.scales.still ? (units.viscosity * units.velocity ** 2) / conductivity : 0;
  const imposed = Math.max(hottest - coldest, (flux * units.length) / conductivity);
  const unitRise = Math.max(imposed, heating) || 1;
  const peclet = (fluid.density * thermal.heatCapacity * units.velocity * units.length) / conductivity;
  const buoyancy = (input.gravity ?? [0, 0]).map(
    (g) => (fluid.density * g * thermal.expansion * unitRise * units.length) / units.stress,
  );
  const rayleigh = Math.hypot(...buoyancy) * Math.max(peclet, 1);

  // The shift's ramp counts ln a at the extremes of temperature, so that a steep one is raised in more steps.
  const logFactor = shift ? logShiftFactor(shift, referenceTemperature) : () => 0;
  const steepness = Math.max(...[coldest, hottest, referenceTemperature + unitRise].map((T) => Math.abs(logFactor(T))));
  const shareOf = (stage: Stage): number => (steepness ? stage.shift / steepness : 1);
  const exchanging = conditionsIn(problem).filter(({ heat }) => heat && !heat.temperature);
  const boundariesOn = (patches: readonly Patch[]): HeatBoundaries =>
    new HeatBoundaries(patches, thermal, unitRise, exchanging);

  const inletFluids = new WeakMap<Patch, { given: Constitution; factor: number; fluid: Constitution }>();
  function patchFluid(patch: Patch, { fluid: given, stage, time }: Moment): Constitution {
    const { condition, nodes } = patch;
    const held = condition.passesFluid && condition.heat?.temperature;
    if (!held || !shift) return given;
    const factor = Math.exp(
      shareOf(stage) * logFactor(nodes.reduce((sum, { x, y }) => sum + held(x, y, time), 0) / nodes.length),
    );
    const known = inletFluids.get(patch);
    if (known?.given === given && known.factor === factor) return known.fluid;
    const own = stretchedConstitution(given, factor);
    inletFluids.set(patch, { given, factor, fluid: own });
    return own;
  }

  return {
    terms: heatTerms(shift?.model, exchanging),
    ramps: [
      { name: "shift", at: (fraction) => fraction * steepness, floor: 1 },
      { name: "rayleigh", at: (fraction) => fraction * rayleigh, floor: GENTLE_RAYLEIGH },
    ],
    parameters: (stage) => ({
      Pe: peclet,
      Br: thermal.viscousHeating ? (units.viscosity * units.velocity ** 2) / (conductivity * unitRise) : 0,
      buoyancyX: rayleigh && (buoyancy[0] * stage.rayleigh) / rayleigh,
      buoyancyY: rayleigh && (buoyancy[1] * stage.rayleigh) / rayleigh,
      ...Object.fromEntries([
        ...Object.entries({ ...shift, referenceTemperature, unitRise, share: shareOf(stage) }).map(([name, value]) => [
          `${name} of shift`,
          value,
        ]),
        ...exchanging.map(({ heat }, k) => [
          `transfer${k}`,
          ((heat?.transfer?.coefficient ?? 0) * units.length) / conductivity,
        ]),
      ]),
    }),
    patchFluid,
    boundaryValues: boundariesOn,
    report({ nodal, residual, patches, moment }) {
      const temperature = nodal("θ").map((θ) => referenceTemperature + unitRise * θ);
      const unitFlow = conductivity * unitRise * (input.axisymmetric ? 2 * Math.PI * units.length : 1);
      return {
        fields: { temperature },
        shift: shift && temperature.map((T) => Math.exp(shareOf(moment.stage) * logFactor(T))),
        heatFlows: boundariesOn(patches).flows(temperature, scaled(residual("θ"), unitFlow), moment.time),
      };
    },
    warnings: (state) => heatWarnings(problem, state),
    progress: (stage) => [
      ...(steepness ? [`${formatNumber(100 * shareOf(stage), 3)} % of the shift with temperature`] : []),
      ...(rayleigh ? [`${formatNumber((100 * stage.rayleigh) / rayleigh, 3)} % of the buoyancy`] : []),
    ],
    diagnose: (stage) => (stage.rayleigh > GENTLE_RAYLEIGH ? PLUMES : stage.shift > 0.5 ? RUNAWAY : undefined),
  };
}

/** The temperature: carried, conducted, made by friction, and acting back through the viscosity and buoyancy. */
export const heat: Physics = {
  check: checkHeat,
  piece: (problem) =>
    problem.input.thermal && problem.scales.heat && heatPiece(problem, problem.input.thermal, problem.scales.heat),
};
