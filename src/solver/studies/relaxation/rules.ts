import { bottaVeldman, type LocalFactor, type UniformGrid } from "../../numerics/local-factor";
import { sorOptimum } from "../../numerics/sor-theory";
import type { Method } from "./schema";

export type LocalMethod = Exclude<Method, "sor" | "optimum-sor">;

/** A rule in X = |east − west| and Y = |north − south|. */
const fromSkews =
  (rule: (x: number, y: number) => number): LocalFactor =>
  ({ west, east, south, north }) =>
    rule(Math.abs(east - west), Math.abs(north - south));

/** (24), meant for square cells. */
function russell({ cellsX, cellsY, alpha }: UniformGrid): LocalFactor {
  const [waveX, waveY] = [(Math.PI / cellsX) ** 2, (Math.PI / cellsY) ** 2];
  if (alpha === 1) return fromSkews((x) => 2 / (1 + Math.sqrt(x * x + waveX)));
  return fromSkews((x, y) => 2 / (1 + Math.sqrt(2 * x * x + 2 * y * y + (waveX + waveY) / 2)));
}

/** The optimum for the local eigenvalue (16), 2 √(east west) cos(π/N) + 2 √(north south) cos(π/M). */
function ehrlich({ cellsX, cellsY }: UniformGrid): LocalFactor {
  const [weightX, weightY] = [2 * Math.cos(Math.PI / cellsX), 2 * Math.cos(Math.PI / cellsY)];
  const part = (x: number, y: number): number =>
    weightX * Math.sqrt(Math.max(x, 0)) + weightY * Math.sqrt(Math.max(y, 0));
  return ({ west, east, south, north }) =>
    sorOptimum({ re: part(east * west, north * south), im: part(-east * west, -north * south) });
}

/** Equations 20 and 22 to 25 of Botta and Veldman (1982), and Ehrlich's use of their equation 10. */
export const RULES: Record<LocalMethod, (grid: UniformGrid) => LocalFactor> = {
  "botta-veldman": bottaVeldman,
  "veldman-dijkstra": () => fromSkews((x, y) => 1 / (1 + x + y)),
  takemitsu: () => fromSkews((x, y) => 2 / (2 + x + y)),
  russell,
  strikwerda: ({ alpha }) => fromSkews((x, y) => 2 / (1 + Math.sqrt((x * x) / alpha + (y && (y * y) / (1 - alpha))))),
  ehrlich,
};
