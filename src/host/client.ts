// The window's side of the connection, for both shells.
import type { Host, HostEvents } from "./api";
import { browserCalls } from "./browser/files";
import { socketChannel } from "./browser/socket";
import { Keeper } from "./keeper";
import { Lender } from "./outline";
import { restorer, type SlimProgress } from "./partials";
import { connectPeer, type Channel, type HostCalls, type WindowCalls } from "./protocol";

declare global {
  interface Window {
    /** Put there by Electron's preload script. */
    venaChannel?: Channel;
  }
}

type Listener = (...values: never[]) => void;

/** Call it once. Calls made before the connection is up wait for it. */
export function connectHost(): Host {
  const listeners = new Set<{ name: keyof HostEvents; listener: Listener }>();
  const emit: WindowCalls["emit"] = (name, ...values) => {
    for (const entry of [...listeners]) if (entry.name === name) entry.listener(...(values as unknown[] as never[]));
  };
  const progressListeners = new Map<number, (progress: SlimProgress) => void>();
  let tickets = 0;
  const lender = new Lender();

  const channel = window.venaChannel ?? socketChannel(onConnection);
  const calls: WindowCalls = {
    ...browserCalls(),
    emit,
    fetchBulk: async (id) => lender.fetch(id),
    progress: (ticket, progress) => progressListeners.get(ticket)?.(progress),
  };
  const remote = connectPeer<HostCalls>(channel, calls, ["setDirty"]);
  const keeper = new Keeper(remote.setDirty, (project) => lender.lend(project, remote.keep));

  function onConnection(connected: boolean): void {
    const lost = new Error("The connection to Vena was lost. Is `vena serve` still running?");
    if (connected) keeper.startAfresh();
    else remote.$rejectPendingCalls(({ reject }) => reject(lost));
    emit("connection", connected);
  }

  if (!window.venaChannel) addEventListener("beforeunload", (event) => keeper.dirty && event.preventDefault());

  return {
    shell: window.venaChannel ? "electron" : "browser",
    on(name, listener) {
      const entry = { name, listener };
      listeners.add(entry);
      return () => listeners.delete(entry);
    },
    edited: (project, dirty) => keeper.edited(project, dirty),
    async run(problem, onProgress) {
      const ticket = ++tickets;
      const restore = restorer();
      progressListeners.set(ticket, (progress) => onProgress?.(restore(progress)));
      return remote.run(problem, ticket).finally(() => progressListeners.delete(ticket));
    },
    session: remote.session,
    setTheme: remote.setTheme,
    open: remote.open,
    openRecent: remote.openRecent,
    recover: remote.recover,
    discardRecoverable: remote.discardRecoverable,
    startNew() {
      keeper.drop();
      return remote.startNew();
    },
    save: (project, options) => lender.lend(project, (outline) => remote.save(outline, options)),
    saveAs: (project) => lender.lend(project, remote.saveAs),
    close() {
      keeper.drop();
      return remote.close();
    },
    stop: remote.stop,
    preview: remote.preview,
    runAside: remote.runAside,
    mesh: remote.mesh,
    exportFile: (project, request) => lender.lend(project, (outline) => remote.exportFile(outline, request)),
    copy: (project, request) => lender.lend(project, (outline) => remote.copy(outline, request)),
    copyText: remote.copyText,
    importGeometry: remote.importGeometry,
    importAgain: remote.importAgain,
    chooseFile: remote.chooseFile,
    saveFile: remote.saveFile,
  };
}
