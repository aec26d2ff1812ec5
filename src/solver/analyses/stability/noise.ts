/** A fixed sequence between −1/2 and 1/2 with no pattern that a mesh could share. */
export function scattered(index: number): number {
  const mixed = Math.imul(index ^ (index >>> 15) ^ 0x2c1b3c6d, 0x297a2d39);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) / 2 ** 32;
}

/** Its mean square is 1. */
export function noise(length: number): Float64Array {
  const values = new Float64Array(length);
  for (let k = 0; k < length; k++) values[k] = Math.sqrt(12) * scattered(k);
  return values;
}
