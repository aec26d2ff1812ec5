import { writeAtomically } from "../files/disk";
import type { Project } from "../files/project/project";
import { printNote } from "./terminal";

export async function saveBytes(path: string, bytes: Uint8Array): Promise<void> {
  await writeAtomically(path, bytes);
  printNote(`Wrote ${path}`);
}

export async function saveProject(path: string, project: Project): Promise<void> {
  const { writeProject } = await import("../files/project/write");
  await saveBytes(path, writeProject(project));
}
