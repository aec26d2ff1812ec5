import { compileEmbedded } from "./embedded";

/** What every module of such kernels exports; see analysis/kernels/arrays.ts. */
interface Allocator {
  memory: WebAssembly.Memory;
  reset(): void;
  allocate(bytes: number): number;
}

/** One use of a module. Its arrays are known by their addresses, and last until the next use. */
export interface Scratch<Kernels> {
  kernels: Kernels;
  put(values: Int32Array | Float64Array): number;
  integers(address: number): Int32Array;
  reals(address: number): Float64Array;
}

/** Memory that has been touched is quicker to use again, so up to this much is kept for the next use. */
const KEPT_BYTES = 2 ** 25;

/** Kernels with a memory of their own, for passes that are made too seldom for JavaScript to be compiled in time. */
export function scratchKernels<Kernels>(url: string): <Value>(use: (scratch: Scratch<Kernels>) => Value) => Value {
  let module: WebAssembly.Module | undefined;
  let kept: (Kernels & Allocator) | undefined;
  return (use) => {
    module ??= compileEmbedded(url);
    const kernels = kept ?? (new WebAssembly.Instance(module).exports as unknown as Kernels & Allocator);
    const { memory } = kernels;
    // AssemblyScript keeps the size of an array in the word before it.
    const bytesAt = (address: number): number => new Uint32Array(memory.buffer, (address >>> 0) - 4, 1)[0];
    kept = undefined;
    kernels.reset();
    const value = use({
      kernels,
      put({ buffer, byteOffset, byteLength }) {
        const address = kernels.allocate(byteLength) >>> 0;
        new Uint8Array(memory.buffer).set(new Uint8Array(buffer, byteOffset, byteLength), address);
        return address;
      },
      integers: (address) => new Int32Array(memory.buffer, address >>> 0, bytesAt(address) / 4),
      reals: (address) => new Float64Array(memory.buffer, address >>> 0, bytesAt(address) / 8),
    });
    if (memory.buffer.byteLength <= KEPT_BYTES) kept = kernels;
    return value;
  };
}
