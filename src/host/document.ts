import { parse } from "node:path";
import { loadBytes, missingMeshFile, withMeshFile, type Loaded } from "../files/load";
import type { Project } from "../files/project/project";
import { writeProjectAside } from "../files/project/write-aside";
import { InputError } from "../solver/errors";
import type { FileFilter, Opened, SaveOutcome } from "./api";
import type { Recovery } from "./recovery";
import type { Settings } from "./settings";
import { diskPlace, type Place, type Shell, type Source } from "./shell";

export const OPENABLE: FileFilter = { name: "Vena projects and cases", extensions: ["vena", "json"] };
const PROJECTS: FileFilter = { name: "Vena project", extensions: ["vena"] };

/** A title as a file name that every system accepts. */
export const safeName = (title: string): string =>
  title
    .replace(/[<>:"/\\|?*\p{Cc}]+/gu, "-")
    .slice(0, 80)
    .replace(/^[-.\s]+|[-.\s]+$/g, "") || "Untitled";

/** A case opens without its mesh, so that the rest of it can still be used. */
async function withMeshIfFound(loaded: Loaded, path?: string): Promise<Loaded> {
  const name = missingMeshFile(loaded.project);
  if (name === undefined) return loaded;
  const without = (reason: string): Loaded => ({ ...loaded, warnings: [...loaded.warnings, reason] });
  if (!path || loaded.kind === "project") return without(`This case needs the mesh "${name}". Import it to go on.`);
  return withMeshFile(loaded, path).catch((error: unknown) => {
    if (error instanceof InputError) return without(error.message);
    throw error;
  });
}

/** The file behind one window. The project itself lives in the window. */
export class Document {
  /** Where Save writes. A case file or a damaged project is never written over, so neither becomes the place. */
  private place?: Place;
  private fileName?: string;
  /** All else waits for a save, which must neither overtake a later one nor give its file to the next project. */
  private saving: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly shell: Shell,
    private readonly settings: Settings,
    private readonly recovery: Recovery,
  ) {}

  async open({ name, bytes, place }: Source): Promise<Opened> {
    await this.saving;
    const loaded = await loadBytes(bytes, name);
    const damaged = loaded.kind === "project" && loaded.warnings.length > 0;
    const { project, warnings } = await withMeshIfFound(loaded, place?.onDisk?.path);
    this.place = loaded.kind === "project" && !damaged ? place : undefined;
    this.fileName = name;
    if (place?.onDisk) await this.settings.addRecent(place.onDisk.path);
    return { project, warnings, fileName: name, dirty: damaged };
  }

  async recover(id: string): Promise<Opened> {
    await this.saving;
    const { project, warnings, file } = await this.recovery.adopt(id);
    this.place = file && diskPlace(file.path, file.stamp);
    this.fileName = this.place?.name;
    return { project, warnings, fileName: this.fileName, dirty: true };
  }

  async forget(): Promise<void> {
    await this.saving;
    this.place = this.fileName = undefined;
    await this.recovery.clear();
  }

  keep(project: Project): Promise<void> {
    return this.recovery.keep(project, this.place);
  }

  async save(project: Project, overwrite = false): Promise<SaveOutcome> {
    await this.saving;
    const { place } = this;
    if (!place) return this.saveAs(project);
    if (!overwrite && (await place.hasChanged())) return { is: "changed-on-disk", fileName: place.name };
    return this.write(place, project);
  }

  async saveAs(project: Project): Promise<SaveOutcome> {
    const place = await this.shell.chooseTarget(`${this.baseName(project)}.vena`, PROJECTS);
    return place ? this.write(place, project) : { is: "cancelled" };
  }

  /** What files made from this project are called, without an extension. */
  baseName({ case: { name } }: Project): string {
    return safeName(this.fileName ? parse(this.fileName).name : typeof name === "string" ? name : "");
  }

  private write(place: Place, project: Project): Promise<SaveOutcome> {
    const outcome = this.saving.then(async (): Promise<SaveOutcome> => {
      await place.write(await writeProjectAside(project));
      this.place = place;
      this.fileName = place.name;
      if (place.onDisk) await this.settings.addRecent(place.onDisk.path);
      return { is: "saved", fileName: place.name };
    });
    this.saving = outcome.catch(() => undefined);
    return outcome;
  }
}
