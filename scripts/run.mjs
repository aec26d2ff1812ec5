// Bundles a TypeScript program as the product is bundled, then runs it: node scripts/run.mjs FILE.ts [ARGUMENTS]
import { spawnSync } from "node:child_process";
import { join, parse, resolve } from "node:path";
import { build } from "vite";
import "./build-kernels.mjs";
import { inlineProgram } from "./inline-program.mjs";

const [entry, ...words] = process.argv.slice(2);
const { dir, name } = parse(resolve(entry));
const outDir = join("node_modules", ".cache", "vena", `${parse(process.cwd()).name}-${parse(dir).name}-${name}`);
await build({
  configFile: false,
  logLevel: "error",
  plugins: [inlineProgram()],
  ssr: { noExternal: ["jsonc-parser"] },
  build: { ssr: entry, outDir, target: "node20", rolldownOptions: { output: { entryFileNames: "index.mjs" } } },
});
const { status } = spawnSync(process.execPath, [join(outDir, "index.mjs"), ...words], { stdio: "inherit" });
process.exit(status ?? 1);
