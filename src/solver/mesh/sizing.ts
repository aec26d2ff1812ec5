import { InputError } from "../errors";
import { MAXIMUM_CELLS, type MeshSettings, type Refinement } from "./schema";

/** What is known of the flow before it is solved. */
export interface FlowHints {
  elastic?: boolean;
  /** So elastic that smaller cells at a sharp corner would leave the stress there with no steady state. */
  stretched?: boolean;
  thinning?: boolean;
  /** Multiplies the size at sharp corners. */
  cornerShare?: number;
  /** On the mean velocity and the height, as drawn, of the narrowest passage; on the lid's speed and length. */
  reynolds?: number;
  /** Of the throat, in a case with heat. */
  peclet?: number;
  /** The names of the no-slip boundaries. */
  walls?: string[];
  /** The names of the free surfaces. */
  surfaces?: string[];
}

/** What every generator is told of the cells to make. Sizes are those before coarsening. */
export interface Sizing extends Pick<MeshSettings, "size" | "cornerSize" | "wallSize" | "growth"> {
  elastic: boolean;
  stretched: boolean;
  cornerShare: number;
  thinning: boolean;
  reynolds: number;
  peclet: number;
  isWall(boundary: string): boolean;
  isFree(boundary: string): boolean;
  /** The resolution, which multiplies every size that the user has not given. */
  scale: number;
  refinements: Refinement[];
  coarsening: number;
}

export const RESOLUTION_SCALES = { coarse: 1.5, normal: 1, fine: 0.55 };
const OPEN_NAMES = ["inlet", "outlet", "centre"];
/** No steady flow is laminar far beyond this, and the mesh stops following. */
const HIGHEST_REYNOLDS = 2 ** 14;

export function sizingOf(settings: MeshSettings, hints: FlowHints, coarsening: number): Sizing {
  const { size, cornerSize, wallSize, growth, refinements = [], resolution } = settings;
  const {
    elastic = false,
    stretched = false,
    cornerShare = 1,
    thinning = false,
    reynolds = 0,
    peclet = 0,
    walls,
    surfaces = [],
  } = hints;
  const wallNames = walls && new Set(walls);
  return {
    size,
    cornerSize,
    wallSize,
    growth,
    refinements,
    coarsening,
    elastic,
    stretched,
    cornerShare,
    peclet,
    thinning,
    // In steps of two, so that neighbouring cases share a mesh.
    reynolds: reynolds > 1 ? Math.min(2 ** Math.round(Math.log2(reynolds)), HIGHEST_REYNOLDS) : 0,
    isWall: (boundary) => wallNames?.has(boundary) ?? !OPEN_NAMES.includes(boundary),
    isFree: (boundary) => surfaces.includes(boundary),
    scale: RESOLUTION_SCALES[resolution],
  };
}

/** A jet that is drawn or that falls changes along its whole length, and its surface is straight in each cell. */
export const jetCellOf = ({ scale }: Sizing, length: number): number => (scale * length) / 32;

/** How fast the size may rise with distance: ln(growth), where `usual` is the growth at normal resolution. */
export const slopeOf = ({ growth, scale }: Sizing, usual: number): number =>
  growth === undefined ? scale * Math.log(usual) : Math.log(growth);

/** A coarse mesh keeps its corner cells, which are few and decide much of the error. So does a fine one, if stretched. */
export const cornerSizeOf = ({ cornerSize, scale, stretched, cornerShare }: Sizing, usual: number): number =>
  cornerShare * (cornerSize ?? (stretched ? 1 : Math.min(scale, 1)) * usual);

export function refuseIfTooMany(cells: number): void {
  if (cells <= MAXIMUM_CELLS) return;
  const count = cells < 1e15 ? `about ${Number(cells.toPrecision(2)).toLocaleString("en")}` : "countless";
  throw new InputError(
    `is too large: it would have ${count} cells, and the limit is ${MAXIMUM_CELLS.toLocaleString("en")}. ` +
      "Ask for fewer or larger cells.",
    "mesh",
  );
}
