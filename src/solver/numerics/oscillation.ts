/** Periods may differ by this share and still be those of one oscillation. */
const REGULAR = 0.1;
/** A swing below this part of the signal's greatest size is noise. */
const FAINTEST = 1e-5;

/** The times at which a signal rises through a level, counted only after it has been well below. */
function risings(times: readonly number[], values: readonly number[], level: number, margin: number): number[] {
  const found: number[] = [];
  let isArmed = false;
  values.forEach((value, k) => {
    if (value < level - margin) isArmed = true;
    if (!isArmed || value < level) return;
    found.push(times[k] - ((times[k] - times[k - 1]) * (value - level)) / (value - values[k - 1]));
    isArmed = false;
  });
  return found;
}

/** Cycles per unit time over the last few periods of a record, if it ends in at least two regular ones. */
export function frequencyOf(times: readonly number[], values: readonly number[]): number | undefined {
  const end = times[times.length - 1];
  for (const share of [0.25, 0.5, 0.9]) {
    const first = times.findIndex((t) => t >= (1 - share) * end);
    const late = values.slice(first);
    const [low, high] = [Math.min, Math.max].map((pick) => late.reduce((a, b) => pick(a, b)));
    if (!(high - low > FAINTEST * Math.max(-low, high))) return undefined;
    const level = late.reduce((sum, value) => sum + value) / late.length;
    const crossings = risings(times.slice(first), late, level, 0.1 * (high - low)).slice(-6);
    const periods = crossings.slice(1).map((t, k) => t - crossings[k]);
    const period = (crossings[periods.length] - crossings[0]) / periods.length;
    // A ripple from one step to the next is the method's, and one that has died out is past.
    const step = (end - times[first]) / (late.length - 1);
    const isLive = period > 5 * step && end - crossings[periods.length] < 1.5 * period;
    if (periods.length >= 2 && isLive && periods.every((own) => Math.abs(own / period - 1) < REGULAR))
      return 1 / period;
  }
  return undefined;
}
