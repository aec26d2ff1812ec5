import { InputError } from "../../solver/errors";
import type { Mesh } from "../../solver/mesh/mesh";
import { decodeText } from "../text/decode";
import { LENGTH_UNITS, type LengthUnit } from "../../solver/geometry/file-units";
import { checkSize, MEGABYTE, quoted } from "../text/limit";
import { assembleMesh } from "./assemble";
import { Content } from "./content";
import { fluidCells, type Surface } from "./surfaces";
import { Scanner } from "./scanner";
import { sectionsOf, type Sections } from "./sections";

const MAXIMUM_GMSH_BYTES = 200 * MEGABYTE;

export interface GmshChoices {
  /** The physical surfaces that are fluid, by name or number. */
  regions?: string[];
  /** That of the file's numbers, which are then turned into metres. */
  unit?: LengthUnit;
}

export interface GmshImport {
  mesh: Mesh;
  /** What was changed or left out, a sentence each. */
  report: string[];
  surfaces: Surface[];
}

const isBinary = (bytes: Uint8Array): boolean =>
  /\$MeshFormat\s+[\d.]+ +1 /.test(String.fromCharCode(...bytes.subarray(0, 1000)));

function readFormat(scanner: Scanner, name: string): { sections: Sections; raw: Scanner["raw"] } {
  let word = scanner.word();
  for (let skipped = 0; !/^\$MeshFormat$/i.test(word); word = scanner.word())
    if (!word || ++skipped > 1000) throw new InputError("is not a Gmsh mesh: it does not open with $MeshFormat.", name);
  const [version, binary, sizeBytes] = [scanner.real(), scanner.integer(), scanner.integer()];
  const sections = sectionsOf(version);
  if (!sections) scanner.refuse(`this is version ${version} of the MSH format. Save the mesh as version 2.2 or 4.1.`);
  scanner.restOfLine();
  // A binary file shows its byte order by the number 1.
  if (binary) scanner.raw = { littleEndian: true, sizeBytes };
  const raw = scanner.raw && { littleEndian: scanner.integer() === 1, sizeBytes };
  scanner.raw = undefined;
  scanner.word();
  return { sections, raw };
}

/** Reads a plane mesh in Gmsh's format 2.2, 4.0 or 4.1, text or binary. */
export function readGmsh(source: Uint8Array | string, name = "mesh", { regions, unit }: GmshChoices = {}): GmshImport {
  checkSize(source, MAXIMUM_GMSH_BYTES, name);
  const bytes = typeof source !== "string" && isBinary(source) ? source : new TextEncoder().encode(decodeText(source));
  const scanner: Scanner = new Scanner(bytes, name);
  const { sections, raw } = readFormat(scanner, name);
  const content = new Content(scanner);
  const skipped = new Set<string>();
  for (let word = scanner.word(); word; word = scanner.word()) {
    scanner.restOfLine();
    if (!/^\$\w+$/.test(word)) continue; // the format allows remarks between sections
    const [title, read] = [word.slice(1), sections.get(word.slice(1).toLowerCase())];
    if (!read) {
      scanner.skipPast(`$End${title}`);
      skipped.add(word);
      continue;
    }
    scanner.raw = raw;
    read(scanner, content);
    const end = scanner.word();
    if (end.toLowerCase() !== `$end${title.toLowerCase()}`)
      scanner.refuse(`expected $End${title}, but found ${quoted(end)}. The section does not match its own count.`);
    scanner.raw = undefined;
  }
  const report: string[] = [];
  const { cells, surfaces } = fluidCells(content, regions, name, report);
  const mesh = assembleMesh(content, cells, name, report);
  if (unit) mesh.points.set(mesh.points.map((value) => value * LENGTH_UNITS[unit].metres));
  if (skipped.size > 0) report.push(`Left out the data in ${[...skipped].slice(0, 10).join(", ")}.`);
  return { mesh, report, surfaces };
}
