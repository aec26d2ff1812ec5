import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setImmediate as turn } from "node:timers/promises";
import { beforeEach, expect, test, vi } from "vitest";
import { sampleProject } from "../files/project/sample.test-support";
import { writeProject } from "../files/project/write";
import { temporaryFolder } from "../files/temporary-folder.test-support";
import { connectHost } from "../host/client";
import { openFromDisk } from "../host/dropped";
import { MENUS } from "../host/menu";
import { startApplication } from "./application";
import * as electron from "./electron.test-support";
import { menuTemplate } from "./menu";
import { launchUtility } from "./utility";
import "../preload";

vi.mock("electron", () => import("./electron.test-support"));
vi.mock("../host/pages", () => ({ pageServer: () => async () => new Response("page") }));

const { app, dialog, ipcRenderer, BrowserWindow } = electron;
const bridges = Object.fromEntries(electron.contextBridge.exposeInMainWorld.mock.calls);
const MAIN_FRAME = { parent: null, url: "vena://app/" };
const eventually = (check) => vi.waitFor(check, { timeout: 20_000 });
let folder;

beforeEach(() => {
  vi.clearAllMocks();
  app.removeAllListeners();
  vi.stubEnv("VENA_DATA_DIR", (folder = temporaryFolder()));
});

/** Starts the application, and joins the real client to it through the real preload script. */
async function launch(words = [], senderFrame = MAIN_FRAME) {
  await startApplication(["electron", ...words]);
  const window = BrowserWindow.latest;
  const { webContents } = window;
  ipcRenderer.removeAllListeners();
  ipcRenderer.send.mockImplementation((name, message) => webContents.ipc.emit(name, { senderFrame }, message));
  webContents.send.mockImplementation((name, message) => ipcRenderer.emit(name, {}, message));
  vi.stubGlobal("window", bridges);
  const host = connectHost();
  const next = (name) => new Promise((resolve) => host.on(name, resolve));
  return { window, webContents, host, next };
}

test("the page is sandboxed, and can neither navigate nor reach the network or a device", async () => {
  const { window, webContents, host } = await launch();
  expect(host.shell).toBe("electron");
  expect(window.options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  });
  expect(electron.protocol.registerSchemesAsPrivileged).toHaveBeenCalledBefore(app.whenReady);
  expect(electron.protocol.handle).toHaveBeenCalledBefore(window.loadURL);

  const navigation = { preventDefault: vi.fn() };
  webContents.emit("will-navigate", navigation);
  expect(navigation.preventDefault).toHaveBeenCalled();
  expect(webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: "deny" });
  const { setPermissionRequestHandler, webRequest } = electron.session.defaultSession;
  const answer = vi.fn();
  setPermissionRequestHandler.mock.calls[0][0](webContents, "media", answer);
  webRequest.onBeforeRequest.mock.calls[0][1]({}, answer);
  expect(answer.mock.calls).toEqual([[false], [{ cancel: true }]]);
});

test.each([{ ...MAIN_FRAME, parent: MAIN_FRAME }, { parent: null, url: "about:blank" }, null])(
  "a message from another frame is ignored: %j",
  async (frame) => {
    const { host } = await launch([], frame);
    void host.copyText("text");
    await turn();
    expect(electron.clipboard.writeText).not.toHaveBeenCalled();
  },
);

test("a second instance quits, and its file opens in the first", async () => {
  const { window, host, next } = await launch([".", "--flag=x.json", "first.vena"]);
  const first = next("openRequested");
  await host.session();
  expect(await first).toMatchObject({ name: "first.vena", folder: process.cwd() });

  const second = next("openRequested");
  app.emit("second-instance", {}, ["vena", "--switch", "second.VENA"], folder);
  expect(await second).toMatchObject({ name: "second.VENA", folder });
  expect(window.restore).toHaveBeenCalled();

  app.requestSingleInstanceLock.mockReturnValueOnce(false);
  await startApplication(["electron"]);
  expect(app.quit).toHaveBeenCalled();
  expect(BrowserWindow.latest).toBe(window);
});

test("a file that macOS asks for before the window exists is opened", async () => {
  app.whenReady.mockImplementationOnce(async () => void app.emit("open-file", { preventDefault() {} }, "/a/die.vena"));
  const { host, next } = await launch();
  const requested = next("openRequested");
  await host.session();
  expect((await requested).name).toBe("die.vena");
});

test("saving adds the extension, asks again if that name is taken, and fills Open Recent", async () => {
  const { host } = await launch();
  writeFileSync(join(folder, "taken.vena"), "");
  for (const name of ["taken", "free"])
    dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath: join(folder, name) });
  expect(await host.save(sampleProject())).toEqual({ is: "saved", fileName: "free.vena" });
  expect(existsSync(join(folder, "free.vena"))).toBe(true);
  const [file] = electron.Menu.buildFromTemplate.mock.lastCall[0].filter(({ label }) => label === "File");
  expect(file.submenu.find(({ label }) => label === "Open Recent").submenu[0].label).toBe(join(folder, "free.vena"));

  dialog.showOpenDialog.mockResolvedValueOnce({ canceled: false, filePaths: [join(folder, "free.vena")] });
  expect((await host.open()).project.probes).toEqual(sampleProject().probes);
});

