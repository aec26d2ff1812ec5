import { compileEither } from "../linalg/embedded";
import type { Task } from "../linalg/team";
import fusedUrl from "./kernels/fused.wasm?url&inline";
import kernelsUrl from "./kernels/index.wasm?url&inline";

/** The address of a program, that of the nodes of some cells, their number, and the nodes of each. */
export type CellCall = [program: number, cells: number, count: number, nodesPerCell: number];
export type ClearCall = [address: number, bytes: number];

export interface AssemblyData {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  /** The addresses of the assembly's record and of each thread's desk. */
  record: number;
  desks: number[];
  /** The calls of one round write to different places. */
  rounds: (CellCall[] | ClearCall[])[];
}

interface Kernels {
  assemble(record: number, desk: number, ...call: CellCall): void;
  clear(...call: ClearCall): void;
}

let compiled: WebAssembly.Module | undefined;

export const assemblyModule = (): WebAssembly.Module => (compiled ??= compileEither(fusedUrl, kernelsUrl));

export const assemblyTask: Task<AssemblyData> = {
  name: "assembly",
  open({ module, memory, record, desks, rounds }, member) {
    const { assemble, clear } = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernels;
    return (step, item) => {
      const call = rounds[step][item];
      if (call.length === 2) clear(...call);
      else assemble(record, desks[member], ...call);
    };
  },
};
