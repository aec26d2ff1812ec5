/** Wi and the drag over 6 π η U a of a UCM fluid on a sphere in a tube of twice its radius (Luo 1998, Table 3, mesh M3). */
export const LUO_SPHERE_DRAG: readonly [weissenberg: number, dragFactor: number][] = [
  [0.6, 4.79668],
  [0.8, 4.52459],
  [1, 4.3334],
  [1.2, 4.20758],
  [1.4, 4.12473],
  [1.6, 4.06997],
  [1.8, 4.03957],
  [2, 4.02517],
  [2.2, 4.02375],
  [2.4, 4.02838],
  [2.6, 4.04171],
  [2.8, 4.05852],
];