test("closing with unsaved work asks first, and the window is remembered on a screen that exists", async () => {
  const { window, host, next } = await launch();
  host.edited(sampleProject(), true);
  await turn();
  const command = next("command");
  window.close();
  expect([await command, window.isDestroyed()]).toEqual(["close", false]);
  void host.close();
  await eventually(() => expect(window.isDestroyed()).toBe(true));

  const { window: reopened } = await launch();
  expect(reopened.options).toMatchObject({ x: 280, y: 20, width: 1000, height: 700 });
  expect(reopened.maximize).toHaveBeenCalled();
});

test("a page that has crashed is loaded again", async () => {
  const { window, webContents, host } = await launch();
  dialog.showMessageBox.mockResolvedValueOnce({ response: 0, checkboxChecked: false });
  webContents.emit("render-process-gone", {}, { reason: "oom" });
  await eventually(() => expect(window.loadURL).toHaveBeenCalledTimes(2));
  expect((await host.session()).recent).toEqual([]);
});

test("a utility process that is stopped before it has spawned is killed when it does", () => {
  const link = launchUtility();
  const child = electron.utilityProcess.fork.mock.results[0].value;
  child.kill.mockReturnValueOnce(false);
  link.kill();
  child.emit("spawn");
  expect(child.kill).toHaveBeenCalledTimes(2);
});

test.each([
  { status: 9, cause: "perhaps for lack of memory" },
  { status: 0, cause: "perhaps for lack of memory" },
  { status: 3, cause: "ran out of memory" },
  { status: 5, location: "Reached heap limit", cause: "ran out of memory" },
  { status: 1, cause: "ended unexpectedly (status 1)." },
])("a utility process that ends with status $status says: $cause", ({ status, location, cause }) => {
  const listener = vi.fn();
  launchUtility().onEnd(listener);
  const child = electron.utilityProcess.fork.mock.results[0].value;
  if (location) child.emit("error", "FatalError", location, "{}");
  child.emit("exit", status);
  expect(listener).toHaveBeenCalledWith(expect.stringContaining(cause));
});

test("a dropped project is saved where it lies, and a file without a path is left to the page", async () => {
  const { host, next } = await launch();
  await host.session();
  const file = new File([], "die.vena");
  expect(openFromDisk(file)).toBe(false);

  writeFileSync(join(folder, file.name), writeProject(sampleProject()));
  electron.webUtils.getPathForFile.mockReturnValueOnce(join(folder, file.name));
  const requested = next("openRequested");
  expect(openFromDisk(file)).toBe(true);
  const { project } = await host.openRecent((await requested).id);
  expect(await host.save(project)).toEqual({ is: "saved", fileName: "die.vena" });
  expect(dialog.showSaveDialog).not.toHaveBeenCalled();
});

test("a save that is under way does not give its file to the next project", async () => {
  const { host } = await launch();
  dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath: join(folder, "first.vena") });
  const saving = host.save({ ...sampleProject(), run: undefined, namedRuns: [], importedMesh: undefined });
  await turn();
  await Promise.all([host.startNew(), saving]);
  dialog.showSaveDialog.mockResolvedValueOnce({ canceled: true });
  expect(await host.save(sampleProject())).toEqual({ is: "cancelled" });
});

test("a text box has a context menu, and a canvas has none", async () => {
  const { webContents } = await launch();
  webContents.emit("context-menu", {}, { isEditable: false, selectionText: "" });
  expect(electron.popup).not.toHaveBeenCalled();
  webContents.emit("context-menu", {}, { isEditable: true, editFlags: { canPaste: true } });
  const enabled = electron.Menu.buildFromTemplate.mock.lastCall[0].filter(({ enabled }) => enabled);
  expect([enabled, electron.popup.mock.calls.length]).toEqual([[{ role: "paste", enabled: true }], 1]);
});

test.each(["linux", "win32", "darwin"])("the menus on %s give every command, also by keyboard", (platform) => {
  const target = { command: vi.fn() };
  const items = menuTemplate(target, [], platform).flatMap(({ submenu = [] }) => submenu);
  for (const { click } of items) click?.({}, undefined, { triggeredByAccelerator: true });
  expect(target.command.mock.calls.flat()).toEqual(
    MENUS.flatMap(({ groups }) => groups.flat().map(({ command }) => command)),
  );
  expect(items).toContainEqual(expect.objectContaining({ role: "zoomIn", accelerator: "CmdOrCtrl+=" }));
});
