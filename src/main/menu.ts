import type { ContextMenuParams, MenuItemConstructorOptions as Item } from "electron";
import { MENUS, type Menu, type MenuEntry } from "../host/menu";
import type { Workbench } from "./workbench";

type Target = Pick<Workbench, "command" | "requestOpen">;

/** The page handles every shortcut itself. Only macOS passes on those that it leaves alone, as Undo in a text box. */
function commandItem(target: Target, { command, label, accelerator }: MenuEntry): Item {
  return {
    label,
    accelerator,
    registerAccelerator: false,
    click: () => target.command(command),
  };
}

function recentItem(target: Target, recent: readonly string[]): Item {
  // A single ampersand would mark a mnemonic.
  const submenu = recent.map((path): Item => ({
    label: path.replaceAll("&", "&&"),
    click: () => target.requestOpen(path),
  }));
  return { label: "Open Recent", enabled: recent.length > 0, submenu };
}

export function menuTemplate(target: Target, recent: readonly string[], platform = process.platform): Item[] {
  const isMac = platform === "darwin";
  const nativeGroups: Partial<Record<Menu["label"], Item[]>> = {
    File: [{ role: isMac ? "close" : "quit" }],
    Edit: [{ role: "cut" }, { role: "copy" }, { role: "paste" }, { role: "selectAll" }],
    View: [
      { role: "zoomIn" },
      // The role listens for Ctrl and +, which on many keyboards needs Shift.
      { role: "zoomIn", accelerator: "CmdOrCtrl+=", visible: false },
      { role: "zoomOut" },
      { role: "resetZoom" },
      { role: "togglefullscreen" },
    ],
  };
  const menus = MENUS.map(({ label, groups }): Item => {
    const items = groups.map((group) => group.map((entry) => commandItem(target, entry)));
    if (label === "File") items[0].push(recentItem(target, recent));
    if (nativeGroups[label]) items.push(nativeGroups[label]);
    const submenu = items.flatMap((group, index): Item[] => (index > 0 ? [{ type: "separator" }, ...group] : group));
    return isMac && label === "Help" ? { role: "help", submenu } : { label, submenu };
  });
  return isMac ? [{ role: "appMenu" }, ...menus.slice(0, -1), { role: "windowMenu" }, ...menus.slice(-1)] : menus;
}

/** Electron has no menu of its own for a text box or for selected text. */
export function contextTemplate({ isEditable, selectionText, editFlags }: ContextMenuParams): Item[] {
  if (!isEditable) return selectionText ? [{ role: "copy" }] : [];
  return [
    { role: "cut", enabled: editFlags.canCut },
    { role: "copy", enabled: editFlags.canCopy },
    { role: "paste", enabled: editFlags.canPaste },
    { role: "selectAll", enabled: editFlags.canSelectAll },
  ];
}
