// Unsaved work is copied to a folder of its own, which is removed once the work is saved or given up.
import { randomUUID } from "node:crypto";
import { mkdir, readdir, readFile, rm } from "node:fs/promises";
import { uptime } from "node:os";
import { join } from "node:path";
import { z } from "zod";
import { errorCode, readBytes, writeAtomically } from "../files/disk";
import type { Project } from "../files/project/project";
import { readProject, type Reading } from "../files/project/read";
import { writeProjectAside } from "../files/project/write-aside";
import { InputError } from "../solver/errors";
import type { Recoverable } from "./api";
import type { Place } from "./shell";

const noteSchema = z.object({
  name: z.string(),
  time: z.number(),
  /** The process that is, or was, working on it. */
  owner: z.int().positive(),
  file: z.object({ path: z.string(), stamp: z.string().optional() }).optional(),
});
type Note = z.infer<typeof noteSchema>;

/** The runs are large and seldom change, so they have a file of their own and an edit does not rewrite them. */
const FILES = { note: "note.json", edits: "edits.vena", runs: "runs.vena" };

/** What stays the same as long as the runs and the mesh do. */
const bulkOf = ({ run, namedRuns, importedMesh }: Project): unknown[] => [
  run?.id,
  importedMesh,
  ...namedRuns.flatMap(({ id, name }) => [id, name]),
];

/** The folders that windows of this process are using. */
const inUse = new Set<string>();

function isOwnerAlive({ owner, time }: Note): boolean {
  if (owner === process.pid || time < Date.now() - 1000 * uptime()) return false;
  try {
    return process.kill(owner, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

/** The safe copy of one window's work. */
export class Recovery {
  private readonly root: string;
  private id: string = randomUUID();
  private keptBulk: unknown[] = [];
  private queue: Promise<unknown> = Promise.resolve();

  constructor(dataFolder: string) {
    this.root = join(dataFolder, "recovery");
    inUse.add(this.id);
  }

  keep(project: Project, place?: Place): Promise<void> {
    const { name } = project.case;
    const title = place?.name ?? (typeof name === "string" && name ? name : "Untitled");
    const note: Note = { name: title, time: Date.now(), owner: process.pid, file: place?.onDisk };
    return this.inTurn(async () => {
      await mkdir(join(this.root, this.id), { recursive: true, mode: 0o700 });
      await this.write(
        FILES.edits,
        await writeProjectAside({ ...project, run: undefined, namedRuns: [], importedMesh: undefined }),
      );
      await this.write(FILES.note, Buffer.from(JSON.stringify(note)));
      const bulk = bulkOf(project);
      if (bulk.length === this.keptBulk.length && bulk.every((item, i) => item === this.keptBulk[i])) return;
      await this.write(FILES.runs, await writeProjectAside(project));
      this.keptBulk = bulk;
    });
  }

  clear(): Promise<void> {
    return this.inTurn(() => this.remove(this.id));
  }

  /** The window has gone. Whatever it left unsaved is now offered to the next. */
  release(): Promise<unknown> {
    return this.inTurn(async () => inUse.delete(this.id));
  }

  async list(): Promise<Recoverable[]> {
    const ids = await readdir(this.root).catch(() => []);
    const notes = await Promise.all(ids.map(async (id) => ({ id, note: await this.abandoned(id) })));
    return notes
      .flatMap(({ id, note }) => (note ? [{ id, name: note.name, time: note.time }] : []))
      .sort((a, b) => b.time - a.time);
  }

  async discard(id: string): Promise<void> {
    if (await this.abandoned(id)) await this.remove(id);
  }

  /** Reads abandoned work and carries on in its folder, so that at no moment is it held in memory alone. */
  adopt(id: string): Promise<Reading & { file: Note["file"] }> {
    return this.inTurn(async () => {
      const note = await this.abandoned(id);
      if (!note) throw new InputError("That unsaved work is gone, or another window has recovered it.");
      const read = async (file: string): Promise<Reading> =>
        readProject(await readBytes(join(this.root, id, file)), note.name);
      const edits = await read(FILES.edits);
      const runs = await read(FILES.runs).catch(() => undefined);
      await this.remove(this.id);
      inUse.delete(this.id);
      inUse.add((this.id = id));
      const { run, namedRuns = [], importedMesh } = runs?.project ?? {};
      const warnings = [...edits.warnings, ...(runs?.warnings ?? ["The results could not be recovered."])];
      return { project: { ...edits.project, run, namedRuns, importedMesh }, warnings, file: note.file };
    });
  }

  private async abandoned(id: string): Promise<Note | undefined> {
    if (!/^[\da-f-]{36}$/.test(id) || inUse.has(id)) return undefined;
    try {
      const note = noteSchema.parse(JSON.parse(await readFile(join(this.root, id, FILES.note), "utf8")));
      return isOwnerAlive(note) ? undefined : note;
    } catch {
      return undefined;
    }
  }

  private write(file: string, bytes: Uint8Array): Promise<void> {
    return writeAtomically(join(this.root, this.id, file), bytes);
  }

  private remove(id: string): Promise<void> {
    if (id === this.id) this.keptBulk = [];
    return rm(join(this.root, id), { recursive: true, force: true }).catch(() => undefined);
  }

  private inTurn<Value>(task: () => Promise<Value>): Promise<Value> {
    const outcome = this.queue.then(task);
    this.queue = outcome.catch(() => undefined);
    return outcome;
  }
}
