import { Tridiagonal } from "./tridiagonal";

type Numbers = ArrayLike<number>;

/** The last i with knots[i] ≤ x, kept between 0 and the last interval. The knots must not fall. */
export function intervalOf(knots: Numbers, x: number): number {
  let [low, high] = [0, knots.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (knots[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}

/** Straight lines through the points, continued beyond the ends. A repeated knot is a jump, to the later value. */
export function polyline(knots: Numbers, values: Numbers): (x: number) => number {
  return (x) => {
    const i = intervalOf(knots, x);
    const width = knots[i + 1] - knots[i];
    if (width === 0) return values[x < knots[i] ? i : i + 1];
    return values[i] + ((x - knots[i]) / width) * (values[i + 1] - values[i]);
  };
}

/** The not-a-knot cubic spline on rising knots, continued beyond the ends: a line for two, a parabola for three. */
export function spline(knots: Numbers, values: Numbers): (x: number) => number {
  const curvature = splineCurvatures(knots, values);
  return (x) => {
    const i = intervalOf(knots, x);
    const width = knots[i + 1] - knots[i];
    const t = (x - knots[i]) / width;
    const sag = ((2 - t) * curvature[i] + (1 + t) * curvature[i + 1]) * t * (1 - t);
    return values[i] + t * (values[i + 1] - values[i]) - (sag * width ** 2) / 6;
  };
}

/** Second derivatives M at the knots: h₋ M₋ + 2 (h₋ + h₊) M + h₊ M₊ = 6 (slope₊ − slope₋) at each inner one. */
function splineCurvatures(knots: Numbers, values: Numbers): Float64Array {
  const last = knots.length - 1;
  const m = new Float64Array(last + 1);
  if (last < 2) return m;
  const h = (i: number): number => knots[i + 1] - knots[i];
  const slope = (i: number): number => (values[i + 1] - values[i]) / h(i);
  if (last === 2) return m.fill((2 * (slope(1) - slope(0))) / (h(0) + h(1)));

  const system = new Tridiagonal(last - 1);
  for (let i = 1; i < last; i++) {
    system.setRow(i - 1, h(i - 1), 2 * (h(i - 1) + h(i)), h(i));
    m[i] = 6 * (slope(i) - slope(i - 1));
  }
  // M is linear across the two intervals at each end, which removes the end value from its neighbour's row.
  const [head, tail] = [h(0) / h(1), h(last - 1) / h(last - 2)];
  system.diagonal[0] += h(0) * (1 + head);
  system.upper[0] -= h(0) * head;
  system.diagonal[last - 2] += h(last - 1) * (1 + tail);
  system.lower[last - 2] -= h(last - 1) * tail;
  system.solve(m.subarray(1));
  m[0] = m[1] + head * (m[1] - m[2]);
  m[last] = m[last - 1] + tail * (m[last - 1] - m[last - 2]);
  return m;
}
