import { structuredMesh } from "../../mesh/structured";
import { RunningSample, spreadIndices } from "../../numerics/sequences";
import type { Field, Label, Result } from "../../result";
import { tableOfRecords } from "../../reporting";
import type { Stop } from "./march";
import type { Problem } from "./problem";
import { peakSwirl, wallShear, type Profile } from "./section";

const DRAWN = { sections: 200, nodes: 81 };

const x = { title: "Distance", symbol: "x", unit: "m" };
const axialVelocity = { title: "Axial velocity", symbol: "u", unit: "m/s" };
const swirlVelocity = { title: "Swirl velocity", symbol: "v", unit: "m/s" };
const pressure = { title: "Pressure", symbol: "p/ρ", unit: "m²/s²" };
const streamFunction = { title: "Stream function", symbol: "ψ", unit: "m³/s" };

export const STATION_COLUMNS = {
  x,
  radius: { title: "Radius", symbol: "R", unit: "m" },
  axisVelocity: { title: "Axis velocity", symbol: "u_0", unit: "m/s" },
  axisPressure: { title: "Axis pressure", symbol: "p_0/ρ", unit: "m²/s²" },
  boundaryVelocity: { title: "Boundary velocity", symbol: "u_R", unit: "m/s" },
  boundaryPressure: { title: "Boundary pressure", symbol: "p_R/ρ", unit: "m²/s²" },
  peakSwirl: { title: "Peak swirl", symbol: "v_{max}", unit: "m/s" },
  flowRate: { title: "Flow rate", symbol: "Q", unit: "m³/s" },
};
const WALL_COLUMNS = { ...STATION_COLUMNS, wallShear: { title: "Wall shear", symbol: "τ_w/ρ", unit: "m²/s²" } };
const PROFILE_COLUMNS = {
  x,
  fraction: { title: "Fraction of the radius", symbol: "r/R" },
  r: { title: "Radius", symbol: "r", unit: "m" },
  axialVelocity,
  swirlVelocity,
  pressure,
  streamFunction,
};

type StationRow = Record<keyof typeof WALL_COLUMNS, number>;

/** What is kept of a march: a row for every step, the profiles at the stations, and a sample of the rest to draw. */
export interface Findings {
  rows: StationRow[];
  profiles: Profile[];
  drawn: Profile[];
}

export class MarchRecord {
  readonly stops: Stop[] = [];
  private readonly rows: StationRow[] = [];
  private readonly stations: Profile[] = [];
  private readonly sample = new RunningSample<Profile>(DRAWN.sections);

  constructor(private readonly problem: Problem) {}

  add(profile: Profile, isStation: boolean): void {
    const { x, r, u, p, psi } = profile;
    const n = r.length - 1;
    this.stops.push({ x, isStation });
    this.sample.add(profile);
    if (isStation) this.stations.push(profile);
    this.rows.push({
      x,
      radius: r[n],
      axisVelocity: u[0],
      axisPressure: p[0],
      boundaryVelocity: u[n],
      boundaryPressure: p[n],
      peakSwirl: peakSwirl(profile),
      flowRate: 2 * Math.PI * psi[n],
      wallShear: wallShear(profile, this.problem.viscosity),
    });
  }

  get findings(): Findings {
    const drawn = this.sample.items;
    return { rows: this.rows, profiles: [...new Set([...this.stations, ...drawn.slice(-1)])], drawn };
  }
}

/** Richardson's (4 fine − coarse)/3, on the nodes and the steps of the coarse march. */
export function extrapolate(coarse: Findings, fine: Findings): Findings {
  const limit = (rough: number, better: number): number => better + (better - rough) / 3;
  const profile = (rough: Profile, better: Profile): Profile => {
    const [r, u, v, p, psi] = (["r", "u", "v", "p", "psi"] as const).map((name) =>
      rough[name].map((value, j) => limit(value, better[name][2 * j])),
    );
    return { x: rough.x, r, u, v, p, psi };
  };
  const row = (rough: StationRow, better: StationRow): StationRow => {
    const names = Object.keys(rough) as (keyof StationRow)[];
    return Object.fromEntries(names.map((name) => [name, limit(rough[name], better[name])])) as StationRow;
  };
  return {
    rows: coarse.rows.map((rough, i) => row(rough, fine.rows[i])),
    profiles: coarse.profiles.map((rough, i) => profile(rough, fine.profiles[i])),
    drawn: coarse.drawn.map((rough, i) => profile(rough, fine.drawn[i])),
  };
}

export function tablesOf({ rows, profiles }: Findings, hasWall: boolean): Result["tables"] {
  const nodes = profiles.flatMap(({ x, r, u, v, p, psi }) =>
    Array.from(r, (_, j) => ({
      x,
      fraction: j / (r.length - 1),
      r: r[j],
      axialVelocity: u[j],
      swirlVelocity: v[j],
      pressure: p[j],
      streamFunction: psi[j],
    })),
  );
  return {
    stations: tableOfRecords("Along the axis", hasWall ? WALL_COLUMNS : STATION_COLUMNS, rows),
    profiles: tableOfRecords("Profiles", PROFILE_COLUMNS, nodes),
  };
}

/** The flow in the plane of x and r. */
export function fieldsOf({ drawn }: Findings): Pick<Result, "mesh" | "fields"> {
  if (drawn.length < 2) return {};
  const nodes = spreadIndices(drawn[0].r.length, DRAWN.nodes);
  const { mesh, field } = structuredMesh({
    columns: drawn.length,
    rows: nodes.length,
    at: (i, j) => [drawn[i].x, drawn[i].r[nodes[j]]],
    boundaryOf: (a, b) => (a[0] < b[0] ? "centre" : a[0] > b[0] ? "boundary" : a[1] > b[1] ? "inlet" : "outlet"),
  });
  const of = (name: "u" | "v" | "p" | "psi", label: Label): Field => ({
    ...label,
    values: field((i, j) => drawn[i][name][nodes[j]]),
  });
  const fields = {
    axialVelocity: of("u", axialVelocity),
    swirlVelocity: of("v", swirlVelocity),
    pressure: of("p", pressure),
    streamFunction: of("psi", streamFunction),
  };
  return { mesh, fields };
}
