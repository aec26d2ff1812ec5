import type { Project } from "../files/project/project";

/** Unsaved work is sent at most this often, in milliseconds. */
const INTERVAL = 1000;

/** The window's half of recovery: it tells the host of unsaved work. */
export class Keeper {
  private unsaved?: Project;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly setDirty: (dirty: boolean) => void,
    private readonly keep: (project: Project) => Promise<void>,
  ) {}

  get dirty(): boolean {
    return this.unsaved !== undefined;
  }

  edited(project: Project, dirty: boolean): void {
    if (!dirty) return this.drop();
    if (!this.dirty) this.setDirty(true);
    this.unsaved = project;
    this.timer ??= setTimeout(() => this.send(), INTERVAL);
  }

  drop(): void {
    if (this.dirty) this.setDirty(false);
    this.unsaved = undefined;
  }

  /** After a reconnection, the host knows nothing of this window. */
  startAfresh(): void {
    const project = this.unsaved;
    this.drop();
    if (project) this.edited(project, true);
  }

  /** A copy that cannot be made is tried again at the next change. */
  private send(): void {
    this.timer = undefined;
    if (this.unsaved) this.keep(this.unsaved).catch(() => undefined);
  }
}
