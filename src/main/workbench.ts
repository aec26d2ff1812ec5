import { app, BrowserWindow, dialog, Menu, nativeTheme, screen, type Rectangle } from "electron";
import type { Command } from "../host/api";
import type { Channel } from "../host/protocol";
import { Session, type Services } from "../host/session";
import { builtPath } from "../host/solver/launch";
import { desktopShell } from "./desktop-shell";
import { DROP_CHANNEL, IPC_CHANNEL } from "./ipc";
import { contextTemplate } from "./menu";
import { forbidNavigation, isFromPage, PAGE, webPreferences } from "./security";

const FIRST_SIZE = { width: 1440, height: 900 };
const LEAST_SIZE = { minWidth: 960, minHeight: 600 };

/** The remembered place, unless it was on a screen that has since been unplugged. */
function placement(remembered?: Rectangle): Partial<Rectangle> {
  const { workArea } = remembered ? screen.getDisplayMatching(remembered) : screen.getPrimaryDisplay();
  const { width, height } = remembered ?? FIRST_SIZE;
  const size = { width: Math.min(width, workArea.width), height: Math.min(height, workArea.height) };
  if (!remembered) return size;
  const clamp = (at: number, start: number, room: number): number => Math.min(Math.max(at, start), start + room);
  return {
    ...size,
    x: clamp(remembered.x, workArea.x, workArea.width - size.width),
    y: clamp(remembered.y, workArea.y, workArea.height - size.height),
  };
}

/** The application's one window, and the session behind it. */
export class Workbench {
  private readonly window: BrowserWindow;
  private session: Session;
  private receive?: (message: Uint8Array) => void;
  private responsive = true;

  constructor(private readonly services: Services) {
    const remembered = services.settings.read().window;
    this.window = new BrowserWindow({
      ...placement(remembered?.bounds),
      ...LEAST_SIZE,
      title: "Vena",
      icon: builtPath("../resources/icons/icon.png"),
      backgroundColor: nativeTheme.shouldUseDarkColors ? "#191b20" : "#ffffff",
      webPreferences: webPreferences(),
    });
    if (remembered?.maximized) this.window.maximize();

    const { webContents } = this.window;
    forbidNavigation(webContents);
    webContents.ipc.on(IPC_CHANNEL, (event, message: Uint8Array) => isFromPage(event) && this.receive?.(message));
    webContents.ipc.on(DROP_CHANNEL, (event, path: string) => isFromPage(event) && this.requestOpen(path));
    webContents.on("context-menu", (_event, clicked) => {
      const items = contextTemplate(clicked);
      if (items.length > 0) Menu.buildFromTemplate(items).popup({ window: this.window });
    });
    webContents.on("render-process-gone", (_event, { reason }) => reason !== "clean-exit" && void this.offerRestart());
    this.window.on("unresponsive", () => (this.responsive = false));
    this.window.on("responsive", () => (this.responsive = true));
    this.window.on("close", (event) => this.onClose(event));
    this.session = this.load();
  }

  command(command: Command): void {
    this.session.command(command);
  }

  requestOpen(path: string): void {
    this.session.requestOpen(path);
  }

  bringToFront(): void {
    if (this.window.isMinimized()) this.window.restore();
    this.window.focus();
  }

  private load(): Session {
    const { window, services } = this;
    const channel: Channel = {
      send: (message) => window.isDestroyed() || window.webContents.send(IPC_CHANNEL, message),
      listen: (receive) => (this.receive = receive),
    };
    this.responsive = true;
    window
      .loadURL(PAGE)
      .catch(
        (error: Error) => window.isDestroyed() || dialog.showErrorBox("Vena cannot show its window", error.message),
      );
    return new Session(channel, () => desktopShell(window, services.settings), services);
  }

  /** A page that hangs cannot ask about unsaved work. It may close, since that work will be recovered. */
  private onClose(event: Electron.Event): void {
    event.preventDefault();
    if (this.session.dirty && this.responsive) this.session.command("close");
    else void this.leave();
  }

  /** The application ends with its window, so all writing is finished first. */
  private async leave(): Promise<void> {
    const window = { bounds: this.window.getNormalBounds(), maximized: this.window.isMaximized() };
    await Promise.all([this.services.settings.update(() => ({ window })), this.session.dispose()]);
    this.window.destroy();
  }

  private async offerRestart(): Promise<void> {
    await this.session.dispose();
    const { response } = await dialog.showMessageBox(this.window, {
      type: "error",
      message: "The window has stopped working.",
      detail: "Unsaved work will be offered on the start page.",
      buttons: ["Reopen", "Quit"],
      cancelId: 1,
    });
    if (response === 0) this.session = this.load();
    else app.exit(1);
  }
}
