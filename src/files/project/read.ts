import { z } from "zod";
import { isRecord, joinPath } from "../../solver/case/paths";
import { InputError } from "../../solver/errors";
import { figureSchema, MAXIMUM_FIGURES, type Figure } from "../../solver/figures";
import { readCaseFile } from "../case-file";
import { MAXIMUM_CASE_BYTES, MAXIMUM_JSON_BYTES, MAXIMUM_NAMED_RUNS } from "../limits";
import { unpack } from "../packing";
import { openArchive, type Archive } from "./archive";
import { PROJECT_FORMAT, type Project } from "./project";
import {
  manifestSchema,
  measurementsSchema,
  meshSchema,
  namedRunSchema,
  probesSchema,
  runSchema,
  type Manifest,
} from "./schema";

export interface Reading {
  project: Project;
  /** What could not be read. */
  warnings: string[];
}

function unpackEntry(archive: Archive, name: string): unknown {
  const json = new TextDecoder().decode(archive.read(`${name}.json`, MAXIMUM_JSON_BYTES));
  const block = archive.has(`${name}.bin`) ? archive.read(`${name}.bin`) : new Uint8Array();
  return unpack({ json, block });
}

/** The value itself is returned, not zod's copy, so that fields added by a later Vena survive. */
function checked<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const issue = schema.safeParse(value).error?.issues[0];
  if (issue) throw new InputError(issue.message, joinPath(issue.path) || undefined);
  return value as Value;
}

function refuseNewer(manifest: unknown, fileName: string): void {
  if (!isRecord(manifest) || typeof manifest.format !== "number" || manifest.format <= PROJECT_FORMAT) return;
  const problem = `this project has format ${manifest.format}, from a newer Vena. This one reads format ${PROJECT_FORMAT}.`;
  throw new InputError(`${problem} Update Vena to open it.`, fileName);
}

function guessManifest(archive: Archive): Manifest {
  const numbers = Array.from({ length: MAXIMUM_NAMED_RUNS }, (_, index) => index + 1);
  const count = numbers.findLast((number) => archive.has(`runs/${number}.json`)) ?? 0;
  return {
    format: PROJECT_FORMAT,
    run: archive.has("run.json"),
    importedMesh: archive.has("mesh.json"),
    measurements: archive.has("measurements.json"),
    namedRuns: numbers.slice(0, count).map(String),
  };
}

/** Gives back every part that can be read. It fails only if no case is left, and touches no other file. */
export function readProject(bytes: Uint8Array, fileName: string): Reading {
  const archive = openArchive(bytes);
  const warnings: string[] = [];
  function salvage<Value>(what: string, read: () => Value): Value | undefined {
    try {
      return read();
    } catch (error) {
      const reason = error instanceof InputError ? error.message.replace(/\.$/, "") : "it is not valid JSON";
      warnings.push(`${what} could not be read: ${reason}.`);
      return undefined;
    }
  }
  const entry = <Value>(what: string, name: string, schema: z.ZodType<Value>): Value | undefined =>
    salvage(what, () => checked(schema, unpackEntry(archive, name)));

  const contents = "The project's list of contents";
  const listed = entry(contents, "project", z.unknown());
  refuseNewer(listed, fileName);
  const stated = listed === undefined ? undefined : salvage(contents, () => checked(manifestSchema, listed));
  const manifest = stated ?? guessManifest(archive);

  const typed = salvage("The case", () => readCaseFile(archive.read("case.json", MAXIMUM_CASE_BYTES), "case.json"));
  const caseFault = warnings.at(-1);
  const run = manifest.run ? entry("The result", "run", runSchema) : undefined;
  const namedRuns = manifest.namedRuns.flatMap(
    (name, index) => entry(`The run "${name}"`, `runs/${index + 1}`, namedRunSchema) ?? [],
  );
  const input = typed ?? (run ?? namedRuns.at(-1))?.case;
  if (!input)
    throw new InputError(`this is not a Vena project, or it is damaged beyond repair. ${caseFault}`, fileName);
  if (!typed) warnings.push("The case of the last run that could be read stands in its place.");

  const figures = (entry("The figures", "figures", z.array(z.unknown()).max(MAXIMUM_FIGURES)) ?? []).flatMap(
    (figure, index): Figure | [] => salvage(`Figure ${index + 1}`, () => checked(figureSchema, figure)) ?? [],
  );
  const project: Project = {
    case: input,
    figures,
    run,
    namedRuns,
    importedMesh: manifest.importedMesh ? entry("The imported mesh", "mesh", meshSchema) : undefined,
    probes: entry("The probes", "probes", probesSchema) ?? [],
    measurements: manifest.measurements ? entry("The measurements", "measurements", measurementsSchema) : undefined,
    part: manifest.part,
  };
  return { project, warnings };
}
