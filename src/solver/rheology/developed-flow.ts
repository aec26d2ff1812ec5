import { hasConstantViscosity, normalForm, type AnyFluid, type Constitution } from "./constitution";
import { shearResponse, shearViscosity } from "./steady-shear";
import { integrate, planarBalance, radialBalance, risingRoot, WallLayer } from "./wall-layer";

/** The cross-section of a channel, a pipe or an annulus. */
export interface Section {
  /** The ends of the coordinate y across the flow, with `from` below `to`. They are radii when axisymmetric. */
  from: number;
  to: number;
  /** Whether each end is a wall. An end that is not is an axis or a line of symmetry. */
  walls: readonly [boolean, boolean];
  /** At each end, how fast the fluid slides under a shear stress. */
  slip?: readonly (((stress: number) => number) | undefined)[];
  axisymmetric?: boolean;
}

export interface DevelopedFlow {
  velocity(y: number): number;
  /** du/dy */
  shearRate(y: number): number;
  /** dp/dx, which is negative when the mean velocity is positive. */
  pressureGradient: number;
  /** The mean over the walls, with the sign of the mean velocity. */
  wallShearStress: number;
  /** The largest at a wall, without sign. */
  wallShearRate: number;
  /** The integral of (τyy − τhoop) / y from y to `to`. Zero when planar. */
  hoopIntegral(y: number): number;
}

/** The flow for a positive mean velocity. */
interface Profile {
  /** −dp/dx */
  gradient: number;
  velocity(y: number): number;
  shearRate(y: number): number;
  hoopIntegral?(y: number): number;
}

const areaOf = ({ from, to, axisymmetric }: Section): number => (to - from) * (axisymmetric ? (from + to) / 2 : 1);

/** Where the shear stress is zero, unless the section is an annulus between two walls. */
const crestOf = ({ from, to, walls }: Section): number => (!walls[0] ? from : !walls[1] ? to : (from + to) / 2);

/** The closed forms: a parabola, to which an annulus adds y₀² ln y. */
function newtonianProfile(viscosity: number, section: Section, mean: number): Profile {
  const { from, to, walls, axisymmetric } = section;
  const wall = walls[1] ? to : from;
  if (!axisymmetric) {
    const crest = crestOf(section);
    const k = (3 * mean) / (wall - crest) ** 2;
    return {
      gradient: viscosity * k,
      velocity: (y) => (k * (wall - y) * (wall + y - 2 * crest)) / 2,
      shearRate: (y) => k * (crest - y),
    };
  }
  const area = areaOf(section);
  const square = walls[0] && walls[1] ? area / Math.log1p((to - from) / from) : crestOf(section) ** 2;
  const shape = (y: number): number =>
    ((wall - y) * (wall + y)) / 4 + (square && (square * Math.log1p((y - wall) / wall)) / 2);
  // By parts, ∫ u y dy = [u y² / 2] − ∫ u′ y² / 2 dy.
  const meanShape =
    (shape(to) * to ** 2 - shape(from) * from ** 2) / (2 * area) + (to ** 2 + from ** 2) / 8 - square / 4;
  const k = mean / meanShape;
  return {
    gradient: viscosity * k,
    velocity: (y) => k * shape(y),
    shearRate: (y) => (k * ((square && square / y) - y)) / 2,
  };
}

interface Layers {
  gradient: number;
  crest: number;
  /** Below the crest and above it. */
  sides: (WallLayer | undefined)[];
  /** How fast the fluid slides on each of their walls. */
  slides: number[];
}

/** The layers whose walls have the given logarithms of the shear rate. The wall stresses fix G and the crest. */
function layersFor(stress: (rate: number) => number, section: Section, logRates: number[]): Layers {
  const { from, to, walls, axisymmetric } = section;
  const ends = [from, to];
  const stresses = ends.map((_, k) => (walls[k] ? stress(Math.exp(logRates[k])) : 0));
  const forces = stresses.map((own, k) => own * (axisymmetric ? ends[k] : 1));
  const gradient = (forces[0] + forces[1]) / areaOf(section);
  const between = axisymmetric ? Math.sqrt(from ** 2 + (2 * forces[0]) / gradient) : from + forces[0] / gradient;
  const crest = walls[0] && walls[1] ? between : crestOf(section);
  const sides = ends.map((y, k) => {
    const width = Math.abs(y - crest);
    const balance = axisymmetric ? radialBalance(width, gradient, crest, 2 * k - 1) : planarBalance(width, gradient);
    return walls[k] ? new WallLayer(stress, balance, logRates[k]) : undefined;
  });
  return { gradient, crest, sides, slides: stresses.map((own, k) => section.slip?.[k]?.(own) ?? 0) };
}

