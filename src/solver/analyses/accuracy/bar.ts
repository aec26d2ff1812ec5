/** One mesh and the same mesh split in four. */
export interface Round {
  /** On the split mesh, as are the unknowns. */
  value: number;
  unknowns: number;
  bar: number;
}

export interface Evidence {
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

/**
 * The change on splitting, doubled unless the flow is smooth and the adjoint has vouched for it. It is never less than
 * the change from the round before, whose mesh has nothing in common with this one.
 */
export function barOf({ coarse, fine, indicated, isSmooth, noise }: Evidence, before?: Round): number {
  const safety = isSmooth && indicated !== undefined ? 1 : 2;
  const onSplitting = safety * Math.abs(fine - coarse) + UNCANCELLED * (indicated ?? 0);
  return Math.max(onSplitting, before ? Math.abs(fine - before.value) : 0, noise);
}

/** Why more rounds are of no use, if the latest ones show that. */
export function standstillOf(rounds: readonly Round[]): "zero" | "stalled" | undefined {
  const latest = rounds.slice(-3);
  if (latest.length === 3 && latest.every(({ value, bar }) => Math.abs(value) <= bar)) return "zero";
  const before = rounds.at(-4);
  return before && latest.every(({ bar }) => bar > 0.6 * before.bar) ? "stalled" : undefined;
}
