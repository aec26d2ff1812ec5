// Stands in for Electron. Each member is checked against Electron's own declarations by `satisfies`.
import { EventEmitter } from "node:events";
import type * as Real from "electron";
import { vi } from "vitest";

/** An emitter with some of the members of an Electron class. */
const emitter = <Members extends object>(members: Members): EventEmitter & Members =>
  Object.assign(new EventEmitter(), members);

export const app = emitter({
  setPath: vi.fn(),
  getPath: () => "/documents",
  requestSingleInstanceLock: vi.fn(() => true),
  whenReady: vi.fn(async () => undefined),
  quit: vi.fn(),
  exit: vi.fn(),
} satisfies Partial<Real.App>);

export const dialog = {
  showOpenDialog: vi.fn<Real.Dialog["showOpenDialog"]>(),
  showSaveDialog: vi.fn<Real.Dialog["showSaveDialog"]>(),
  showMessageBox: vi.fn<Real.Dialog["showMessageBox"]>(),
  showErrorBox: vi.fn(),
} satisfies Partial<Record<keyof Real.Dialog, unknown>>;

export const clipboard = { write: vi.fn(), writeText: vi.fn() } satisfies Partial<Real.Clipboard>;

export class ClipboardItem {
  constructor(readonly items: ConstructorParameters<typeof Real.ClipboardItem>[0]) {}
}

export const nativeTheme = { themeSource: "system", shouldUseDarkColors: false } satisfies Partial<Real.NativeTheme>;

export const protocol = { registerSchemesAsPrivileged: vi.fn(), handle: vi.fn() } satisfies Partial<Real.Protocol>;

export const session = {
  defaultSession: {
    ...({
      setPermissionCheckHandler: vi.fn(),
      setPermissionRequestHandler: vi.fn(),
      setSpellCheckerLanguages: vi.fn(),
    } satisfies Partial<Real.Session>),
    webRequest: { onBeforeRequest: vi.fn() } satisfies Partial<Real.WebRequest>,
  },
};

const display = { workArea: { x: 0, y: 0, width: 1280, height: 800 } } as Real.Display;
export const screen = {
  getPrimaryDisplay: () => display,
  getDisplayMatching: () => display,
} satisfies Partial<Real.Screen>;

export const popup = vi.fn<Real.Menu["popup"]>();
export const Menu = {
  buildFromTemplate: vi.fn(() => ({ popup }) as unknown as Real.Menu),
  setApplicationMenu: vi.fn(),
} satisfies Partial<typeof Real.Menu>;

export const utilityProcess = {
  fork: vi.fn(() => emitter({ postMessage: vi.fn(), kill: vi.fn(() => true) } satisfies Partial<Real.UtilityProcess>)),
};

export class BrowserWindow extends EventEmitter {
  static latest: BrowserWindow;
  private destroyed = false;

  readonly webContents = emitter({
    ipc: new EventEmitter(),
    ...({
      send: vi.fn(),
      setWindowOpenHandler: vi.fn(),
    } satisfies Partial<Real.WebContents>),
  });

  constructor(readonly options: Real.BrowserWindowConstructorOptions) {
    super();
    BrowserWindow.latest = Object.assign(this, {
      loadURL: vi.fn(async () => undefined),
      maximize: vi.fn(),
      restore: vi.fn(),
      focus: vi.fn(),
      setDocumentEdited: vi.fn(),
      isMinimized: () => true,
      isMaximized: () => true,
      getNormalBounds: () => ({ x: 3000, y: 20, width: 1000, height: 700 }),
      isDestroyed: () => this.destroyed,
      destroy: () => void (this.destroyed = true),
      close: () => {
        let prevented = false;
        this.emit("close", { preventDefault: () => (prevented = true) });
        this.destroyed ||= !prevented;
      },
    } satisfies Partial<Real.BrowserWindow>);
  }
}

export const contextBridge = { exposeInMainWorld: vi.fn() } satisfies Partial<Real.ContextBridge>;

export const ipcRenderer = emitter({ send: vi.fn() } satisfies Partial<Real.IpcRenderer>);

export const webUtils = { getPathForFile: vi.fn(() => "") } satisfies Partial<Real.WebUtils>;
