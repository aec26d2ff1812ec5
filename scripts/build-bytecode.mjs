// Runs the built command on a small flow of a polymer, and keeps the bytecode of all that it used. See src/cli/built-code.ts.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";

const CASE = {
  format: 1,
  study: "flow",
  geometry: { template: "contraction", upstreamHeight: 4, downstreamHeight: 1, upstreamLength: 8, downstreamLength: 8 },
  fluid: { model: "oldroyd-b", density: 1, solventViscosity: 0.5, polymerViscosity: 0.5, relaxationTime: 0.1 },
  mesh: { resolution: "coarse" },
};

const require = createRequire(import.meta.url);
const folder = mkdtempSync(join(tmpdir(), "vena-build-"));
const file = join(folder, "case.json");
writeFileSync(file, JSON.stringify(CASE));

process.argv.splice(2, Infinity, "run", file, "--threads", "1");
process.stdout.write = (_text, done) => done?.();
process.on("exit", () => {
  rmSync(folder, { recursive: true });
  require("../out/cli/built-code.js").saveBytecode();
});
require("../out/cli/index.js");
