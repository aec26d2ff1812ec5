// npm run bench [-- NAME...] [--peer "COMMAND"] [--release FOLDER]: runs the files `NAME.bench.ts` here, or all of them.
import { cpus } from "node:os";
import { parseArgs } from "node:util";

export interface BenchOptions {
  /** A command such as `python bench/peer`. */
  peer?: string;
  /** Another checkout of Vena, built. */
  release?: string;
}

type Bench = (options: BenchOptions) => Promise<string[]>;

const { values, positionals } = parseArgs({
  options: { peer: { type: "string" }, release: { type: "string" } },
  allowPositionals: true,
});
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const [path, load] of Object.entries(import.meta.glob<Bench>("./*.bench.ts", { import: "bench" }))) {
  const name = path.slice("./".length, -".bench.ts".length);
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  console.log(`\n${name}`);
  for (const line of await (await load())(values)) console.log(`  ${line}`);
}
