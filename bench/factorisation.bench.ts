import { startTeam } from "../src/host/threads/team";
import { instantiate, kernelModule, type Precision } from "../src/solver/linalg/kernel-task";
import { sharedMemory } from "../src/solver/linalg/memory";
import { assembleFlow, connectivityOf, squareMesh } from "../src/solver/linalg/sample-systems.test-support";
import { createLinearSystem } from "../src/solver/linalg/sparse-lu";

function seconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

const bestOf = (runs: number, work: () => unknown): number =>
  Math.min(...Array.from({ length: runs }, () => seconds(work)));
const milliseconds = (time: number): string => `${(1000 * time).toFixed(time < 0.01 ? 2 : 0)} ms`;

/** GFlop/s of the product kernel on operands in the first-level cache. */
function peak(precision: Precision): number {
  const { exercise } = instantiate(kernelModule(), sharedMemory(1));
  let flops = 0;
  const time = bestOf(30, () => (flops = exercise(precision === "double", 20_000)));
  return flops / time / 1e9;
}

function measure(name: string, cells: number, perVertex: number, precision: Precision, threads: number): string {
  const mesh = squareMesh(cells);
  const connectivity = connectivityOf(mesh, perVertex, 2);
  const start = performance.now();
  const system = createLinearSystem(connectivity, { precision, team: startTeam(threads) });
  const setUp = (performance.now() - start) / 1000;
  const { matrix, statistics } = system;
  assembleFlow(matrix, mesh, connectivity.firstUnknown, { density: 1000 });
  const first = seconds(system.factor);
  const factor = bestOf(3, system.factor);
  const [b, x] = [new Float64Array(matrix.size).fill(1), new Float64Array(matrix.size)];
  const substitute = bestOf(5, () => system.substitute(b, x));
  return (
    `${name}, ${matrix.size} unknowns, ${statistics.precision}, ${threads} thread${threads > 1 ? "s" : ""}: ` +
    `set-up ${milliseconds(setUp)}, factor ${milliseconds(factor)} (first ${milliseconds(first)}) ` +
    `at ${(statistics.flops / factor / 1e9).toFixed(0)} GFlop/s, substitute ${milliseconds(substitute)}, ` +
    `${(statistics.bytes / 1e6).toFixed(0)} MB`
  );
}

export async function bench(): Promise<string[]> {
  return [
    `kernel peak: ${peak("single").toFixed(0)} GFlop/s single, ${peak("double").toFixed(0)} double`,
    measure("polymer", 35, 10, "single", 1),
    measure("cavity", 128, 3, "single", 1),
    measure("cavity", 128, 3, "single", 2),
    measure("cavity", 128, 3, "double", 1),
    measure("preview", 10, 3, "single", 1),
  ];
}
