/** Wi and the drag over 6 π η U a of a UCM fluid on a sphere in a tube of twice its radius (Luo 1998, mesh M3). */
export const LUO_SPHERE_DRAG: readonly [weissenberg: number, dragFactor: number][] = [
  [0, 5.947],
  [0.6, 4.7967],
  [1, 4.3334],
  [1.6, 4.07],
  [2, 4.0252],
  [2.8, 4.0585],
];
