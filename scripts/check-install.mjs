// Installs Vena outside the checkout, from `npm pack` and from a git URL, and uses each installation as a user would.
// The git URL gives the last commit, not the working tree.
import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { npmCommand, ROOT } from "./setup.mjs";

const EXAMPLE = join("node_modules", "vena", "resources", "examples", "contraction-oldroyd-b.json");
const QUIETLY = ["--prefer-offline", "--no-audit", "--no-fund", "--loglevel=error"];
const TSC = join(ROOT, "node_modules", "typescript", "bin", "tsc");
const TYPE_CHECK = "--noEmit --strict --allowJs --checkJs --module nodenext --skipDefaultLibCheck".split(" ");

const run = promisify(execFile);

function npm(words, cwd) {
  const { program, first, shell } = npmCommand();
  return run(program, [...first, ...words, ...QUIETLY], { cwd, shell });
}

async function checkServer(program, words, options) {
  const server = spawn(program, [...words, "serve"], { ...options, stdio: ["ignore", "pipe", "ignore"] });
  const closed = once(server, "close");
  try {
    const address = String((await Promise.race([once(server.stdout, "data"), closed]))[0]).trim();
    const script = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(address)).text())[1];
    const response = await fetch(new URL(script, address));
    assert.equal(response.status, 200);
    assert.match(await response.text(), /Vena/);
  } finally {
    server.kill();
    await closed;
  }
}

/** Runs the manual's own script, and checks it against the shipped types. */
async function checkLibrary(cwd) {
  const page = readFileSync(join(cwd, "node_modules", "vena", "docs", "library.md"), "utf8");
  const wrongly = "\n// @ts-expect-error -- or else the types say nothing\nvoid (() => run({}, { threads: true }));\n";
  writeFileSync(join(cwd, "script.mjs"), /```js\n(.*?)```/s.exec(page)[1] + wrongly);
  const { stdout } = await run(process.execPath, ["script.mjs"], { cwd });
  assert.equal(stdout.trim(), /```text\n(.*?)```/s.exec(page)[1].trim());
  assert.match(readFileSync(join(cwd, "slit.svg"), "utf8"), /<svg/);
  await run(process.execPath, [TSC, ...TYPE_CHECK, "script.mjs"], { cwd });
}

async function checkInstallation(cwd, source) {
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), "{}");
  await npm(["install", source], cwd);
  // Where the system can run it, the command is called by the link that npm made.
  const [program, ...words] =
    process.platform === "win32"
      ? [process.execPath, join(cwd, "node_modules", "vena", "out", "cli", "index.js")]
      : [join(cwd, "node_modules", ".bin", "vena")];
  const options = { cwd, env: { ...process.env, VENA_DATA_DIR: join(cwd, "data") } };
  const vena = (...more) => run(program, [...words, ...more], options);

  const { status, quantities } = JSON.parse((await vena("run", EXAMPLE, "--json", "--out", "die.vena")).stdout);
  assert.equal(status, "converged");
  assert.ok(quantities.vortexLength > 0);
  for (const [name, signature] of Object.entries({ "die.pdf": "%PDF", "die.png": "\x89PNG" })) {
    await vena("export", "die.vena", "--out", name);
    assert.equal(readFileSync(join(cwd, name)).toString("latin1", 0, 4), signature);
  }
  await checkServer(program, words, options);
  await checkLibrary(cwd);
}

async function packed(folder) {
  await npm(["pack", "--pack-destination", folder], ROOT);
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(".tgz")),
  );
}

async function gitUrl() {
  const { stdout } = await run("git", ["rev-parse", "HEAD"], { cwd: ROOT });
  return `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}#${stdout.trim()}`;
}

const folder = mkdtempSync(join(tmpdir(), "vena-install-"));
const checks = Object.entries({ "npm pack": packed, "a git URL": gitUrl }).map(async ([name, source], index) => {
  try {
    await checkInstallation(join(folder, `user ${index + 1}`), await source(folder));
    console.log(
      `Installed from ${name}, Vena solves, exports, serves and is imported (${Math.round(process.uptime())} s).`,
    );
  } catch (error) {
    console.error(`Installed from ${name}, Vena fails: ${error.message}${error.stdout ?? ""}`);
    process.exitCode = 1;
  }
});
await Promise.all(checks);
rmSync(folder, { recursive: true, force: true });
