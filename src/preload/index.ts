// All that the page gets from Electron: one channel of bytes, and a way to have a dropped file opened.
import { contextBridge, ipcRenderer, webUtils } from "electron";
import { DROP_CHANNEL, IPC_CHANNEL } from "../main/ipc";
import type { Channel } from "../host/protocol";

const channel: Channel = {
  send: (message) => ipcRenderer.send(IPC_CHANNEL, message),
  listen: (receive) => void ipcRenderer.on(IPC_CHANNEL, (_event, message: Uint8Array) => receive(message)),
};

/** A file that the page has made itself has no path. */
const openDropped: Window["venaOpenDropped"] = (file) => {
  const path = webUtils.getPathForFile(file);
  if (path) ipcRenderer.send(DROP_CHANNEL, path);
  return path !== "";
};

contextBridge.exposeInMainWorld("venaChannel", channel);
contextBridge.exposeInMainWorld("venaOpenDropped", openDropped);
