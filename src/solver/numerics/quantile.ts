/** The value below which a share of the values lie. NaN if there are none. */
export const quantile = (values: ArrayLike<number>, share: number): number =>
  Float64Array.from(values).sort()[Math.round(share * (values.length - 1))] ?? NaN;
