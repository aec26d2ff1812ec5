import { InputError } from "../../solver/errors";
import { LENGTH_UNITS, type LengthUnit } from "../../solver/geometry/file-units";
import { outlinesOf } from "../../solver/geometry/shape";
import type { Geometry } from "../../solver/geometry/schema";
import type { Mesh } from "../../solver/mesh/mesh";
import { CASE_FORMAT } from "../../solver/study";
import type { UnitSystem } from "../../solver/units";
import { readDxf, type DxfChoices, type RegionPreview } from "../dxf/read";
import { readGmsh, type GmshChoices } from "../gmsh/read";
import type { Surface } from "../gmsh/surfaces";
import { listed, roleOf } from "./naming";

type Condition = { type: "inflow"; meanVelocity: number } | { type: "outflow" | "symmetry" };

export type ImportedCase = {
  format: number;
  study: "flow";
  name: string;
  units: UnitSystem;
  geometry: Geometry;
  boundaries: Record<string, Condition>;
  fluid: { model: "newtonian"; density: number; viscosity: number };
};

export type ImportChoices = DxfChoices & GmshChoices;

/** What a file leaves the user to choose from. */
export interface ImportOffer {
  /** The unit that the numbers were taken to be in. */
  unit?: LengthUnit;
  layers: string[];
  regions: RegionPreview[];
  surfaces: Surface[];
}

export interface Imported {
  case: ImportedCase;
  /** What was read, changed and left out, a sentence each. */
  report: string[];
  /** The mesh that the case's `geometry.meshFile` names. */
  mesh?: Mesh;
  offer(): ImportOffer;
}

/** Conditions for the boundaries whose names tell them. An inlet needs an outlet. */
function conditionsFor(names: string[], report: string[]): Record<string, Condition> {
  const like = (role: Condition["type"]): string[] => names.filter((name) => roleOf(name) === role);
  const [inlets, outlets] = [like("inflow"), like("outflow")];
  const driven = inlets.length > 0 && outlets.length > 0;
  const conditions = [
    ...(driven ? inlets : []).map((name) => [name, { type: "inflow", meanVelocity: 1 }] as const),
    ...outlets.map((name) => [name, { type: "outflow" }] as const),
    ...like("symmetry").map((name) => [name, { type: "symmetry" }] as const),
  ];
  const next = driven ? "Set the inlet's velocity and the fluid." : "Choose the inlet, the outlet and the fluid.";
  report.push(`The boundaries are ${listed(names)}. ${next}`);
  return Object.fromEntries<Condition>(conditions);
}

/**
 * A flow case, ready to mesh, from a DXF drawing or a Gmsh mesh.
 * @param meshFile the path by which the case is to name a mesh; by default the file's own name.
 */
export function importGeometry(
  source: Uint8Array | string,
  path: string,
  { meshFile, ...choices }: ImportChoices & { meshFile?: string } = {},
): Imported {
  const fileName = path.split(/[\\/]/).at(-1) ?? path;
  const [, stem = fileName, extension = ""] = /^(.*)\.(\w+)$/.exec(fileName) ?? [];
  const caseOf = (geometry: Geometry, units: UnitSystem, names: string[], report: string[]): ImportedCase => ({
    format: CASE_FORMAT,
    study: "flow",
    name: stem.slice(0, 200),
    units,
    geometry,
    boundaries: conditionsFor([...new Set(names)], report),
    fluid: { model: "newtonian", density: 0, viscosity: 1 },
  });

  if (/^msh\d*$/i.test(extension)) {
    if (choices.at || choices.layers)
      throw new InputError("is a mesh, so --at and --layer do not apply. Choose its fluid with --region.", path);
    const { regions, unit } = choices;
    const { mesh, report, surfaces } = readGmsh(source, path, choices);
    if (unit) report.push(`The mesh is in ${LENGTH_UNITS[unit].name}; the case is in metres.`);
    const geometry = { meshFile: meshFile ?? fileName, ...(regions && { regions }), ...(unit && { unit }) };
    const names = mesh.boundaries.map(({ name }) => name);
    const offer = (): ImportOffer => ({ unit, layers: [], regions: [], surfaces });
    return { case: caseOf(geometry, unit ? "si" : "none", names, report), report, mesh, offer };
  }
  if (/^dxf$/i.test(extension)) {
    if (choices.regions)
      throw new InputError("is a drawing, so --region does not apply. Choose its fluid with --at or --layer.", path);
    const { geometry, unit, report, layers, regions } = readDxf(source, path, choices);
    const names = outlinesOf(geometry).flatMap((outline) => outline.map(({ boundary }) => boundary));
    const offer = (): ImportOffer => ({ unit, layers, regions: regions(), surfaces: [] });
    return { case: caseOf(geometry, unit ? "si" : "none", names, report), report, offer };
  }
  throw new InputError("is neither a drawing (.dxf) nor a Gmsh mesh (.msh).", path);
}