function solveLayers(stress: (rate: number) => number, section: Section, mean: number): Layers {
  const { from, to, walls, axisymmetric, slip = [] } = section;
  const isLopsided = walls[0] && walls[1] && (axisymmetric || slip[0] !== slip[1]);
  let skew = 0;
  /** In an annulus, or with unequal slip, one wall shears faster, by just enough for the layers to meet at one velocity. */
  function matched(logRate: number): Layers {
    const skewed = (by: number): Layers => layersFor(stress, section, [logRate + by, logRate]);
    const mismatch = ({ sides: [inner, outer], slides }: Layers): number =>
      inner && outer ? Math.log((inner.velocity(0) + slides[0]) / (outer.velocity(0) + slides[1])) : 0;
    if (isLopsided) skew = risingRoot((by) => mismatch(skewed(by)), skew);
    return skewed(skew);
  }
  const flowRate = ({ sides, slides, crest }: Layers): number =>
    sides.reduce((sum, layer) => sum + (layer?.flowRate() ?? 0), 0) +
    slides[0] * areaOf({ ...section, to: crest }) +
    slides[1] * areaOf({ ...section, from: crest });
  const excess = (logRate: number): number => Math.log(flowRate(matched(logRate)) / (mean * areaOf(section)));
  return matched(risingRoot(excess, Math.log((5 * mean) / (to - from))));
}

function generalProfile(form: Constitution, section: Section, mean: number): Profile {
  const viscosity = shearViscosity(form);
  const response = shearResponse(form);
  const { gradient, crest, sides, slides } = solveLayers((rate) => viscosity(rate) * rate, section, mean);
  const layerAt = (y: number): WallLayer => (sides[y < crest ? 0 : 1] ?? sides[y < crest ? 1 : 0]) as WallLayer;

  /** ∫ N₂ d(ln y) from the crest to y. N₂ falls as the square of the rate, so half the usual depth is enough. */
  function fromCrest(y: number): number {
    const layer = layerAt(y);
    const logRadius = (x: number): number => Math.log(crest + Math.sign(y - crest) * layer.distanceAt(x));
    const integrand = (x: number): number =>
      (response(Math.exp(x)).secondNormalStress * (logRadius(x + 1e-4) - logRadius(x - 1e-4))) / 2e-4;
    const [floor, logRate] = [(layer.floor + layer.logWallRate) / 2 - 4, layer.logRateAt(Math.abs(y - crest))];
    return logRate > floor ? integrate(integrand, floor, logRate) : 0;
  }
  const slow = response(0.1 / Math.max(...form.modes.map((mode) => mode.relaxationTime), 1e-30));
  const hasHoop = section.axisymmetric && Math.abs(slow.secondNormalStress) > 1e-7 * slow.firstNormalStress;
  const whole = hasHoop ? fromCrest(section.to) : 0;

  return {
    gradient,
    velocity: (y) => layerAt(y).velocity(Math.abs(y - crest)) + slides[sides.indexOf(layerAt(y))],
    shearRate: (y) => Math.sign(crest - y) * Math.exp(layerAt(y).logRateAt(Math.abs(y - crest))),
    hoopIntegral: hasHoop ? (y) => whole - fromCrest(y) : undefined,
  };
}

/** Steady flow along a long duct. With no wall it is a uniform stream. */
export function developedFlow(fluid: AnyFluid, given: Section, meanVelocity: number): DevelopedFlow {
  const form = normalForm(fluid);
  const { from, to, axisymmetric } = given;
  // An axis has no area, so it cannot hold the fluid back.
  const walls = [given.walls[0] && !(axisymmetric && from <= 0), given.walls[1]] as const;
  const section = { ...given, walls };
  if (meanVelocity === 0 || !walls.includes(true)) {
    const still = { pressureGradient: 0, wallShearStress: 0, wallShearRate: 0 };
    return { ...still, velocity: () => meanVelocity, shearRate: () => 0, hoopIntegral: () => 0 };
  }
  const [sign, speed] = [Math.sign(meanVelocity), Math.abs(meanVelocity)];
  const profile =
    hasConstantViscosity(form) && !section.slip?.some(Boolean)
      ? newtonianProfile(shearViscosity(form)(1), section, speed)
      : generalProfile(form, section, speed);
  const inside = (y: number): number => Math.min(to, Math.max(from, y));
  const wallEnds = [from, to].filter((_, k) => walls[k]);
  const perimeter = wallEnds.reduce((sum, y) => sum + (axisymmetric ? y : 1), 0);
  return {
    velocity: (y) => sign * profile.velocity(inside(y)),
    shearRate: (y) => sign * profile.shearRate(inside(y)),
    pressureGradient: -sign * profile.gradient,
    wallShearStress: (sign * profile.gradient * areaOf(section)) / perimeter,
    wallShearRate: Math.max(...wallEnds.map((y) => Math.abs(profile.shearRate(y)))),
    hoopIntegral: (y) => profile.hoopIntegral?.(inside(y)) ?? 0,
  };
}
