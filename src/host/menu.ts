// The menus as plain data. Electron makes native ones from it, and the window draws its own in a browser.
import type { Command } from "./api";

export interface MenuEntry {
  command: Command;
  label: string;
  /** In Electron's notation. */
  accelerator?: string;
}

export interface Menu {
  label: "File" | "Edit" | "View" | "Solve" | "Help";
  /** A line is drawn between two groups. */
  groups: MenuEntry[][];
}

export const MENUS: readonly Menu[] = [
  {
    label: "File",
    groups: [
      [
        { command: "new", label: "New…", accelerator: "CmdOrCtrl+N" },
        { command: "open", label: "Open…", accelerator: "CmdOrCtrl+O" },
      ],
      [
        { command: "save", label: "Save", accelerator: "CmdOrCtrl+S" },
        { command: "save-as", label: "Save As…", accelerator: "CmdOrCtrl+Shift+S" },
      ],
      [
        { command: "import", label: "Import Drawing or Mesh…", accelerator: "CmdOrCtrl+I" },
        { command: "export", label: "Export…", accelerator: "CmdOrCtrl+E" },
      ],
    ],
  },
  {
    label: "Edit",
    groups: [
      [
        { command: "undo", label: "Undo", accelerator: "CmdOrCtrl+Z" },
        { command: "redo", label: "Redo", accelerator: "CmdOrCtrl+Shift+Z" },
      ],
    ],
  },
  {
    label: "View",
    groups: [
      [
        { command: "next-step", label: "Next Step", accelerator: "CmdOrCtrl+]" },
        { command: "previous-step", label: "Previous Step", accelerator: "CmdOrCtrl+[" },
        { command: "toggle-dock", label: "Show or Hide Lower Panel", accelerator: "CmdOrCtrl+J" },
      ],
      [
        { command: "theme-light", label: "Light Theme" },
        { command: "theme-dark", label: "Dark Theme" },
        { command: "theme-system", label: "System Theme" },
      ],
    ],
  },
  {
    label: "Solve",
    groups: [
      [
        { command: "run", label: "Run", accelerator: "CmdOrCtrl+Enter" },
        { command: "stop", label: "Stop", accelerator: "CmdOrCtrl+." },
      ],
    ],
  },
  {
    label: "Help",
    groups: [
      [
        { command: "tutorial", label: "Tutorial" },
        { command: "help", label: "Manual", accelerator: "F1" },
        { command: "shortcuts", label: "Keyboard Shortcuts", accelerator: "CmdOrCtrl+/" },
      ],
      [{ command: "about", label: "About Vena" }],
    ],
  },
];
