// A figure at each frame of a sweep or of a flow in time, on axes and paper that stay still.
import { InputError } from "../solver/errors";
import type { Figure } from "../solver/figures";
import { clamp } from "../solver/geometry/vector";
import { figureAxes } from "./axes";
import { showsFrame } from "./plot/scene";
import { framesOf, ignoresPhase, resultOf, type Sources } from "./sources";
import { union } from "./statistics";

const MOST_FILM_FRAMES = 200;
/** In milliseconds: all the frames take about this long, but none less or more than the next two. */
const [PLAYING_TIME, QUICKEST, SLOWEST] = [5000, 50, 700];

/** How long each of so many frames is shown, in milliseconds. */
export const frameTime = (count: number): number => clamp(PLAYING_TIME / count, QUICKEST, SLOWEST);

/** Whether a figure changes from frame to frame. */
export const moves = (figure: Figure, sources: Sources): boolean =>
  sources.result !== undefined &&
  framesOf(sources.result).length > 1 &&
  !ignoresPhase(sources.result, figure) &&
  (figure.kind === "field" || (figure.kind === "plot" && !figure.everyFrame && showsFrame(figure, sources)));

export function filmOf(figure: Figure, sources: Sources): Figure[] {
  const all = framesOf(resultOf(sources));
  if (all.length < 2) throw new InputError("Only a sweep or a flow in time has frames to play.");
  if (!moves(figure, sources))
    throw new InputError(`The figure "${figure.id}" is the same at every frame. Choose a field or a profile.`);
  const count = Math.min(all.length, MOST_FILM_FRAMES);
  const shots = Array.from({ length: count }, (_, k): Figure => {
    const frame = all[Math.round((k * (all.length - 1)) / (count - 1))].value;
    return figure.kind === "field" ? { ...figure, frame, everyFrame: true } : { ...figure, frame };
  });
  // A field's frame changes only with its mesh.
  if (figure.kind === "field" && all.every(({ mesh }) => mesh === all[0].mesh)) return shots;
  const axes = shots.map((shot) => figureAxes(shot, sources));
  const [x, y] = (["x", "y"] as const).map((axis) => ({
    ...figure[axis],
    range: union(axes.map((each) => each[axis].range)),
  }));
  return shots.map((shot) => ({ ...shot, x, y }));
}
