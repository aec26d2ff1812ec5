// npm start [-- [--browser] [FILE]]: opens the Electron window or, where that cannot be had, serves the workbench.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { fail, ROOT, setUp } from "./setup.mjs";

const ELECTRON = join(ROOT, "node_modules", "electron");
/** Milliseconds: for the download, and within which a failure means that Electron could not start at all. */
const DOWNLOAD_LIMIT = 600_000;
const STARTING_TIME = 10_000;

const hasDisplay = process.platform !== "linux" || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

function readArguments() {
  try {
    return parseArgs({ options: { browser: { type: "boolean" }, port: { type: "string" } }, allowPositionals: true });
  } catch {
    return fail("Usage: npm start -- [--browser] [--port N] [FILE]");
  }
}

function installedElectron() {
  const record = join(ELECTRON, "path.txt");
  const binary = existsSync(record) && join(ELECTRON, "dist", readFileSync(record, "utf8"));
  return binary && existsSync(binary) ? binary : undefined;
}

/** Runs a program to its end. Signals are passed on, so that it never outlives this script. */
async function runToEnd(program, words, options) {
  const child = spawn(program, words, { stdio: "inherit", ...options });
  let complaints = "";
  child.stderr?.on("data", (text) => (complaints = (complaints + text).slice(-2000)));
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => child.kill(signal));
  const [status] = await once(child, "close").catch((error) => [undefined, (complaints = error.message)]);
  return { status: child.killed ? 0 : (status ?? 1), complaints };
}

/** Ubuntu 24.04 and later deny Chromium's sandbox its namespaces, so it needs its helper, which npm cannot set up. */
function sandboxAdvice(binary) {
  const helper = `'${join(dirname(binary), "chrome-sandbox").replaceAll("'", "'\\''")}'`;
  return `Electron's sandbox needs a helper that belongs to root. To set it up, run this once and start again:

  sudo chown root:root ${helper}
  sudo chmod 4755 ${helper}
`;
}

/** Returns why there can be no Electron window. If there can, the script ends with it. */
async function tryElectron(files) {
  if (!hasDisplay) return "this computer has no display";
  if (process.platform === "linux" && process.getuid() === 0) return "Electron's sandbox does not work for root";
  if (!installedElectron()) {
    console.error("Downloading Electron. A slow download shows its progress after half a minute...");
    spawnSync(process.execPath, [join(ELECTRON, "install.js")], { stdio: "inherit", timeout: DOWNLOAD_LIMIT });
  }
  const binary = installedElectron();
  if (!binary) return "Electron could not be downloaded";
  // Terminals inside some editors set this variable, which would turn Electron into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const start = Date.now();
  const { status, complaints } = await runToEnd(binary, [ROOT, ...files], {
    env,
    stdio: ["ignore", "inherit", "pipe"],
  });
  if (status === 0) process.exit(0);
  if (Date.now() - start > STARTING_TIME) fail(complaints);
  if (/SUID sandbox helper|No usable sandbox/.test(complaints)) {
    console.error(sandboxAdvice(binary));
    return "its sandbox is not set up";
  }
  return `Electron did not start (${complaints.trim().split("\n").at(-1) || `status ${status}`})`;
}

const { values, positionals } = readArguments();
const files = positionals.map((file) => resolve(process.env.INIT_CWD ?? "", file));
setUp();
if (!values.browser && !values.port)
  console.error(`Vena cannot open its own window: ${await tryElectron(files)}. The same workbench runs in a browser.`);
const words = ["serve", ...files, ...(values.port ? ["--port", values.port] : []), ...(hasDisplay ? ["--open"] : [])];
process.exit((await runToEnd(process.execPath, [join(ROOT, "out", "cli", "index.js"), ...words])).status);
