// Compiles every `kernels/index.ts` (AssemblyScript) to `kernels/index.wasm`, with the `asconfig.json` beside it.
import { readdirSync, statSync } from "node:fs";
import { dirname, join, sep } from "node:path";

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const files = readdirSync("src", { recursive: true }).filter((path) => dirname(path).endsWith("kernels"));
// The kernels of one folder may import those of another.
const lastChange = Math.max(
  ...files.filter((path) => !path.endsWith(".wasm")).map((path) => modified(join("src", path))),
);
for (const entry of files.filter((path) => path.endsWith(`${sep}index.ts`))) {
  const folder = join("src", dirname(entry));
  const output = join(folder, "index.wasm");
  if (lastChange <= modified(output)) continue;
  const { main } = await import("assemblyscript/asc");
  const words = [join(folder, "index.ts"), "--config", join(folder, "asconfig.json"), "--outFile", output];
  const { error } = await main(words, { stdout: process.stdout, stderr: process.stderr });
  if (error) process.exit(1);
}
