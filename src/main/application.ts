import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { app, Menu, nativeTheme } from "electron";
import type { Services } from "../host/session";
import { dataFolder, Settings } from "../host/settings";
import { menuTemplate } from "./menu";
import { declareScheme, lockDown } from "./security";
import { launchUtility } from "./utility";
import { Workbench } from "./workbench";

/** The project or case named on a command line, among Chromium's switches and the application's own path. */
function fileIn(words: readonly string[], folder: string): string | undefined {
  const file = words.slice(1).findLast((word) => !word.startsWith("-") && /\.(vena|json)$/i.test(word));
  return file && resolve(folder, file);
}

export async function startApplication(words: readonly string[]): Promise<void> {
  const folder = dataFolder();
  const chromiumFolder = join(folder, "electron");
  mkdirSync(chromiumFolder, { recursive: true });
  app.setPath("userData", chromiumFolder);
  if (!app.requestSingleInstanceLock()) return app.quit();
  declareScheme();

  // macOS may ask for a file before there is a window.
  let firstFile = fileIn(words, process.cwd());
  let open = (path?: string): void => void (firstFile = path ?? firstFile);
  app.on("open-file", (event, path) => {
    event.preventDefault();
    open(path);
  });
  app.on("second-instance", (_event, otherWords, otherFolder) => open(fileIn(otherWords, otherFolder)));
  app.on("window-all-closed", () => app.quit());

  await app.whenReady();
  lockDown();
  const showMenu = (recent: readonly string[]): void =>
    Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(workbench, recent)));
  const settings = new Settings(folder, ({ recent }) => showMenu(recent));
  const { theme, recent } = settings.read();
  nativeTheme.themeSource = theme;
  const services: Services = { dataFolder: folder, settings, launch: launchUtility };
  const workbench = new Workbench(services);
  showMenu(recent);
  if (firstFile) workbench.requestOpen(firstFile);
  open = (path) => {
    workbench.bringToFront();
    if (path) workbench.requestOpen(path);
  };
}
