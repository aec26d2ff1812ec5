// Compiling the command's code takes longer than solving a small case, so the build leaves V8's bytecode beside each
// file that a run loads. A V8 of another version declines the bytecode, and compiles the source as usual.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { Script } from "node:vm";

interface Loaded {
  script: Script;
  exports: unknown;
}

const loaded = new Map<string, Loaded>();

const bytecodeOf = (file: string): string => `${file}.bytecode`;

/** Like `require`, for the CommonJS files of the build. */
export function loadBuilt(path: string, folder = __dirname): unknown {
  const filename = resolve(folder, path);
  const known = loaded.get(filename);
  if (known) return known.exports;

  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, "utf8")}\n})`;
  const cachedData = existsSync(bytecodeOf(filename)) ? readFileSync(bytecodeOf(filename)) : undefined;
  const module: Loaded = { script: new Script(source, { filename, cachedData }), exports: {} };
  loaded.set(filename, module);
  const own = dirname(filename);
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Node's modules and the unbundled packages
  const load = (name: string): unknown => (name.startsWith(".") ? loadBuilt(name, own) : require(name));
  module.script.runInThisContext()(module.exports, load, module, filename, own);
  return module.exports;
}

/** Keeps the bytecode of every function that has run so far. */
export function saveBytecode(): void {
  for (const [file, { script }] of loaded) writeFileSync(bytecodeOf(file), script.createCachedData());
}
