import type { Progress } from "../solver/study";
import { formatNumber } from "../solver/units";

export const EXIT = { answer: 0, noAnswer: 1, badInput: 2, interrupted: 130 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

// A reader such as `head` may leave early. That is no fault, and files must still be written.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);

/** Names come from files, and must not be able to steer the terminal. */
const harmless = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, " ");

export const print = (text: string): void => void process.stdout.write(`${harmless(text)}\n`);

export const printJson = (value: unknown): void => void process.stdout.write(`${JSON.stringify(value)}\n`);

export const printNote = (text: string): void => void process.stderr.write(`${harmless(text)}\n`);

export const printWarnings = (warnings: readonly string[]): void =>
  warnings.forEach((text) => printNote(`warning: ${text}`));

export function printError(text: string, status: ExitStatus): ExitStatus {
  printNote(`error: ${text}`);
  return status;
}

/** A pipe takes output in its own time, and leaving before it has would cut the output short. */
export async function flush(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) await new Promise((resolve) => stream.write("", resolve));
}

/** Milliseconds between updates: of the line on a terminal, and of lines in a log. */
const UPDATE_INTERVAL = { terminal: 80, log: 2000 };
const CLEAR_LINE = "\r\x1b[K";

function describeIteration({ parameter, residual, fraction }: Progress & { kind: "iteration" }): string[] {
  return [
    parameter && `${parameter.symbol.replace(/[{}]/g, "")} = ${formatNumber(parameter.value, 4)}`,
    residual !== undefined && `residual ${residual.toExponential(1)}`,
    fraction !== undefined && `${Math.round(100 * fraction)}%`,
  ].filter((text) => typeof text === "string");
}

/** One line on stderr that is rewritten in place. Into a file or a pipe, a line now and then. */
export function progressLine(): { report(progress: Progress): void; clear(): void } {
  const { stderr } = process;
  const start = performance.now();
  let stage = "Solving";
  let detail: string[] = [];
  let lastLogged = "";
  const interval = stderr.isTTY ? UPDATE_INTERVAL.terminal : UPDATE_INTERVAL.log;
  let due = start + interval;
  // The timer cannot fire while this thread solves, so each report draws as well.
  const timer = setInterval(draw, UPDATE_INTERVAL.terminal);

  function draw(): void {
    if (performance.now() < due) return;
    due = performance.now() + interval;
    const state = harmless([stage, ...detail].join("  "));
    const text = `${((performance.now() - start) / 1000).toFixed(1)} s  ${state}`;
    if (stderr.isTTY) stderr.write(CLEAR_LINE + text.slice(0, (stderr.columns || 80) - 1));
    else if (state !== lastLogged) stderr.write(`${text}\n`);
    lastLogged = state;
  }

  return {
    report(progress) {
      if (progress.kind === "stage") [stage, detail] = [progress.text, []];
      if (progress.kind === "iteration") detail = describeIteration(progress);
      draw();
    },
    clear() {
      clearInterval(timer);
      if (stderr.isTTY) stderr.write(CLEAR_LINE);
    },
  };
}
