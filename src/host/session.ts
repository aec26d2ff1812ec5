// The host's side of one window: every call of `Host`, whichever the shell.
import { existsSync } from "node:fs";
import { extname } from "node:path";
import { version } from "../../package.json";
import { InputError } from "../solver/errors";
import type { Command, FileContent, FileFilter, Opened } from "./api";
import { Document, OPENABLE, safeName } from "./document";
import { Borrower } from "./outline";
import { slimmer } from "./partials";
import { connectPeer, type Channel, type HostCalls, type Peer, type WindowCalls } from "./protocol";
import { Recovery } from "./recovery";
import { describeFile, type Settings } from "./settings";
import { diskSource, type Shell } from "./shell";
import type { Launcher } from "./solver/launch";
import { Solvers } from "./solver/solvers";

export interface Services {
  dataFolder: string;
  settings: Settings;
  launch: Launcher;
}

const DRAWINGS: FileFilter = { name: "DXF drawings and Gmsh meshes", extensions: ["dxf", "msh"] };

const filterFor = (extension: string): FileFilter => ({
  name: `${extension.toUpperCase()} file`,
  extensions: [extension],
});

export class Session {
  /** Whether the window has unsaved work. */
  dirty = false;
  private readonly window: Peer<WindowCalls>;
  private readonly shell: Shell;
  private readonly recovery: Recovery;
  private readonly document: Document;
  private readonly solvers: Solvers;
  private readonly borrower = new Borrower((id) => this.window.fetchBulk(id));
  private readonly offered = new Set<string>();
  private listening = false;
  private lastImported?: FileContent;

  constructor(
    channel: Channel,
    createShell: (window: WindowCalls) => Shell,
    private readonly services: Services,
  ) {
    const { dataFolder, settings, launch } = services;
    const calls: HostCalls = { ...this.projectCalls(), ...this.solverCalls(), ...this.fileCalls() };
    this.window = connectPeer<WindowCalls>(channel, calls, ["emit", "progress"]);
    this.shell = createShell(this.window as WindowCalls);
    this.recovery = new Recovery(dataFolder);
    this.document = new Document(this.shell, settings, this.recovery);
    this.solvers = new Solvers(launch);
  }

  command(command: Command): void {
    void this.window.emit("command", command);
  }

  /** Asks the window to open a file that the user has named outside it, as soon as the window listens. */
  requestOpen(path: string): void {
    this.offered.add(path);
    if (this.listening) void this.window.emit("openRequested", describeFile(path));
  }

  /** The window has gone. Unsaved work stays recoverable. */
  async dispose(): Promise<void> {
    this.window.$rejectPendingCalls();
    this.solvers.dispose();
    await this.recovery.release();
  }

  private opened(opened: Opened): Opened {
    this.solvers.expect(opened.project.run);
    this.borrower.opened(opened.project);
    return opened;
  }

  private async setDirty(dirty: boolean): Promise<void> {
    this.dirty = dirty;
    this.shell.showDirty?.(dirty);
    if (!dirty) await this.recovery.clear();
  }

  private projectCalls(): Omit<HostCalls, SolverCall | FileCall> {
    const { settings } = this.services;
    return {
      session: async () => {
        const { theme, recent } = settings.read();
        const recoverable = await this.recovery.list();
        const waiting = this.listening ? undefined : [...this.offered].at(-1);
        this.listening = true;
        if (waiting) this.requestOpen(waiting);
        return { version, theme, recent: recent.filter((path) => existsSync(path)).map(describeFile), recoverable };
      },
      setTheme: (theme) => {
        this.shell.showTheme?.(theme);
        return settings.update(() => ({ theme }));
      },
      open: async (file) => {
        const source = file ? { name: file.name, bytes: file.bytes } : await this.shell.chooseSource(OPENABLE);
        return source && this.opened(await this.document.open(source));
      },
      openRecent: async (id) => {
        const path = [...this.offered, ...settings.read().recent].find((known) => describeFile(known).id === id);
        if (!path) throw new InputError("That file is no longer among the recent ones.");
        return this.opened(await this.document.open(await diskSource(path)));
      },
      recover: async (id) => this.opened(await this.document.recover(id)),
      discardRecoverable: (id) => this.recovery.discard(id),
      startNew: () => {
        this.solvers.expect();
        return this.document.forget();
      },
      save: async (outline, options) => this.document.save(await this.borrower.complete(outline), options?.overwrite),
      saveAs: async (outline) => this.document.saveAs(await this.borrower.complete(outline)),
      setDirty: (dirty) => void this.setDirty(dirty),
      keep: async (outline) => {
        const project = await this.borrower.complete(outline);
        if (this.dirty) await this.document.keep(project);
      },
      close: async () => {
        await this.setDirty(false);
        this.shell.close?.();
      },
    };
  }

  private solverCalls(): Pick<HostCalls, SolverCall> {
    return {
      run: async (problem, ticket) => {
        const slim = slimmer();
        const outcome = await this.solvers.runner.run(
          problem,
          (progress) => void this.window.progress(ticket, slim(progress)),
        );
        this.borrower.solved(outcome.run);
        return outcome;
      },
      stop: async () => this.solvers.runner.stop(),
      preview: (problem) => this.solvers.preview(problem),
      runAside: (problem) => this.solvers.runner.runAside(problem),
      mesh: (problem) => this.solvers.mesh(problem),
    };
  }

  private fileCalls(): Pick<HostCalls, FileCall> {
    return {
      exportFile: async (outline, request) => {
        const project = await this.borrower.complete(outline, true);
        const { table, field, figure } = request;
        const subject = table ?? field ?? (typeof figure === "object" ? figure.id : figure);
        const name = [this.document.baseName(project), subject && safeName(subject)].filter(Boolean).join("-");
        const place = await this.shell.chooseTarget(`${name}.${request.format}`, filterFor(request.format));
        await place?.write(await this.solvers.files.render(project, request));
        return place?.name;
      },
      copy: async (outline, request) => {
        const project = await this.borrower.complete(outline, true);
        const bytes = await this.solvers.files.render(project, request);
        await this.shell.clip(request.format === "png" ? { png: bytes } : { text: new TextDecoder().decode(bytes) });
      },
      copyText: (text) => this.shell.clip({ text }),
      importGeometry: async (file) => {
        const source = file ?? (await this.shell.chooseSource(DRAWINGS));
        if (!source) return undefined;
        const content = { name: source.name, bytes: source.bytes };
        const imported = await this.solvers.files.importGeometry(content, {});
        this.lastImported = content;
        return imported;
      },
      importAgain: async (choices) =>
        this.lastImported && this.solvers.files.importGeometry(this.lastImported, choices),
      chooseFile: async (filter) => {
        const source = await this.shell.chooseSource(filter);
        return source && { name: source.name, bytes: source.bytes };
      },
      saveFile: async ({ name, bytes }) => {
        const place = await this.shell.chooseTarget(safeName(name), filterFor(extname(name).slice(1)));
        await place?.write(bytes);
        return place?.name;
      },
    };
  }
}

type SolverCall = "run" | "stop" | "preview" | "runAside" | "mesh";
type FileCall = "exportFile" | "copy" | "copyText" | "importGeometry" | "importAgain" | "chooseFile" | "saveFile";
