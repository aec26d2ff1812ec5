// What `npm start` and `npm test` share. It runs before any package is installed, so it uses Node alone.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

const readJson = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), "utf8"));

export function fail(message) {
  console.error(message);
  process.exit(1);
}

export const succeeds = (program, words, options) =>
  spawnSync(program, words, { cwd: ROOT, stdio: "inherit", ...options }).status === 0;

/** How to run the npm that started this script. On Windows, `npm` by name is a batch file and needs a shell. */
export function npmCommand(script = process.env.npm_execpath) {
  if (script?.endsWith("npm-cli.js")) return { program: process.execPath, first: [script], shell: false };
  return { program: "npm", first: [], shell: process.platform === "win32" };
}

function npm(words) {
  const { program, first, shell } = npmCommand();
  return succeeds(program, [...first, ...words], { shell });
}

function checkNode() {
  const least = readJson("package.json").engines.node.replace(">=", "");
  if (process.versions.node.localeCompare(least, "en", { numeric: true }) < 0)
    fail(`Vena needs Node.js ${least} or later, and this is ${process.versions.node}.`);
}

function isInstalled() {
  const { dependencies, devDependencies } = readJson("package.json");
  return Object.entries({ ...dependencies, ...devDependencies }).every(
    ([name, version]) =>
      existsSync(join(ROOT, "node_modules", name, "package.json")) &&
      readJson("node_modules", name, "package.json").version === version,
  );
}

/** When a file, or anything in a folder, last changed. */
function lastChange(path) {
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status?.isDirectory()) return status?.mtimeMs ?? 0;
  return Math.max(status.mtimeMs, ...readdirSync(path).map((name) => lastChange(join(path, name))));
}

const SOURCES = ["src", "resources", "docs", "package.json", "electron.vite.config.ts"];
const PRODUCTS = ["out/cli/index.js", "out/main/index.js", "out/preload/index.cjs", "out/renderer/index.html"];

function isBuilt() {
  const changes = (paths) => paths.map((path) => lastChange(join(ROOT, path)));
  return Math.min(...changes(PRODUCTS)) > Math.max(...changes(SOURCES));
}

/** Installs and builds whatever is missing or out of date. */
export function setUp() {
  checkNode();
  if (!isInstalled()) {
    console.error("Installing the packages that Vena needs...");
    // No package needs an install script, and Vena's own would only build what is built below.
    if (!npm(["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"]))
      fail("The packages could not be installed. The first start needs the npm registry.");
  }
  if (!isBuilt()) {
    console.error("Building Vena...");
    if (!npm(["run", "--silent", "build"])) fail("The build failed.");
  }
}
