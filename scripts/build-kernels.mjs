// Compiles every `kernels/index.ts` (AssemblyScript) to `kernels/index.wasm`, with the `asconfig.json` beside it.
import { readdirSync, statSync } from "node:fs";
import { dirname, join, sep } from "node:path";

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const entries = readdirSync("src", { recursive: true }).filter((path) => path.endsWith(`kernels${sep}index.ts`));
for (const entry of entries) {
  const folder = join("src", dirname(entry));
  const output = join(folder, "index.wasm");
  if (readdirSync(folder).every((name) => modified(join(folder, name)) <= modified(output))) continue;
  const { main } = await import("assemblyscript/asc");
  const words = [join(folder, "index.ts"), "--config", join(folder, "asconfig.json"), "--outFile", output];
  const { error } = await main(words, { stdout: process.stdout, stderr: process.stderr });
  if (error) process.exit(1);
}
