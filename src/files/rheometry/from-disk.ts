import { readBytes } from "../disk";
import { readTableFile } from "../table/read-file";
import { checkFileCount, type DataFile } from "./steps";

export async function readDataFiles(paths: readonly string[]): Promise<DataFile[]> {
  checkFileCount(paths.length);
  const files: DataFile[] = [];
  for (const name of paths) files.push({ name, tables: await readTableFile(await readBytes(name), name) });
  return files;
}
