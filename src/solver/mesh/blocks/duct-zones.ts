import { cornerSizeOf, slopeOf, type Sizing } from "../sizing";
import type { Duct, SteppedWall } from "./duct";
import { cluster, everywhere, requestedZones, zone, type Zone } from "../spacing";

/** Sizes at normal resolution, in half heights of the narrow part. Polymer stress is only linear in each cell. */
const VISCOUS = { corner: 0.004, growth: 1.8, across: 0.3, along: 0.28, wall: 0.16, shear: 0.04, beside: 0.11 };
const THINNING = { corner: 0.004, growth: 1.7, across: 0.15, along: 0.35, wall: 0.12, shear: 0.04, beside: 0.1 };
const ELASTIC = { corner: 0.007, growth: 1.3, across: 0.15, along: 0.3, wall: 0.14, shear: 0.12, beside: 0.15 };

export interface DuctZones {
  along: Zone[];
  /** Across the narrow part, as though it had its full height everywhere. */
  across: Zone[];
  /** Across the wide part, beside the face. */
  beside: Zone[];
}

/** Where a duct needs small cells: at the corner, in the vortex beside the face, and along a jet. */
export function ductZones(duct: Duct, wall: SteppedWall, sizing: Sizing): DuctZones {
  const { wide, narrow, taper, radius, flatIsWall, expands } = duct;
  const { scale, reynolds } = sizing;
  const usual = sizing.elastic ? ELASTIC : sizing.thinning ? THINNING : VISCOUS;
  const slope = slopeOf(sizing, usual.growth);
  const far = Math.min(slope, slopeOf(sizing, 1.3));
  const rise = wide - narrow;
  const half = flatIsWall ? narrow / 2 : narrow;
  // The vortex is as large as the face: three half heights in a 4:1 contraction.
  const vortex = Math.max(rise / 3, Math.min(rise, half));
  const inertia = Math.min(1, (32 / reynolds) ** 0.25);

  // A shallow corner is hardly singular, and neither is one that lies on the inlet.
  const face = Math.hypot(rise, taper);
  const bluntness = duct.narrowLength === 0 ? 4 : Math.min(Math.PI / 2 / wall.turn, 4) ** 1.5;
  const sharp = cornerSizeOf(sizing, usual.corner * bluntness * Math.min(narrow, face * (sizing.elastic ? 0.55 : 2)));
  const onArc = sizing.cornerSize ?? Math.max(sharp, scale * Math.min(radius * usual.along, half) * 0.5 * inertia);
  const atCorner = radius > 0 ? Math.min(onArc, Math.max(sharp, (scale * half * usual.wall * inertia) / 3)) : sharp;
  const [[faceX, faceY], [narrowX]] = [wall.rounding(wall.turn), wall.rounding(0)];
  const outerWall = sizing.wallSize ?? scale * vortex * usual.shear * inertia;

  const along = [
    radius > 0 ? zone(faceX, narrowX, onArc, slope) : cluster(0, sharp, slope),
    cluster(faceX, atCorner, slope),
    cluster(-taper, scale * vortex * usual.wall, slope),
    zone(-taper - 2 * vortex, -taper, scale * vortex * usual.along, far),
    zone(-2 * half, 2 * half, scale * half * usual.along, far),
    zone(-taper, 0, (scale * Math.max(taper / 3, half) * usual.along) / 2, slope),
    ...requestedZones(sizing, 0, slope, duct.mirrorX),
  ];
  // Eddies behind an expansion, and the entry length behind a contraction, grow in proportion to Re.
  if (expands) {
    const reach = taper + Math.max(rise, half) * (2 + (flatIsWall ? 0.06 : 0.25) * reynolds);
    along.push(zone(-reach, 0, scale * Math.max(0.22 * Math.max(rise, half), reach / 60), slope / 4));
  } else if (reynolds > 16) along.push(zone(0, 0.02 * reynolds * half, scale * half * 0.4, slope / 4));

  const requested = requestedZones(sizing, 1, slope, duct.mirrorY);
  const corner = cluster(narrow, Math.min(atCorner, sizing.wallSize ?? Infinity), slope);
  const across = [
    corner,
    everywhere(scale * half * Math.min(usual.across, wall.gentle ? 0.15 : 1) * inertia),
    ...requested,
  ];
  if (flatIsWall) across.push(cluster(0, sizing.wallSize ?? (scale * half * usual.across * inertia) / 2, slope));
  const beside = [
    radius > 0 ? zone(narrow, faceY, onArc, slope) : corner,
    cluster(wide, outerWall, slope),
    everywhere(scale * Math.max(rise * usual.beside, Math.min(rise, half) * usual.along) * inertia),
    ...requested,
  ];
  if (sizing.wallSize) along.push(cluster(0, sizing.wallSize, slope));
  return { along, across, beside };
}
