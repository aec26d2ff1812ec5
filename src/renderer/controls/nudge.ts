/** The value after an arrow key: a step is one in its second significant digit, or 1 for a whole number. */
export function nudged(value: number, steps: number, integer = false): number {
  const step = integer ? 1 : 10 ** (Math.floor(Math.log10(Math.abs(value) || 1)) - 1);
  return Number((value + steps * step).toPrecision(12));
}
