import { basename } from "node:path";
import { readBytes, stampOf, writeAtomically } from "../files/disk";
import type { FileContent, FileFilter, Theme } from "./api";
import type { Clipping } from "./protocol";

/** A file that the user has chosen, and that may therefore be written. */
export interface Place {
  name: string;
  /** Absent if only the browser knows where the file is. `stamp` is that of our last reading or writing. */
  onDisk?: { path: string; stamp?: string };
  /** Whether another program has written it since. */
  hasChanged(): Promise<boolean>;
  write(bytes: Uint8Array): Promise<void>;
}

export interface Source extends FileContent {
  place?: Place;
}

/** All that differs between Electron and a browser. */
export interface Shell {
  chooseSource(filter: FileFilter): Promise<Source | undefined>;
  chooseTarget(suggestedName: string, filter: FileFilter): Promise<Place | undefined>;
  clip(clipping: Clipping): Promise<void>;
  showDirty?(dirty: boolean): void;
  showTheme?(theme: Theme): void;
  close?(): void;
}

export function diskPlace(path: string, stamp?: string): Place {
  const onDisk = { path, stamp };
  return {
    name: basename(path),
    onDisk,
    async hasChanged() {
      const now = await stampOf(path);
      return now !== undefined && now !== onDisk.stamp;
    },
    async write(bytes) {
      await writeAtomically(path, bytes);
      onDisk.stamp = await stampOf(path);
    },
  };
}

export async function diskSource(path: string): Promise<Source> {
  const place = diskPlace(path, await stampOf(path));
  return { name: place.name, bytes: await readBytes(path), place };
}
