// Arrays in a memory that is only ever added to, for the modules that ../../scratch.ts loads.

export type Integers = StaticArray<i32>;
export type Reals = StaticArray<f64>;

export function integers(count: i32, value: i32 = 0): Integers {
  const list = new StaticArray<i32>(count);
  return value ? list.fill(value) : list;
}

export function reals(count: i32, value: f64 = 0): Reals {
  const list = new StaticArray<f64>(count);
  return value ? list.fill(value) : list;
}

/** Forgets all that has been allocated. */
export function reset(): void {
  heap.reset();
}

/** An array of any type, for the caller to fill. */
export function allocate(bytes: usize): usize {
  return __new(bytes, idof<Integers>());
}
