import { chmodSync, copyFileSync, rmSync, writeFileSync } from "node:fs";
import vue from "@vitejs/plugin-vue";
import { defineConfig, type UserConfig } from "electron-vite";
import type { Plugin } from "vite";
import { inlineProgram } from "./scripts/inline-program.mjs";

/** Everything that runs on Node, by its place in `out`. They share `out/chunks`, and are CommonJS for `built-code`. */
const PROGRAMS = {
  "main/index": "src/main/index.ts",
  "cli/index": "src/cli/index.ts",
  "cli/built-code": "src/cli/built-code.ts",
  "library/index": "src/library/index.ts",
  "chunks/program": "src/cli/program.ts",
  "solver/process": "src/host/solver/process.ts",
  "solver/thread": "src/host/solver/thread.ts",
  "solver/hand": "src/host/pool/hand.ts",
};

/**
 * Loading a file costs Node as much as reading 30 kB of code, so what nearly every run needs goes into three.
 * A module falls to the first group that matches it, and brings along all that it imports.
 */
const groups = Object.entries({
  files: /src.(files.(load|packing|summary)|solver.(units|result)|host.partials)\.ts/,
  cases: /src.(solver.(case|expression|numerics).[\w-]+|solver.mesh.structured|host.solver.jobs)\.ts/,
  flow: /src.solver.(studies.flow.(study|run)|analyses.steady.steady)\.ts/,
}).map(([name, test], index, all) => ({ name, test, priority: all.length - index }));

/** The notices of the packages that are bundled in. */
const license = { fileName: "licenses.md" };

const programFiles: Plugin = {
  name: "vena:program-files",
  renderStart: () => rmSync("out/chunks", { recursive: true, force: true }),
  writeBundle() {
    writeFileSync("out/package.json", JSON.stringify({ type: "commonjs" }));
    copyFileSync("src/library/vena.d.ts", "out/library/index.d.ts");
    chmodSync("out/cli/index.js", 0o755);
  },
};

const main: UserConfig["main"] = {
  logLevel: "warn",
  plugins: [inlineProgram(), programFiles],
  // The Node builds of these two use `require` in ways that do not survive bundling.
  resolve: { alias: { "jsonc-parser": "jsonc-parser/lib/esm/main.js", fflate: "fflate/browser" } },
  build: {
    target: "node20.19",
    outDir: "out",
    emptyOutDir: false,
    // VENA_PROFILE=1 keeps the names that a profiler shows.
    minify: !process.env.VENA_PROFILE,
    license,
    rolldownOptions: {
      input: PROGRAMS,
      checks: { ineffectiveDynamicImport: false },
      output: {
        format: "cjs",
        strict: true,
        dynamicImportInCjs: false,
        entryFileNames: "[name].js",
        chunkFileNames: "chunks/[name]-[hash].js",
        codeSplitting: { groups },
      },
    },
  },
};

// A sandboxed preload script cannot be an ES module.
const preload: UserConfig["preload"] = {
  logLevel: "warn",
  build: { target: "node22", rolldownOptions: { output: { format: "cjs", entryFileNames: "index.cjs" } } },
};

const renderer: UserConfig["renderer"] = {
  logLevel: "warn",
  plugins: [vue()],
  // As modules, workers too can load a large library only when they need it.
  worker: { format: "es" },
  build: { target: "chrome120", minify: true, license, chunkSizeWarningLimit: 2000 },
};

// VENA_BUILD=cli leaves the window as it is, for a quick turn when working on the numerics.
export default defineConfig(process.env.VENA_BUILD === "cli" ? { main } : { main, preload, renderer });
