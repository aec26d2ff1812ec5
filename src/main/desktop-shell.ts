import { existsSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { app, clipboard, ClipboardItem, dialog, nativeTheme, type BrowserWindow } from "electron";
import type { FileFilter } from "../host/api";
import type { Settings } from "../host/settings";
import { diskPlace, diskSource, type Shell } from "../host/shell";

const ANY_FILE: FileFilter = { name: "All files", extensions: ["*"] };

/** Native dialogs and the native clipboard. */
export function desktopShell(window: BrowserWindow, settings: Settings): Shell {
  let lastFile: string | undefined;
  /** Dialogs start beside the file that was last chosen or opened. */
  function folder(): string {
    const file = lastFile ?? settings.read().recent.at(0);
    return file ? dirname(file) : app.getPath("documents");
  }

  async function askTarget(defaultPath: string, filter: FileFilter): Promise<string | undefined> {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath,
      filters: [filter],
      properties: ["createDirectory", "showOverwriteConfirmation"],
    });
    if (canceled) return undefined;
    if (filter.extensions.includes(extname(filePath).slice(1).toLowerCase())) return filePath;
    // Linux dialogs do not add the extension, and so cannot have warned that the full name is taken.
    const completed = `${filePath}.${filter.extensions[0]}`;
    return existsSync(completed) ? askTarget(completed, filter) : completed;
  }

  return {
    async chooseSource(filter) {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        defaultPath: folder(),
        filters: [filter, ANY_FILE],
        properties: ["openFile"],
      });
      return canceled ? undefined : diskSource((lastFile = filePaths[0]));
    },
    async chooseTarget(suggestedName, filter) {
      const path = await askTarget(join(folder(), suggestedName), filter);
      return path === undefined ? undefined : diskPlace((lastFile = path));
    },
    async clip(clipping) {
      if ("text" in clipping) return clipboard.writeText(clipping.text);
      const picture = new Blob([clipping.png as Uint8Array<ArrayBuffer>], { type: "image/png" });
      return clipboard.write([new ClipboardItem({ "image/png": picture })]);
    },
    showDirty(dirty) {
      if (process.platform === "darwin") window.setDocumentEdited(dirty);
    },
    showTheme: (theme) => void (nativeTheme.themeSource = theme),
    close: () => window.close(),
  };
}
