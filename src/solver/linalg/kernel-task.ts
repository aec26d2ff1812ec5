import { compileEither } from "./embedded";
import fusedUrl from "./kernels/fused.wasm?url&inline";
import kernelsUrl from "./kernels/index.wasm?url&inline";
import { weighOnCollector } from "./memory";
import type { Task } from "./team";

export type Precision = "single" | "double";

/** What the kernels can do, numbered as in kernels/index.ts. */
export const Operation = {
  listNeighbours: 0,
  findMirrors: 1,
  multiply: 2,
  weigh: 3,
  equilibrate: 4,
  factor: 5,
  factorPivots: 6,
  solveBorder: 7,
  updateBorder: 8,
  forward: 9,
  backward: 10,
  link: 11,
  stack: 12,
} as const;

/** One call of the kernels: an operation on a range of nodes, of fronts counted from `front`, or of its border. */
export type Call = [operation: number, front: number, first: number, last: number];

type EntryPoint = (operation: number, system: number, desk: number, front: number, first: number, last: number) => void;
type CouplingProduct = (
  y: number,
  x: number,
  rowStart: number,
  columns: number,
  values: number,
  nodes: number,
  width: number,
) => void;
type BasisPass = (numbers: number, vectors: number, count: number, bytes: number, w: number) => void;

/** Arrays are given by their addresses. */
export interface Kernels extends Record<Precision, EntryPoint> {
  exercise(inDouble: boolean, repeats: number): number;
  narrow(singles: number, doubles: number, count: number): void;
  subtractInward: CouplingProduct;
  addOutward: CouplingProduct;
  multiplyEach: BasisPass;
  addCombination: BasisPass;
  fold(sums: number, width: number, weights: number, bytes: number, w: number): void;
  scaleInto(to: number, factor: number, bytes: number, w: number): void;
  collect(y: number, sums: number, count: number): void;
}

export interface KernelData {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  /** The addresses of the system's record and of each thread's desk. */
  system: number;
  desks: number[];
  /** All calls, four numbers each, round after round. */
  calls: Uint32Array;
}

let compiled: WebAssembly.Module | undefined;

export const kernelModule = (): WebAssembly.Module => (compiled ??= compileEither(fusedUrl, kernelsUrl));

export const instantiate = (module: WebAssembly.Module, memory: WebAssembly.Memory): Kernels =>
  new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernels;

/** The step for the round that begins with a given call. */
export const stepOf = (firstCall: number, precision: Precision): number =>
  2 * firstCall + (precision === "double" ? 1 : 0);

export const kernelTask: Task<KernelData> = {
  name: "sparse-lu",
  open({ module, memory, system, desks, calls }, member) {
    if (member > 0) weighOnCollector(memory);
    const { single, double } = instantiate(module, memory);
    return (step, item) => {
      const at = 4 * ((step >> 1) + item);
      (step & 1 ? double : single)(calls[at], system, desks[member], calls[at + 1], calls[at + 2], calls[at + 3]);
    };
  },
};
