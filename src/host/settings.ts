import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { homedir } from "node:os";
import { basename, dirname, join } from "node:path";
import { z } from "zod";
import { writeAtomically } from "../files/disk";
import type { RecentFile } from "./api";

const RECENT_FILES = 10;

const bounds = z.object({ x: z.int(), y: z.int(), width: z.int().positive(), height: z.int().positive() });

/** A damaged setting falls back to its default, and the others stand. */
const settingsSchema = z.object({
  theme: z.enum(["light", "dark", "system"]).catch("system"),
  recent: z.array(z.string()).catch([]),
  window: z.object({ bounds, maximized: z.boolean() }).optional().catch(undefined),
});

export type SettingValues = z.infer<typeof settingsSchema>;

/** Where settings and unsaved work are kept. Both shells share it. */
export function dataFolder({ VENA_DATA_DIR, APPDATA, XDG_CONFIG_HOME } = process.env): string {
  if (VENA_DATA_DIR) return VENA_DATA_DIR;
  if (process.platform === "win32") return join(APPDATA || join(homedir(), "AppData", "Roaming"), "Vena");
  if (process.platform === "darwin") return join(homedir(), "Library", "Application Support", "Vena");
  return join(XDG_CONFIG_HOME || join(homedir(), ".config"), "Vena");
}

/** The window knows a file by this id, so it can ask only for files that were offered to it. */
export const describeFile = (path: string): RecentFile => ({
  id: createHash("sha256").update(path).digest("hex").slice(0, 16),
  name: basename(path),
  folder: dirname(path),
});

/** The file is read afresh each time, since another Vena may be running. */
export class Settings {
  private readonly path: string;
  private writing = Promise.resolve();

  constructor(
    folder: string,
    private readonly onChange?: (values: SettingValues) => void,
  ) {
    this.path = join(folder, "settings.json");
  }

  read(): SettingValues {
    try {
      return settingsSchema.parse(JSON.parse(readFileSync(this.path, "utf8")));
    } catch {
      return settingsSchema.parse({});
    }
  }

  /** Never fails: a home folder that cannot be written must not keep anyone from working. */
  update(change: (values: SettingValues) => Partial<SettingValues>): Promise<void> {
    const write = async (): Promise<void> => {
      const before = this.read();
      const values = { ...before, ...change(before) };
      await mkdir(dirname(this.path), { recursive: true });
      await writeAtomically(this.path, Buffer.from(JSON.stringify(values, null, 2)));
      this.onChange?.(values);
    };
    return (this.writing = this.writing.then(write).catch(() => undefined));
  }

  addRecent(path: string): Promise<void> {
    return this.update(({ recent }) => ({ recent: [...new Set([path, ...recent])].slice(0, RECENT_FILES) }));
  }
}
