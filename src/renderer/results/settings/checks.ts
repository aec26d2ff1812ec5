/** For a number field: what is wrong with a value outside the bounds. */
export const between =
  (least: number, most: number) =>
  (value: number): string | undefined =>
    value >= least && value <= most ? undefined : `Type a number from ${least} to ${most}.`;

export const positive = (value: number): string | undefined => (value > 0 ? undefined : "Type a number above zero.");

const LONGEST_TEXT = 500;

/** Typed text as a figure keeps it. Nothing typed is no setting. */
export const keptText = (typed: string): string | undefined => typed.trim().slice(0, LONGEST_TEXT) || undefined;
