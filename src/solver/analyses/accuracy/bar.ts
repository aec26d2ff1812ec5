/** One mesh and the same mesh split in four. */
export interface Round {
  /** On the split mesh, as are the unknowns. */
  value: number;
  unknowns: number;
  bar: number;
  /** What the bar would be from this round alone, or 0 if that is lost in noise. */
  own: number;
}

interface Evidence {
  coarse: number;
  fine: number;
  /** The sum of the indicators' sizes, if they come from the adjoint. */
  indicated?: number;
  /** Splitting divides the error by much more than 2. */
  isSmooth: boolean;
  /** What iteration and rounding leave. */
  noise: number;
}

/** Errors of both signs can cancel on the coarse mesh by chance, so this part of their whole size is added. */
const UNCANCELLED = 0.01;
/** What is left of a bar that has clearly fallen. */
const FALL = 0.6;

/**
 * The change on splitting, doubled unless the flow is smooth and the adjoint has vouched for it. It is never less than
 * the change from the round before, whose mesh has nothing in common with this one.
 */
export function barOf(
  { coarse, fine, indicated, isSmooth, noise }: Evidence,
  before?: Round,
): Pick<Round, "bar" | "own"> {
  const safety = isSmooth && indicated !== undefined ? 1 : 2;
  const onSplitting = safety * Math.abs(fine - coarse) + UNCANCELLED * (indicated ?? 0);
  const bar = Math.max(onSplitting, before ? Math.abs(fine - before.value) : 0, noise);
  return { bar, own: onSplitting > 10 * noise ? onSplitting : 0 };
}

/** A bar means nothing until it is seen to fall: a value that grows as ln h changes as little at every split. */
export const isFalling = (rounds: readonly Round[]): boolean =>
  rounds.slice(0, -1).some(({ own }) => rounds[rounds.length - 1].own <= FALL * own);

/** Why more rounds are of no use, if the latest ones show that. */
export function standstillOf(rounds: readonly Round[]): "zero" | "stalled" | undefined {
  const latest = rounds.slice(-3);
  if (latest.length === 3 && latest.every(({ value, bar }) => Math.abs(value) <= bar)) return "zero";
  const before = rounds.at(-4);
  return before && latest.every(({ bar }) => bar > FALL * before.bar) ? "stalled" : undefined;
}
