// The only thing that the page gets from Electron: one channel of bytes.
import { contextBridge, ipcRenderer } from "electron";
import { IPC_CHANNEL } from "../main/ipc";
import type { Channel } from "../host/protocol";

const channel: Channel = {
  send: (message) => ipcRenderer.send(IPC_CHANNEL, message),
  listen: (receive) => void ipcRenderer.on(IPC_CHANNEL, (_event, message: Uint8Array) => receive(message)),
};

contextBridge.exposeInMainWorld("venaChannel", channel);
