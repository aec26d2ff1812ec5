import { framesOf } from "../../figure/sources";
import { escapeXml } from "../../figure/text/markup";
import { InputError } from "../../solver/errors";
import type { Result } from "../../solver/result";
import { meshToVtu } from "./vtu";

/**
 * A series for ParaView: the file of each frame in the folder `name`-frames, and last `name`.pvd, which lists them
 * by their times or swept values. Each is made only when it is asked for.
 */
export function* seriesFiles(result: Result, name: string): Generator<[path: string, bytes: Uint8Array]> {
  if (!result.series) throw new InputError("Only a sweep or a flow in time is a series. Export a .vtu file instead.");
  const frames = framesOf(result)
    .filter(({ value }, k, all) => all.findLastIndex((other) => other.value === value) === k)
    .sort((a, b) => a.value - b.value);
  const entries: string[] = [];
  for (const { value, mesh = result.mesh, fields } of frames) {
    if (!mesh || !fields) continue;
    const path = `${name}-frames/${String(entries.length).padStart(4, "0")}.vtu`;
    entries.push(`<DataSet timestep="${value}" part="0" file="${escapeXml(path)}"/>`);
    yield [path, meshToVtu(mesh, fields)];
  }
  if (entries.length === 0) throw new InputError("This result has no fields. Export a table as CSV instead.");
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<VTKFile type="Collection" version="0.1" byte_order="LittleEndian"><Collection>',
    ...entries,
    "</Collection></VTKFile>\n",
  ];
  yield [`${name}.pvd`, Buffer.from(lines.join("\n"))];
}
