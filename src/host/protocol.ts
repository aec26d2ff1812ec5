// The messages behind `Host`. This file runs on both sides of the connection, so it uses neither Node nor the DOM.
import { createBirpc, type BirpcReturn } from "birpc";
import { decode, encode } from "../files/packing";
import { InputError } from "../solver/errors";
import type { FileContent, FileFilter, Host, HostEvents, Problem, RunOutcome } from "./api";
import type { Bulk, Outline } from "./outline";
import type { SlimProgress } from "./partials";

/** Carries whole messages in order: a WebSocket, or Electron's IPC. */
export interface Channel {
  send(message: Uint8Array<ArrayBuffer>): void;
  listen(receive: (message: Uint8Array) => void): void;
}

export type Clipping = { text: string } | { png: Uint8Array };

/** These calls of `Host` are made with the outline of their project. */
type OutlineCalls = {
  [Name in "save" | "saveAs" | "exportFile" | "copy"]: Host[Name] extends (
    project: never,
    ...rest: infer Rest
  ) => infer Answer
    ? (outline: Outline, ...rest: Rest) => Answer
    : never;
};

export interface HostCalls extends Omit<Host, "shell" | "on" | "edited" | "run" | keyof OutlineCalls>, OutlineCalls {
  setDirty(dirty: boolean): void;
  /** Keeps unsaved work for recovery. */
  keep(outline: Outline): Promise<void>;
  run(problem: Problem, ticket: number): Promise<RunOutcome>;
}

/** A file that the browser holds for us. Its path stays unknown to both sides. */
export interface BrowserFile {
  handle: number;
  name: string;
}

/** What only the browser can do when it is the shell. */
export interface BrowserCalls {
  pickSource(filter: FileFilter): Promise<(FileContent & BrowserFile) | undefined>;
  pickTarget(suggestedName: string, filter: FileFilter): Promise<BrowserFile | undefined>;
  hasChanged(handle: number): Promise<boolean>;
  write(handle: number, bytes: Uint8Array): Promise<void>;
  clip(clipping: Clipping): Promise<void>;
}

export interface WindowCalls extends BrowserCalls {
  emit<Name extends keyof HostEvents>(name: Name, ...values: Parameters<HostEvents[Name]>): void;
  progress(ticket: number, progress: SlimProgress): void;
  fetchBulk(id: string): Promise<Bulk>;
}

/** An error as plain data, which can cross between processes. */
export interface Fault {
  message: string;
  input?: { problem: string; path?: string };
}

export function toFault(error: unknown): Fault {
  if (error instanceof InputError)
    return { message: error.message, input: { problem: error.problem, path: error.path } };
  return { message: error instanceof Error ? error.message : String(error) };
}

export const fromFault = ({ message, input }: Fault): Error =>
  input ? new InputError(input.problem, input.path) : new Error(message);

export type Peer<Remote extends object> = BirpcReturn<Remote, object>;

/** What is not a message becomes an answer to no question, and is ignored. */
function readMessage(bytes: Uint8Array): object {
  try {
    const message = decode(bytes) as { e?: Fault };
    return message.e ? { ...message, e: fromFault(message.e) } : message;
  } catch {
    return {};
  }
}

/** Offers `local` to the other side, and returns the other side's functions. */
export function connectPeer<Remote extends object>(
  channel: Channel,
  local: object,
  eventNames: (keyof Remote)[],
): Peer<Remote> {
  return createBirpc<Remote, object>(local, {
    eventNames,
    timeout: -1,
    post: (message) => channel.send(message),
    on: (receive) => channel.listen(receive),
    resolver: (name, found) => (Object.hasOwn(local, name) ? found : undefined),
    serialize: (message) => encode(message.e ? { ...message, e: toFault(message.e) } : message),
    deserialize: readMessage,
  });
}
