import { structuredMesh } from "../../mesh/structured";
import { evenlySpaced } from "../../numerics/sequences";
import type { Result, Table } from "../../result";
import { tableOfRecords } from "../../reporting";
import { heightsAt, scaledThicknesses, type Section } from "./section";

const x = { title: "Distance", symbol: "x", unit: "m" };
const velocity = { title: "Velocity", symbol: "u", unit: "m/s" };
const velocityRatio = { title: "Velocity ratio", symbol: "u/U" };

export const STATION_COLUMNS = {
  x,
  outerVelocity: { title: "Outer velocity", symbol: "U", unit: "m/s" },
  wallShear: { title: "Wall shear", symbol: "τ_w/ρ", unit: "m²/s²" },
  skinFriction: { title: "Skin friction", symbol: "c_f" },
  displacementThickness: { title: "Displacement thickness", symbol: "δ_1", unit: "m" },
  momentumThickness: { title: "Momentum thickness", symbol: "δ_2", unit: "m" },
  energyThickness: { title: "Energy thickness", symbol: "δ_3", unit: "m" },
  shapeFactor: { title: "Shape factor", symbol: "H" },
  scaledShear: { title: "Scaled wall shear", symbol: "G_w" },
  scaledDisplacement: { title: "Scaled displacement thickness", symbol: "d_1" },
  scaledMomentum: { title: "Scaled momentum thickness", symbol: "d_2" },
  scaledEnergy: { title: "Scaled energy thickness", symbol: "d_3" },
};

export type StationRow = Record<keyof typeof STATION_COLUMNS, number>;

export function stationRow(section: Section, viscosity: number): StationRow {
  const { U, l, G } = section;
  const { displacement, momentum, energy } = scaledThicknesses(section);
  const wallShear = (viscosity * U * G[0]) / l;
  return {
    x: section.x,
    outerVelocity: U,
    wallShear,
    skinFriction: (2 * wallShear) / U ** 2,
    displacementThickness: l * displacement,
    momentumThickness: l * momentum,
    energyThickness: l * energy,
    shapeFactor: displacement / momentum,
    scaledShear: G[0],
    scaledDisplacement: displacement,
    scaledMomentum: momentum,
    scaledEnergy: energy,
  };
}

export function profileTable(sections: readonly Section[]): Table {
  const ratios = Float64Array.from({ length: 100 }, (_, percent) => percent / 100);
  const rows = sections.flatMap((section) =>
    Array.from(heightsAt(section, ratios), (height, j) => ({
      x: section.x,
      velocityRatio: ratios[j],
      height,
      velocity: ratios[j] * section.U,
    })),
  );
  const height = { title: "Height", symbol: "z", unit: "m" };
  return tableOfRecords("Velocity profiles", { x, velocityRatio, height, velocity }, rows);
}

/** A section, with the flow drawn through the wall up to there. */
export interface DrawnSection extends Section {
  drawnOff: number;
}

/** The layer up to where u = 0.99 U, on lines of equal u/U. */
export function layerFields(sections: readonly DrawnSection[]): Pick<Result, "mesh" | "fields"> {
  if (sections.length < 2) return {};
  const ratios = evenlySpaced(0, Math.asin(0.99), 32).map(Math.sin);
  const heights = sections.map((section) => heightsAt(section, ratios));
  const flows = sections.map(({ U, drawnOff }, i) => {
    const z = heights[i];
    let psi = drawnOff;
    return z.map((_, j) => (psi += j && (U * (ratios[j - 1] + ratios[j]) * (z[j] - z[j - 1])) / 2));
  });
  const { mesh, field } = structuredMesh({
    columns: sections.length,
    rows: ratios.length,
    at: (i, j) => [sections[i].x, heights[i][j]],
    boundaryOf: (a, b) => (a[1] === 0 && b[1] === 0 ? "wall" : "edge"),
  });
  const fields = {
    u: { ...velocity, values: field((i, j) => sections[i].U * ratios[j]) },
    velocityRatio: { ...velocityRatio, values: field((_, j) => ratios[j]) },
    streamFunction: { title: "Stream function", symbol: "ψ", unit: "m²/s", values: field((i, j) => flows[i][j]) },
  };
  return { mesh, fields };
}
