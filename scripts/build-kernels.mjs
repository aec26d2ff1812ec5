// Compiles every `kernels/index.ts` (AssemblyScript) to `kernels/index.wasm`, with the `asconfig.json` beside it.
// Those that multiply and add are compiled again, to `kernels/fused.wasm`, for runtimes with relaxed SIMD.
import { readdirSync, statSync } from "node:fs";
import { dirname, join, sep } from "node:path";

const FUSED = ["fem", "linalg"].map((room) => join("src", "solver", room, "kernels"));

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const files = readdirSync("src", { recursive: true }).filter((path) => dirname(path).endsWith("kernels"));
// The kernels of one folder may import those of another.
const lastChange = Math.max(
  ...files.filter((path) => !path.endsWith(".wasm")).map((path) => modified(join("src", path))),
);
for (const entry of files.filter((path) => path.endsWith(`${sep}index.ts`))) {
  const folder = join("src", dirname(entry));
  const builds = [["index.wasm"], ...(FUSED.includes(folder) ? [["fused.wasm", "--enable", "relaxed-simd"]] : [])];
  for (const [name, ...features] of builds) {
    const output = join(folder, name);
    if (lastChange <= modified(output)) continue;
    const { main } = await import("assemblyscript/asc");
    const words = [
      join(folder, "index.ts"),
      "--config",
      join(folder, "asconfig.json"),
      "--outFile",
      output,
      ...features,
    ];
    if (process.env.VENA_PROFILE) words.push("--debug");
    const { error } = await main(words, { stdout: process.stdout, stderr: process.stderr });
    if (error) process.exit(1);
  }
}
