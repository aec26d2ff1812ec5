const GAUSS = [-1, 1].flatMap((inner) =>
  [-1, 1].map((side) => ({
    at: 0.5 + (side * Math.sqrt(3 / 7 - (inner * 2 * Math.sqrt(6 / 5)) / 7)) / 2,
    weight: (18 + inner * Math.sqrt(30)) / 72,
  })),
);

/** The integral of f by the four-point Gauss rule on equal panels. */
export function gaussIntegral(f: (x: number) => number, from: number, to: number, panels: number): number {
  const width = (to - from) / panels;
  let sum = 0;
  for (let panel = 0; panel < panels; panel++)
    for (const { at, weight } of GAUSS) sum += weight * f(from + (panel + at) * width);
  return sum * width;
}
