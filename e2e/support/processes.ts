import { readdirSync, readFileSync } from "node:fs";

function parentOf(id: number): number | undefined {
  try {
    return Number(/^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]);
  } catch {
    // The process has ended since it was listed.
    return undefined;
  }
}

/** The children of a process, on Linux. */
export const childrenOf = (parent: number | undefined): number[] =>
  readdirSync("/proc")
    .map(Number)
    .filter((id) => Number.isInteger(id) && parentOf(id) === parent);
