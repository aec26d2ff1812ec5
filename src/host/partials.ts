// Each partial result of a sweep holds all earlier frames. They cross a connection once, not once per point.
import type { Frame, Result } from "../solver/result";
import type { Progress } from "../solver/study";

/** A partial result lacks its first `framesKnown` frames, which are those of the one before. */
export type SlimProgress = Progress & { framesKnown?: number };

const withFrames = (result: Result, frames: Frame[]): Result =>
  result.series ? { ...result, series: { ...result.series, frames } } : result;

const sameFrame = (a: Frame, b?: Frame): boolean =>
  a.value === b?.value && a.fields === b.fields && a.quantities === b.quantities;

export function slimmer(): (progress: Progress) => SlimProgress {
  let sent: Frame[] = [];
  return (progress) => {
    if (progress.kind !== "partial") return progress;
    const frames = progress.result.series?.frames ?? [];
    let framesKnown = 0;
    while (framesKnown < frames.length && sameFrame(frames[framesKnown], sent[framesKnown])) framesKnown++;
    sent = [...frames];
    return { ...progress, framesKnown, result: withFrames(progress.result, frames.slice(framesKnown)) };
  };
}

export function restorer(): (progress: SlimProgress) => Progress {
  let frames: Frame[] = [];
  return (progress) => {
    if (progress.kind !== "partial") return progress;
    const { framesKnown, ...partial } = progress;
    frames = [...frames.slice(0, framesKnown), ...(partial.result.series?.frames ?? [])];
    return { ...partial, result: withFrames(partial.result, frames) };
  };
}
