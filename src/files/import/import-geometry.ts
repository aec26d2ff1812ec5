import { InputError } from "../../solver/errors";
import { outlinesOf } from "../../solver/geometry/shape";
import type { Geometry } from "../../solver/geometry/schema";
import type { Mesh } from "../../solver/mesh/mesh";
import { CASE_FORMAT } from "../../solver/study";
import type { UnitSystem } from "../../solver/units";
import { readDxf } from "../dxf/read";
import { readGmsh } from "../gmsh/read";
import { quoted } from "../text/limit";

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

export interface Imported {
  case: ImportedCase;
  /** What was read, changed and left out, a sentence each. */
  report: string[];
  /** The mesh that the case's `geometry.meshFile` names. */
  mesh?: Mesh;
}

/** Conditions for the boundaries whose names tell them. An inlet needs an outlet. */
function conditionsFor(names: string[], report: string[]): Record<string, Condition> {
  const like = (pattern: RegExp): string[] => names.filter((name) => pattern.test(name));
  const [inlets, outlets] = [like(/^(in|inlet|inflow)[ _-]?\d*$/i), like(/^(out|outlet|outflow)[ _-]?\d*$/i)];
  const driven = inlets.length > 0 && outlets.length > 0;
  const conditions = [
    ...(driven ? inlets : []).map((name) => [name, { type: "inflow", meanVelocity: 1 }] as const),
    ...outlets.map((name) => [name, { type: "outflow" }] as const),
    ...like(/^(symmetry|sym|axis|centre|center)[ _-]?(line)?\d*$/i).map(
      (name) => [name, { type: "symmetry" }] as const,
    ),
  ];
  const shown = names.slice(0, 12).map(quoted).join(", ");
  const next = driven ? "Set the inlet's velocity and the fluid." : "Choose the inlet, the outlet and the fluid.";
  report.push(`The boundaries are ${shown}${names.length > 12 ? " and more" : ""}. ${next}`);
  return Object.fromEntries<Condition>(conditions);
}

/**
 * A flow case, ready to mesh, from a DXF drawing or a Gmsh mesh.
 * @param options.meshFile the path by which the case is to name a mesh; by default the file's own name.
 */
export function importGeometry(
  source: Uint8Array | string,
  path: string,
  options: { meshFile?: string } = {},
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
    const { mesh, report } = readGmsh(source, path);
    const names = mesh.boundaries.map(({ name }) => name);
    return { case: caseOf({ meshFile: options.meshFile ?? fileName }, "none", names, report), report, mesh };
  }
  if (/^dxf$/i.test(extension)) {
    const { geometry, units, report } = readDxf(source, path);
    const names = outlinesOf(geometry).flatMap((outline) => outline.map(({ boundary }) => boundary));
    return { case: caseOf(geometry, units, names, report), report };
  }
  throw new InputError("is neither a drawing (.dxf) nor a Gmsh mesh (.msh).", path);
}
