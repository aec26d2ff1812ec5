import { boundingBox } from "../geometry/box";
import type { Mesh } from "../mesh/mesh";
import { constitution, meanRelaxationTime, viscousPart, type Constitution } from "../rheology/constitution";
import { conditionsOf, isOpening, type Conditions } from "../boundaries/condition";
import { drivesOf } from "./drive";
import { areaOf, byBoundary, segmentsOf, type Segment } from "./segments";
import type { FlowCase } from "../studies/flow/schema";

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
}

/** The length scale, and the section through which the mean velocity is taken. */
interface Passage {
  length: Scale;
  area: number;
  where: string;
}

function passageOf({ geometry, axisymmetric }: FlowCase, rim: readonly Segment[], condition: Conditions): Passage {
  const openings = [...byBoundary(rim)]
    .filter(([name]) => condition(name).type === "inflow" || isOpening(condition(name)))
    .map(([name, segments]) => ({ name, width: areaOf(segments, false), area: areaOf(segments, axisymmetric) }))
    .sort((a, b) => a.area - b.area);
  const area = openings[0]?.area ?? 1;
  const passage = (value: number, meaning: string, where: string): Passage => ({
    length: { value, meaning },
    area,
    where,
  });
  const half = axisymmetric ? "radius" : "half height";

  if ("template" in geometry)
    switch (geometry.template) {
      case "contraction":
        return passage(
          Math.min(geometry.upstreamHeight, geometry.downstreamHeight),
          `the narrow ${half}`,
          "the narrow part",
        );
      case "step":
        return passage(
          2 * Math.min(geometry.inletHeight, geometry.outletHeight),
          "twice the narrow height",
          "the narrow part",
        );
      case "channel":
        return passage(geometry.height, `the ${half}`, "the channel");
      case "obstacle":
        return passage(geometry.radius, "the radius of the body", "the inlet");
      case "cavity":
        return passage(geometry.width, "the width", "the opening");
    }
  if (openings.length > 0)
    return passage(openings[0].width, `the width of "${openings[0].name}"`, `"${openings[0].name}"`);
  const { left, right, bottom, top } = boundingBox(rim.flatMap(({ from }) => from));
  return passage(rim.length ? Math.min(right - left, top - bottom) : 1, "the lesser extent of the shape", "the shape");
}

const viscosityAt = (fluid: Constitution, rate: number): number =>
  fluid.modes.reduce((sum, mode) => sum + mode.polymerViscosity, viscousPart(fluid)(rate));

/** The mean velocity of a straight duct as wide as the passage and as long as the shape, under a pressure drop. */
function pressureDrivenVelocity(fluid: Constitution, drop: number, width: number, rim: readonly Segment[]): number {
  const { left, right, bottom, top } = boundingBox(rim.flatMap(({ from }) => from));
  const wallStress = (drop * width) / Math.max(right - left, top - bottom);
  let [low, high] = [1e-30, 1e30];
  while (high > (1 + 1e-9) * low) {
    const rate = Math.sqrt(low * high);
    if (rate * viscosityAt(fluid, rate) < wallStress) low = rate;
    else high = rate;
  }
  return (high * width) / 3;
}

/** The scales of a case and its dimensionless numbers. It needs no mesh, unless the geometry is one. */
export function flowScales(input: FlowCase, importedMesh?: Mesh): FlowScales {
  const fluid = constitution(input.fluid);
  const condition = conditionsOf(input);
  const rim = segmentsOf(input.geometry, importedMesh);
  const { length, area, where } = passageOf(input, rim, condition);

  const candidates = drivesOf(input, rim, condition).flatMap(({ entering, leaving, wallSpeed, pressures }): Scale[] => {
    const drop = pressures.length > 1 ? Math.max(...pressures) - Math.min(...pressures) : 0;
    return [
      { value: Math.max(entering, leaving) / area, meaning: `the mean velocity in ${where}` },
      { value: wallSpeed * (1 - 1e-12), meaning: "the speed of the moving wall" },
      {
        value: drop && pressureDrivenVelocity(fluid, drop, length.value, rim),
        meaning: "the mean velocity that the pressure drop would drive through a straight channel",
      },
    ];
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
  const viscosity = { value: viscosityAt(fluid, rate), meaning };
  const relaxationTime = {
    value: meanRelaxationTime(fluid),
    meaning:
      fluid.modes.length > 1
        ? "the relaxation time, averaged with the modes' viscosities as weights"
        : "the relaxation time",
  };
  const reynolds = still ? 0 : (fluid.density * velocity.value * length.value) / viscosity.value;
  const weissenberg = still ? 0 : relaxationTime.value * rate;
  const elasticity = weissenberg && weissenberg / reynolds;
  return { length, velocity, viscosity, relaxationTime, reynolds, weissenberg, elasticity, still };
}
