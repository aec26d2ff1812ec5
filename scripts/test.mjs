// npm test: sets up what is missing, a browser included, then runs the unit tests and the end-to-end tests.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fail, ROOT, setUp, succeeds } from "./setup.mjs";

const VITEST = join(ROOT, "node_modules", "vitest", "vitest.mjs");
const PLAYWRIGHT = join(ROOT, "node_modules", "@playwright", "test", "cli.js");
const BROWSERS = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
/** Milliseconds. */
const DOWNLOAD_LIMIT = 300_000;

const onPath = (name) =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));

async function findChromium() {
  const own = (await import("@playwright/test")).chromium.executablePath();
  return process.env.VENA_CHROMIUM || BROWSERS.map(onPath).find(Boolean) || (existsSync(own) ? own : undefined);
}

/** Only as root, as in a container: a test script should not ask for a password. */
function installFromApt() {
  if (process.getuid?.() !== 0 || !onPath("apt-get")) return false;
  const options = {
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    stdio: ["ignore", "ignore", "inherit"],
  };
  succeeds("apt-get", ["update"], options);
  return succeeds("apt-get", ["install", "--yes", "--no-install-recommends", "chromium"], options);
}

const installFromPlaywright = () =>
  succeeds(process.execPath, [PLAYWRIGHT, "install", "--no-shell", "chromium"], { timeout: DOWNLOAD_LIMIT });

/** The system's package comes first, since it brings the libraries that a bare container lacks. */
async function ensureChromium() {
  if (!(await findChromium())) {
    console.error("Installing Chromium for the end-to-end tests...");
    if (!installFromApt()) installFromPlaywright();
  }
  return findChromium();
}

setUp();
const unitTestsPass = succeeds(process.execPath, [VITEST, "run"]);
const VENA_CHROMIUM = await ensureChromium();
if (!VENA_CHROMIUM) fail("The end-to-end tests need Chromium. Install it, or set VENA_CHROMIUM to its path.");
const endToEndTestsPass = succeeds(process.execPath, [PLAYWRIGHT, "test"], { env: { ...process.env, VENA_CHROMIUM } });
process.exit(unitTestsPass && endToEndTestsPass ? 0 : 1);
