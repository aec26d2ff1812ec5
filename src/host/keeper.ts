import type { Project } from "../files/project/project";
import type { HostCalls } from "./protocol";

/** Unsaved work is sent at most this often, in milliseconds. */
const INTERVAL = 1000;

/** What stays the same as long as the runs and the mesh do. */
const bulkOf = ({ run, namedRuns, importedMesh }: Project): unknown[] => [
  run?.id,
  importedMesh?.points,
  ...namedRuns.flatMap(({ id, name }) => [id, name]),
];

/** The window's half of recovery: it sends unsaved work to the host, and the large parts only when they change. */
export class Keeper {
  private unsaved?: Project;
  private sentBulk: unknown[] = [];
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly host: Pick<HostCalls, "setDirty" | "keep">) {}

  get dirty(): boolean {
    return this.unsaved !== undefined;
  }

  edited(project: Project, dirty: boolean): void {
    if (!dirty) return this.drop();
    if (!this.dirty) this.host.setDirty(true);
    this.unsaved = project;
    this.timer ??= setTimeout(() => this.send(), INTERVAL);
  }

  drop(): void {
    if (this.dirty) this.host.setDirty(false);
    this.unsaved = undefined;
    this.sentBulk = [];
  }

  /** After a reconnection, the host knows nothing of this window. */
  startAfresh(): void {
    const project = this.unsaved;
    this.drop();
    if (project) this.edited(project, true);
  }

  private send(): void {
    this.timer = undefined;
    const project = this.unsaved;
    if (!project) return;
    const bulk = bulkOf(project);
    const withRuns = bulk.length !== this.sentBulk.length || bulk.some((item, i) => item !== this.sentBulk[i]);
    this.sentBulk = bulk;
    const sent = withRuns ? project : { ...project, run: undefined, namedRuns: [], importedMesh: undefined };
    this.host.keep(sent, withRuns).catch(() => (this.sentBulk = []));
  }
}
