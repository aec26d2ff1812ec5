import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const COMMAND = "out/cli/index.js";
const REPEATS = 9;

const CHANNEL = {
  format: 1,
  study: "flow",
  geometry: { template: "channel", length: 4, height: 1 },
  fluid: { model: "newtonian", density: 0, viscosity: 1 },
  mesh: { cells: [4, 2] },
};

function medianSeconds(words: string[]): string {
  const times = Array.from({ length: REPEATS }, () => {
    const start = performance.now();
    execFileSync(process.execPath, words, { stdio: "ignore" });
    return (performance.now() - start) / 1000;
  });
  return times.sort((a, b) => a - b)[REPEATS >> 1].toFixed(2);
}

export async function bench(): Promise<string[]> {
  if (!existsSync(COMMAND)) return ["Start-up: run npm run build first."];
  const folder = mkdtempSync(join(tmpdir(), "vena-bench-"));
  const file = join(folder, "channel.json");
  writeFileSync(file, JSON.stringify(CHANNEL));
  const [whole, bare] = [
    [COMMAND, "run", file],
    ["--eval", "0"],
  ].map(medianSeconds);
  rmSync(folder, { recursive: true });
  return [`vena run on a channel of 8 cells: ${whole} s from launch to exit, of which Node itself takes ${bare} s`];
}
