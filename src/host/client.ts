// The window's side of the connection, for both shells.
import type { Project } from "../files/project/project";
import type { Progress } from "../solver/study";
import type { Host, HostEvents } from "./api";
import { browserCalls } from "./browser/files";
import { socketChannel } from "./browser/socket";
import { connectPeer, type Channel, type HostCalls, type WindowCalls } from "./protocol";

declare global {
  interface Window {
    /** Put there by Electron's preload script. */
    venaChannel?: Channel;
  }
}

/** Unsaved work is sent for safe keeping at most this often, in milliseconds. */
const KEEP_INTERVAL = 1000;

type Listener = (...values: never[]) => void;

/** Call it once. Calls made before the connection is up wait for it. */
export function connectHost(): Host {
  const listeners = new Set<{ name: keyof HostEvents; listener: Listener }>();
  const emit: WindowCalls["emit"] = (name, ...values) => {
    for (const entry of [...listeners]) if (entry.name === name) entry.listener(...(values as unknown[] as never[]));
  };
  const progressListeners = new Map<number, ((progress: Progress) => void) | undefined>();
  let tickets = 0;
  let unsaved: Project | undefined;
  let keepTimer: ReturnType<typeof setTimeout> | undefined;

  const channel = window.venaChannel ?? socketChannel(onConnection);
  const calls: WindowCalls = {
    ...browserCalls(),
    emit,
    progress: (ticket, progress) => progressListeners.get(ticket)?.(progress),
  };
  const remote = connectPeer<HostCalls>(channel, calls, ["setDirty"]);

  function onConnection(connected: boolean): void {
    const lost = new Error("The connection to Vena was lost. Is `vena serve` still running?");
    if (!connected) remote.$rejectPendingCalls(({ reject }) => reject(lost));
    emit("connection", connected);
  }

  function edited(project: Project, dirty: boolean): void {
    if (dirty !== (unsaved !== undefined)) void remote.setDirty(dirty);
    unsaved = dirty ? project : undefined;
    keepTimer ??= setTimeout(() => {
      keepTimer = undefined;
      if (unsaved) remote.keep(unsaved).catch(() => undefined);
    }, KEEP_INTERVAL);
  }

  if (!window.venaChannel) addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

  return {
    shell: window.venaChannel ? "electron" : "browser",
    on(name, listener) {
      const entry = { name, listener };
      listeners.add(entry);
      return () => listeners.delete(entry);
    },
    edited,
    async run(problem, onProgress) {
      const ticket = ++tickets;
      progressListeners.set(ticket, onProgress);
      return remote.run(problem, ticket).finally(() => progressListeners.delete(ticket));
    },
    session: remote.session,
    setTheme: remote.setTheme,
    open: remote.open,
    openRecent: remote.openRecent,
    recover: remote.recover,
    discardRecoverable: remote.discardRecoverable,
    startNew: remote.startNew,
    save: remote.save,
    saveAs: remote.saveAs,
    close: remote.close,
    stop: remote.stop,
    preview: remote.preview,
    mesh: remote.mesh,
    exportFile: remote.exportFile,
    copy: remote.copy,
    copyText: remote.copyText,
    importGeometry: remote.importGeometry,
    chooseFile: remote.chooseFile,
    saveFile: remote.saveFile,
  };
}
