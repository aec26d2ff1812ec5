import type { Conditions } from "../boundaries/condition";
import { boundingBox, type Box } from "../geometry/box";
import { templateOf } from "../geometry/templates";
import { constitution, meanRelaxationTime, viscousPart, type Constitution } from "../rheology/constitution";
import type { FlowCase } from "./case";
import { instantsOf, pressureDropOf, type Drive } from "./drive";
import { areaOf, type Segment } from "./segments";
import { heatDriveOf, type HeatDrive } from "./thermal";

export interface Scale {
  value: number;
  /** What it is, as a phrase. */
  meaning: string;
}

export interface FlowScales {
  length: Scale;
  velocity: Scale;
  viscosity: Scale;
  /** Zero for a fluid without memory. */
  relaxationTime: Scale;
  /** ρ U L / η. */
  reynolds: number;
  /** λ U / L. */
  weissenberg: number;
  /** Wi / Re, which is infinite in creeping flow of an elastic fluid. */
  elasticity: number;
  /** Nothing drives the flow, and the velocity scale is arbitrary. */
  still: boolean;
  /** The section through which the mean velocity is taken. */
  area: number;
  /** Present if the case has heat. */
  heat?: HeatDrive;
}

interface Situation {
  input: FlowCase;
  boundaries: Map<string, Segment[]>;
  condition: Conditions;
  drives: readonly Drive[];
}

/** The length scale, and the section through which the mean velocity is taken. */
interface Passage {
  length: Scale;
  area: number;
  where: string;
}

function passageOf({ input: { geometry, axisymmetric }, boundaries, condition }: Situation, box: Box): Passage {
  const [narrowest] = [...boundaries]
    .filter(([name]) => condition(name).passesFluid)
    .map(([name, segments]) => ({ name, width: areaOf(segments, false), area: areaOf(segments, axisymmetric) }))
    .sort((a, b) => a.area - b.area);
  const area = narrowest?.area ?? 1;
  if ("template" in geometry) {
    const { length, meaning, where } = templateOf(geometry).scale(geometry, axisymmetric ? "radius" : "half height");
    return { length: { value: length, meaning }, area, where };
  }
  if (narrowest) {
    const where = `"${narrowest.name}"`;
    return { length: { value: narrowest.width, meaning: `the width of ${where}` }, area, where };
  }
  const value = boundaries.size ? Math.min(box.right - box.left, box.top - box.bottom) : 1;
  return { length: { value, meaning: "the lesser extent of the shape" }, area, where: "the shape" };
}

/** The viscosity on which a Reynolds number is taken. */
export const viscosityAt = (fluid: Constitution, rate: number): number =>
  fluid.modes.reduce((sum, mode) => sum + mode.polymerViscosity, viscousPart(fluid)(rate));

/** The mean velocity of a straight duct as wide as the passage and as long as the shape, under a pressure drop. */
function pressureDrivenVelocity(fluid: Constitution, drop: number, width: number, box: Box): number {
  const { left, right, bottom, top } = box;
  const wallStress = (drop * width) / Math.max(right - left, top - bottom);
  let [low, high] = [1e-30, 1e30];
  while (high > (1 + 1e-9) * low) {
    const rate = Math.sqrt(low * high);
    if (rate * viscosityAt(fluid, rate) < wallStress) low = rate;
    else high = rate;
  }
  return (high * width) / 3;
}

/** The speed of free fall under buoyancy, or less where viscosity holds the fluid back. */
function buoyantVelocity(
  { thermal, gravity }: FlowCase,
  heatDrive: HeatDrive | undefined,
  fluid: Constitution,
  length: number,
  box: Box,
): number {
  if (!thermal || !gravity || !heatDrive || fluid.density === 0) return 0;
  const rise = Math.max(heatDrive.hottest - heatDrive.coldest, (heatDrive.flux * length) / thermal.conductivity);
  const acceleration = Math.hypot(...gravity) * Math.abs(thermal.expansion) * rise;
  const drop = fluid.density * acceleration * Math.max(box.right - box.left, box.top - box.bottom);
  return drop && Math.min(Math.sqrt(acceleration * length), pressureDrivenVelocity(fluid, drop / 2, length / 4, box));
}

/** Re and Wi of a fluid, on a velocity and a length. */
export function numbersOf(
  fluid: Constitution,
  velocity: number,
  length: number,
): Pick<FlowScales, "reynolds" | "weissenberg"> {
  const rate = velocity / length;
  if (!(rate > 0)) return { reynolds: 0, weissenberg: 0 };
  return {
    reynolds: (fluid.density * velocity * length) / viscosityAt(fluid, rate),
    weissenberg: meanRelaxationTime(fluid) * rate,
  };
}

/** The scales of a case and its dimensionless numbers. */
export function scalesOf(situation: Situation): FlowScales {
  const { input, boundaries, condition } = situation;
  const fluid = constitution(input.fluid);
  const heat = input.thermal && heatDriveOf(input.thermal, boundaries, condition, instantsOf(input));
  const box = boundingBox([...boundaries.values()].flat().flatMap(({ from }) => from));
  const { length, area, where } = passageOf(situation, box);

  const candidates = situation.drives.flatMap((drive): Scale[] => {
    const { entering, leaving, wallSpeed } = drive;
    const drop = pressureDropOf(drive);
    return [
      { value: Math.max(entering, leaving) / area, meaning: `the mean velocity in ${where}` },
      { value: wallSpeed * (1 - 1e-12), meaning: "the speed of the moving wall" },
      {
        value: drop && pressureDrivenVelocity(fluid, drop, length.value, box),
        meaning: "the mean velocity that the pressure drop would drive through a straight channel",
      },
    ];
  });
  candidates.push({
    value: buoyantVelocity(input, heat, fluid, length.value, box),
    meaning: "the speed that buoyancy can drive",
  });
  const fastest = candidates.reduce((a, b) => (b.value > a.value ? b : a));
  const still = !(fastest.value > 0);
  const velocity = still
    ? { value: 1, meaning: "arbitrary, as nothing drives the flow" }
    : { ...fastest, value: Number(fastest.value.toPrecision(10)) };

  const rate = velocity.value / length.value;
  const meaning = fluid.modes.length
    ? "the zero-shear viscosity"
    : fluid.viscous.model.constantViscosity
      ? "the viscosity"
      : "the viscosity at the shear rate U/L";
  const viscosity = {
    value: viscosityAt(fluid, rate),
    meaning: meaning + (input.thermal?.shift ? ", at the reference temperature" : ""),
  };
  const relaxationTime = {
    value: meanRelaxationTime(fluid),
    meaning:
      fluid.modes.length > 1
        ? "the relaxation time, averaged with the modes' viscosities as weights"
        : "the relaxation time",
  };
  const { reynolds, weissenberg } = numbersOf(fluid, still ? 0 : velocity.value, length.value);
  const elasticity = weissenberg && weissenberg / reynolds;
  return { length, velocity, viscosity, relaxationTime, reynolds, weissenberg, elasticity, still, area, heat };
}
