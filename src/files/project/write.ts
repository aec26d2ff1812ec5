import { strToU8, zipSync } from "fflate";
import { InputError } from "../../solver/errors";
import { writeCaseFile } from "../case-file";
import { MAXIMUM_FILE_BYTES, MAXIMUM_JSON_BYTES, MAXIMUM_NAMED_RUNS, megabytes } from "../limits";
import { pack } from "../packing";
import { PROJECT_FORMAT, type Project } from "./project";
import type { Manifest } from "./schema";

/** Doubles hardly shrink, so a larger block is stored as it is, and saving stays quick. */
const LARGEST_COMPRESSED_BLOCK = 4e6;

function packedEntries(project: Project): [name: string, bytes: Uint8Array][] {
  const { figures, probes, measurements, importedMesh, run, namedRuns } = project;
  const named = namedRuns.map((namedRun, index) => [`runs/${index + 1}`, namedRun] as const);
  return [...Object.entries({ figures, probes, measurements, mesh: importedMesh, run }), ...named].flatMap(
    ([name, value]) => {
      if (value === undefined) return [];
      const { json, block } = pack(value);
      const text: [string, Uint8Array] = [`${name}.json`, strToU8(json)];
      return block.length > 0 ? [text, [`${name}.bin`, block]] : [text];
    },
  );
}

type Files = Record<string, [bytes: Uint8Array, options: { level: 0 | 1 }]>;

/** What matters most comes first and uncompressed, where a file that is cut short still has it. */
export function projectFiles(project: Project): Files {
  const manifest: Manifest = {
    format: PROJECT_FORMAT,
    run: project.run !== undefined,
    importedMesh: project.importedMesh !== undefined,
    measurements: project.measurements !== undefined,
    namedRuns: project.namedRuns.map(({ name }) => name),
    part: project.part,
  };
  const entries = packedEntries(project);
  checkLimits(project, entries);
  const files: Files = {
    "project.json": [strToU8(JSON.stringify(manifest)), { level: 0 }],
    "case.json": [writeCaseFile(project.case), { level: 0 }],
  };
  for (const [name, bytes] of entries)
    files[name] = [bytes, { level: name.endsWith(".bin") && bytes.length > LARGEST_COMPRESSED_BLOCK ? 0 : 1 }];
  return files;
}

export const writeProject = (project: Project): Uint8Array => zipSync(projectFiles(project));

/** A project that could not be opened again must not take the place of one that can. */
function checkLimits({ namedRuns }: Project, entries: [string, Uint8Array][]): void {
  if (namedRuns.length > MAXIMUM_NAMED_RUNS)
    throw new InputError(`A project keeps ${MAXIMUM_NAMED_RUNS} named runs at most. Delete some, and save again.`);
  if (entries.reduce((sum, [, bytes]) => sum + bytes.length, 0) > 0.98 * MAXIMUM_FILE_BYTES)
    throw new InputError(`A project holds ${megabytes(MAXIMUM_FILE_BYTES)} at most. Delete some runs, and save again.`);
  if (entries.some(([name, bytes]) => name.endsWith(".json") && bytes.length > MAXIMUM_JSON_BYTES))
    throw new InputError(`The tables of one run may take ${megabytes(MAXIMUM_JSON_BYTES)} at most.`);
}
