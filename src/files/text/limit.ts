import { InputError } from "../../solver/errors";

export const MEGABYTE = 2 ** 20;

/** Refuses a file past its reader's limit before any work is done on it. */
export function checkSize(source: Uint8Array | string, limit: number, name: string): void {
  if (source.length > limit) throw new InputError(`is larger than the limit of ${limit / MEGABYTE} MB.`, name);
}

export const atLine = (name: string, line: number): string => `${name}, line ${line}`;

/** A piece of a user's file, short and printable enough for a message. */
export const quoted = (text: string): string =>
  `"${text.slice(0, 40).replace(/\p{Cc}/gu, " ")}${text.length > 40 ? "…" : ""}"`;
