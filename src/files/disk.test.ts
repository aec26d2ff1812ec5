import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { build } from "vite";
import { expect, test } from "vitest";
import { checkWritable, readBytes, writeAtomically } from "./disk";
import { temporaryFolder } from "./temporary-folder.test-support";

const SIZE = 4_000_000;
const onPosix = test.skipIf(process.platform === "win32");

/** A program for a process of its own, with `writeAtomically` and `path` in scope. */
async function writeProgram(folder, body) {
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    build: { ssr: "src/files/disk.ts", write: false },
  });
  writeFileSync(join(folder, "disk.mjs"), output[0].code);
  const program = join(folder, "program.mjs");
  writeFileSync(program, `import { writeAtomically } from "./disk.mjs"; const path = process.argv[2]; ${body}`);
  return program;
}

test("a kill at any moment of a save leaves the old file or the new one, whole", async () => {
  const folder = temporaryFolder();
  const path = join(folder, "work.vena");
  const program = await writeProgram(
    folder,
    `const versions = [1, 2].map((fill) => Buffer.alloc(${SIZE}, fill));
     console.log("ready");
     for (let turn = 0; ; turn++) await writeAtomically(path, versions[turn % 2]);`,
  );
  const versions = [0, 1, 2].map((fill) => Buffer.alloc(SIZE, fill));
  writeFileSync(path, versions[0]);
  for (let delay = 0; delay < 60; delay += 4) {
    const child = spawn(process.execPath, [program, path]);
    await once(child.stdout, "data");
    await sleep(delay);
    child.kill("SIGKILL");
    await once(child, "exit");
    const left = readFileSync(path);
    expect(versions.some((version) => version.equals(left))).toBe(true);
  }
  // The drafts left behind show that kills did fall inside a save.
  expect(readdirSync(folder).filter((name) => name.endsWith(".tmp")).length).toBeGreaterThan(0);
});

onPosix("a write that runs out of room leaves the old file, and no draft", async () => {
  const [folder, disk] = [temporaryFolder(), temporaryFolder()];
  const path = join(disk, "work.vena");
  writeFileSync(path, "old");
  const program = await writeProgram(
    folder,
    `await writeAtomically(path, Buffer.alloc(${SIZE})).catch((error) => console.log(error.message));`,
  );
  const { stdout } = spawnSync("sh", ["-c", 'ulimit -f 100; exec "$@"', "sh", process.execPath, program, path]);
  expect(String(stdout)).toMatch(/work.vena: cannot be written: it would be larger/);
  expect(readFileSync(path, "utf8")).toBe("old");
  expect(readdirSync(disk)).toEqual(["work.vena"]);
});

onPosix("a link stays a link, and permissions stay as they were", async () => {
  const folder = temporaryFolder();
  const [path, link] = [join(folder, "work.vena"), join(folder, "link.vena")];
  writeFileSync(path, "old");
  chmodSync(path, 0o660);
  symlinkSync(path, link);
  await writeAtomically(link, Buffer.from("new"));
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect(readFileSync(path, "utf8")).toBe("new");
  expect(statSync(path).mode & 0o777).toBe(0o660);
});

test("faults of the disk are told in words", async () => {
  const folder = temporaryFolder();
  await expect(readBytes(join(folder, "none.json"))).rejects.toThrow(/none.json: cannot be read: there is no such/);
  await expect(readBytes(folder)).rejects.toThrow(/it is a folder/);
  await expect(checkWritable(join(folder, "none", "a.vena"))).rejects.toThrow(/cannot be written: there is no such/);
  await expect(checkWritable(folder)).rejects.toThrow(/it is a folder/);
});
