// Results and meshes are large and never change, so the window names them and the host fetches those that it lacks.
import type { NamedRun, Project, Run } from "../files/project/project";
import type { Mesh } from "../solver/mesh/mesh";
import type { Result } from "../solver/result";

export type Bulk = Result | Mesh;

/** A project without its bulk. */
export interface Outline extends Omit<Project, "run" | "namedRuns" | "importedMesh"> {
  run?: Omit<Run, "result">;
  namedRuns: Omit<NamedRun, "result">[];
  meshId?: string;
}

const runsOf = ({ run, namedRuns }: Project): Run[] => (run ? [run, ...namedRuns] : namedRuns);

/** The window's side. */
export class Lender {
  private readonly loans = new Set<Map<string, Bulk>>();
  private readonly meshIds = new WeakMap<Mesh["points"], string>();

  /** Makes a call with the outline of a project, whose bulk may be fetched until the call ends. */
  async lend<Value>(project: Project, call: (outline: Outline) => Promise<Value>): Promise<Value> {
    const { run, namedRuns, importedMesh, ...rest } = project;
    const loan = new Map<string, Bulk>(runsOf(project).map(({ id, result }) => [id, result]));
    const meshId = importedMesh && this.idOf(importedMesh);
    if (meshId) loan.set(meshId, importedMesh);
    const bare = <Whole extends Run>({ result, ...others }: Whole): Omit<Whole, "result"> => others;
    this.loans.add(loan);
    return call({ ...rest, run: run && bare(run), namedRuns: namedRuns.map(bare), meshId }).finally(() =>
      this.loans.delete(loan),
    );
  }

  fetch(id: string): Bulk {
    return [...this.loans].find((loan) => loan.has(id))!.get(id)!;
  }

  private idOf({ points }: Mesh): string {
    if (!this.meshIds.has(points)) this.meshIds.set(points, crypto.randomUUID());
    return this.meshIds.get(points)!;
  }
}

/** The host's side. It holds the bulk of the project that it saw last, and the newest run. */
export class Borrower {
  private held = new Map<string, Bulk>();
  private newest?: Run;

  constructor(private readonly fetch: (id: string) => Promise<Bulk>) {}

  opened(project: Project): void {
    this.held = new Map(runsOf(project).map(({ id, result }) => [id, result]));
    this.newest = undefined;
  }

  solved(run?: Run): void {
    this.newest = run ?? this.newest;
  }

  /** What is exported may be an excerpt of the project, and must not displace what is held. */
  async complete({ run, namedRuns, meshId, ...rest }: Outline, isExcerpt = false): Promise<Project> {
    const bulk = new Map<string, Bulk>();
    for (const id of new Set([meshId, run?.id, ...namedRuns.map((named) => named.id)]))
      if (id !== undefined)
        bulk.set(id, id === this.newest?.id ? this.newest.result : (this.held.get(id) ?? (await this.fetch(id))));
    if (!isExcerpt) this.held = bulk;
    const whole = <Bare extends { id: string }>(bare: Bare): Bare & { result: Result } => ({
      ...bare,
      result: bulk.get(bare.id) as Result,
    });
    const importedMesh = meshId === undefined ? undefined : (bulk.get(meshId) as Mesh);
    return { ...rest, run: run && whole(run), namedRuns: namedRuns.map(whole), importedMesh };
  }
}
