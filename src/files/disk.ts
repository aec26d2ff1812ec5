import { constants } from "node:fs";
import { access, open, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, extname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../solver/errors";
import { MAXIMUM_FILE_BYTES, megabytes } from "./limits";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EBUSY: "another program is using it",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it would be larger than the system allows",
  ENAMETOOLONG: "the name is too long",
  ELOOP: "it is a link that leads back to itself",
};

export const errorCode = (error: unknown): string => (error as NodeJS.ErrnoException | undefined)?.code ?? "";

function refusal(error: unknown, verb: "read" | "written", path: string): InputError {
  if (error instanceof InputError) return error;
  return new InputError(`cannot be ${verb}: ${REASONS[errorCode(error)] ?? (error as Error).message}.`, path);
}

export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    const status = await stat(path);
    if (status.isCharacterDevice() || status.isBlockDevice()) throw new InputError("is a device, not a file.", path);
    if (status.size > MAXIMUM_FILE_BYTES)
      throw new InputError(`has ${megabytes(status.size)}; Vena reads ${megabytes(MAXIMUM_FILE_BYTES)} at most.`, path);
    return await readFile(path);
  } catch (error) {
    throw refusal(error, "read", path);
  }
}

/** The format that a path ends in. `argument` is what the user gave the path as. */
export function formatOf<Format extends string>(path: string, formats: readonly Format[], argument: string): Format {
  const format = formats.find((name) => `.${name}` === extname(path).toLowerCase());
  if (format) return format;
  const endings = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(formats.map((name) => `.${name}`));
  throw new InputError(`"${path}" must end in ${endings}.`, argument);
}

/** Changes whenever the file is written. Undefined if there is no file. */
export async function stampOf(path: string): Promise<string | undefined> {
  const status = await stat(path, { bigint: true }).catch(() => undefined);
  return status && `${status.size} ${status.mtimeNs}`;
}

/** Fails now, rather than after a long solve, if the file could not be written. */
export async function checkWritable(path: string): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    if (existing?.isDirectory()) throw Object.assign(new Error(), { code: "EISDIR" });
    if (existing) await access(path, constants.W_OK);
    if (!existing || existing.isFile()) await access(`${dirname(path)}/`, constants.W_OK);
  } catch (error) {
    throw refusal(error, "written", path);
  }
}

/** On Windows, a virus scanner may hold a new file for a moment. */
async function replace(from: string, to: string, attempts = process.platform === "win32" ? 20 : 1): Promise<void> {
  try {
    await rename(from, to);
  } catch (error) {
    if (attempts === 1) throw error;
    await sleep(100);
    await replace(from, to, attempts - 1);
  }
}

/**
 * Writes beside the file, flushes, and renames. A kill or a full disk at any moment leaves the old file or the
 * new one, whole. A link stays a link, and the permissions stay as they were.
 */
export async function writeAtomically(path: string, bytes: Uint8Array): Promise<void> {
  const target = await realpath(path).catch(() => path);
  await checkWritable(target);
  const existing = await stat(target).catch(() => undefined);
  const draft = join(dirname(target), `.${basename(target).slice(0, 60)}.${Math.random().toString(36).slice(2)}.tmp`);
  try {
    // A pipe or a device must be written to, not replaced.
    if (existing && !existing.isFile()) return await writeFile(target, bytes);
    const file = await open(draft, "wx", existing?.mode);
    try {
      if (existing) await file.chmod(existing.mode).catch(() => undefined);
      await file.writeFile(bytes);
      await file.sync();
    } finally {
      await file.close();
    }
    await replace(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw refusal(error, "written", path);
  }
}
