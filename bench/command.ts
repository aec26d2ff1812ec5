import { execFileSync, execSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const COMMAND = "out/cli/index.js";

export interface Timing {
  status: string;
  quantities: Record<string, number>;
  /** By phase, as in the result's table. */
  phases: [phase: string, calls: number, seconds: number][];
  /** From the start of the process to its end. */
  wallSeconds: number;
  peakBytes: number;
}

type Timed = Pick<Timing, "quantities">;

/** Runs a case through the built command, in a process of its own. */
export function timeCase(input: object, threads: number, checkout = "."): Timing {
  const folder = mkdtempSync(join(tmpdir(), "vena-bench-"));
  const [file, probe, memory] = ["case.json", "probe.mjs", "memory"].map((name) => join(folder, name));
  writeFileSync(file, JSON.stringify(input));
  writeFileSync(
    probe,
    `import { writeFileSync } from "node:fs";
     process.on("exit", () => writeFileSync(new URL("memory", import.meta.url), String(process.resourceUsage().maxRSS)));`,
  );
  try {
    const words = [
      "--import",
      pathToFileURL(probe).href,
      join(checkout, COMMAND),
      "run",
      file,
      "--json",
      "--threads",
      String(threads),
    ];
    const start = performance.now();
    const output = execFileSync(process.execPath, words, {
      encoding: "utf8",
      stdio: ["ignore", "pipe", "ignore"],
      maxBuffer: 1 << 28,
    });
    const wallSeconds = (performance.now() - start) / 1000;
    const { status, quantities, tables } = JSON.parse(output);
    return {
      status,
      quantities,
      phases: tables.phases?.rows ?? [],
      wallSeconds,
      peakBytes: 1024 * Number(readFileSync(memory, "utf8")),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function timePeer(command: string, words: string): Timed {
  const output = execSync(`${command} ${words}`, { encoding: "utf8", stdio: ["ignore", "pipe", "ignore"] });
  return { quantities: JSON.parse(output.trim().split("\n").at(-1) ?? "") };
}

const THREE_RUNS = [0, 1, 2];

const middleOf = <Run extends Timed>(runs: readonly Run[]): Run =>
  runs.toSorted((a, b) => a.quantities.seconds - b.quantities.seconds)[1];

export const medianTiming = (input: object, threads = 1): Timing =>
  middleOf(THREE_RUNS.map(() => timeCase(input, threads)));

/** The middle of three runs of each of two. They alternate, so that a change in the machine's speed falls on both. */
export function medianPair<Other extends Timed>(ours: () => Timing, theirs: () => Other): [Timing, Other] {
  const pairs = THREE_RUNS.map(() => [ours(), theirs()] as const);
  return [middleOf(pairs.map(([own]) => own)), middleOf(pairs.map(([, other]) => other))];
}

export const summary = ({ quantities, peakBytes }: Timing): string =>
  `${quantities.unknowns} unknowns, ${quantities.seconds.toFixed(2)} s, ${(peakBytes / 1e9).toFixed(2)} GB`;
