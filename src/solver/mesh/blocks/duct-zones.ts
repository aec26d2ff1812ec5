import { cornerSizeOf, slopeOf, type Sizing } from "../sizing";
import { cluster, everywhere, requestedZones, zone, type Zone } from "../spacing";
import type { Duct, SteppedWall } from "./duct";

/** Sizes at normal resolution, each as a part of the length that it resolves. */
interface Usual {
  /** At the re-entrant corner, and the growth from there. */
  corner: number;
  growth: number;
  /** Across the narrow part, and along the flow near the step. */
  across: number;
  along: number;
  /** Along the wall at the salient corner, and normal to the wide wall, whose shear gives the vortex length. */
  salient: number;
  shear: number;
  /** Across the wide part. */
  beside: number;
}

const VISCOUS = { corner: 0.004, growth: 1.8, across: 0.3, along: 0.28, salient: 0.16, shear: 0.04, beside: 0.11 };
const THINNING = { corner: 0.004, growth: 1.7, across: 0.15, along: 0.35, salient: 0.12, shear: 0.04, beside: 0.1 };
/** Polymer stress is only linear in each cell, and its error comes from the thin layers round the corner. */
const ELASTIC = { corner: 0.007, growth: 1.3, across: 0.15, along: 0.3, salient: 0.14, shear: 0.12, beside: 0.15 };

interface Plan {
  duct: Duct;
  wall: SteppedWall;
  sizing: Sizing;
  usual: Usual;
  slope: number;
  rise: number;
  /** From the narrow wall to the middle of the stream. */
  half: number;
  /** About two thirds of the length of the vortex in creeping flow. */
  vortex: number;
  /** The resolution, and the thinning of the layers of a fast flow. */
  fineness: number;
}

function planOf(duct: Duct, wall: SteppedWall, sizing: Sizing): Plan {
  const usual = sizing.elastic ? ELASTIC : sizing.thinning ? THINNING : VISCOUS;
  const rise = duct.wide - duct.narrow;
  const half = duct.flatIsWall ? duct.narrow / 2 : duct.narrow;
  const vortex = Math.max(rise / 3, Math.min(rise, half));
  const fineness = sizing.scale * Math.min(1, (32 / sizing.reynolds) ** 0.25);
  return { duct, wall, sizing, usual, slope: slopeOf(sizing, usual.growth), rise, half, vortex, fineness };
}

/** The size of the cells along the re-entrant corner, rounded or not, and normal to it. */
function cornerCells({ duct, wall, sizing, usual, rise, half, fineness }: Plan): { tangent: number; normal: number } {
  const { narrow, narrowLength, taper, radius } = duct;
  // A shallow corner is hardly singular, and neither is one that lies on the inlet.
  const bluntness = narrowLength === 0 ? 4 : Math.min(Math.PI / 2 / wall.turn, 4) ** 1.5;
  const length = Math.min(narrow, Math.hypot(rise, taper) * (sizing.elastic ? 0.55 : 2));
  const sharp = cornerSizeOf(sizing, usual.corner * bluntness * length);
  const tangent = sizing.cornerSize ?? Math.max(sharp, (fineness * Math.min(radius * usual.along, half)) / 2);
  const normal = Math.min(tangent, Math.max(sharp, (fineness * half * usual.salient) / 3), sizing.wallSize ?? Infinity);
  return { tangent, normal };
}

/** Eddies behind an expansion, and the entry length behind a contraction, grow in proportion to Re. */
function wakeZones({ duct, sizing: { scale, reynolds }, slope, rise, half }: Plan): Zone[] {
  if (!duct.expands) return reynolds > 16 ? [zone(0, 0.02 * reynolds * half, 0.4 * scale * half, slope / 4)] : [];
  const eddy = Math.max(rise, half);
  const reach = duct.taper + eddy * (2 + (duct.flatIsWall ? 0.06 : 0.25) * reynolds);
  return [zone(-reach, 0, scale * Math.max(0.22 * eddy, reach / 60), slope / 4)];
}

function alongZones(plan: Plan): Zone[] {
  const { duct, wall, sizing, usual, slope, rise, half, vortex } = plan;
  const [{ taper, radius }, { scale }] = [duct, sizing];
  const { tangent, normal } = cornerCells(plan);
  const [[faceX], [narrowX]] = [wall.rounding(wall.turn), wall.rounding(0)];
  const far = Math.min(slope, slopeOf(sizing, 1.3));
  const zones = [
    cluster(faceX, normal, slope),
    cluster(-taper, scale * vortex * usual.salient, slope),
    zone(-taper - 2 * vortex, -taper, scale * vortex * usual.along, far),
    zone(-2 * half, 2 * half, scale * half * usual.along, far),
    zone(-taper, 0, (scale * Math.max(taper / 3, half) * usual.along) / 2, slope),
    ...wakeZones(plan),
    ...requestedZones(sizing, 0, slope, duct.mirrorX),
  ];
  if (radius > 0) zones.push(zone(faceX, narrowX, tangent, slope));
  // Without elasticity the vortex ends within half the rise of the face, and nearer with inertia or thinning.
  if (!sizing.elastic && !wall.gentle) zones.push(zone(-taper - rise / 2, -taper, 0.06 * scale * rise, slope));
  return zones;
}

/** Across the narrow part, as though it had its full height everywhere. */
function acrossZones(plan: Plan): Zone[] {
  const { duct, wall, sizing, usual, slope, half, fineness } = plan;
  // These rows fan out to fill the wide part too, if no block lies beside a gentle taper.
  const largest = fineness * half * Math.min(usual.across, wall.gentle ? 0.15 : 1);
  return [
    cluster(duct.narrow, cornerCells(plan).normal, slope),
    everywhere(largest),
    ...(duct.flatIsWall ? [cluster(0, sizing.wallSize ?? (fineness * half * usual.across) / 2, slope)] : []),
    ...requestedZones(sizing, 1, slope, duct.mirrorY),
  ];
}

/** Across the wide part, beside the face. */
function besideZones(plan: Plan): Zone[] {
  const { duct, wall, sizing, usual, slope, rise, half, vortex, fineness } = plan;
  const { tangent, normal } = cornerCells(plan);
  const [, faceY] = wall.rounding(wall.turn);
  const onLowStep = Math.min(rise, half) * usual.along * (sizing.elastic || duct.expands ? 1 : 0.5);
  return [
    duct.radius > 0 ? zone(duct.narrow, faceY, tangent, slope) : cluster(duct.narrow, normal, slope),
    cluster(duct.wide, sizing.wallSize ?? fineness * vortex * usual.shear, slope),
    everywhere(fineness * Math.max(rise * usual.beside, onLowStep)),
    ...requestedZones(sizing, 1, slope, duct.mirrorY),
  ];
}

/** Where a duct needs small cells: at the corner, in the vortex beside the face, and along a jet. */
export function ductZones(
  duct: Duct,
  wall: SteppedWall,
  sizing: Sizing,
): Record<"along" | "across" | "beside", Zone[]> {
  const plan = planOf(duct, wall, sizing);
  return { along: alongZones(plan), across: acrossZones(plan), beside: besideZones(plan) };
}
