// Substitution, front by front. The arithmetic is double whatever the factors are, so (LU)⁻¹ is linear for GMRES.
import { Front, integer, padded, real, Run, setReal, STRIP, System, triangleStrip } from "./records";
import { addTransposed, subtractStrip } from "./strips";

function entry<T>(strip: usize, row: usize, column: usize): f64 {
  return <f64>load<T>(strip + (column * STRIP + (row & (STRIP - 1))) * sizeof<T>());
}

function clear(from: usize, bytes: usize): void {
  for (const end = from + bytes; from < end; from += 32) {
    v128.store(from, f64x2.splat(0));
    v128.store(from, f64x2.splat(0), 16);
  }
}

/** The last vector of a run is masked, so it adds zero past the end. */
function addChild(w: usize, child: Front | null): void {
  if (!child) return;
  for (let at = child.runs; at < child.runsEnd; at += offsetof<Run>()) {
    const run = changetype<Run>(at);
    let from = child.vector + 8 * run.from;
    for (let to = w + 8 * run.to, left = <i32>run.length; left > 0; left -= 2, to += 16, from += 16) {
      const within = i32x4.lt_s(i32x4(0, 0, 1, 1), i32x4.splat(left));
      v128.store(to, f64x2.add(v128.load(to), v128.and(v128.load(from), within)));
    }
  }
}

/** What a run writes past its end, the next one overwrites, or the zeros that pad U cancel. */
function copyFromParent(front: Front, parent: Front): void {
  for (let at = front.runs; at < front.runsEnd; at += offsetof<Run>()) {
    const run = changetype<Run>(at);
    let from = parent.vector + 8 * run.to;
    for (let to = front.vector + 8 * run.from, end = to + 8 * run.length; to < end; to += 16, from += 16)
      v128.store(to, v128.load(from));
  }
}

/** Solves with the front's columns of L. Its children must have been done. */
export function forward<T>(system: System, scratch: usize, front: Front): void {
  const w = front.vector;
  const pivots = front.pivots;
  clear(w, 8 * front.size);
  addChild(w, front.left);
  addChild(w, front.right);
  for (let k: usize = 0, unknowns = front.unknowns, scales = system.rowScales, input = system.input; k < pivots; k++) {
    const unknown = integer(unknowns, k);
    setReal(scratch, k, real(w, k) + real(scales, unknown) * real(input, unknown));
  }
  for (let k: usize = 0, rows = front.pivotRows; k < pivots; k++) setReal(w, k, real(scratch, integer(rows, k)));

  const lower = system.entries + front.lower * sizeof<T>();
  for (let first: usize = 0; first < pivots; first += STRIP) {
    const strip = lower + triangleStrip(first) * sizeof<T>();
    if (first) subtractStrip<T>(w + 8 * first, strip, w, first);
    for (let i = first + 1, last = min(first + STRIP, pivots); i < last; i++) {
      let sum = real(w, i);
      for (let k = first; k < i; k++) sum -= entry<T>(strip, i, k) * real(w, k);
      setReal(w, i, sum);
    }
  }
  const l21 = lower + front.triangle * sizeof<T>();
  for (let i: usize = 0, border = front.border; i < border; i += STRIP)
    inline.always(subtractStrip<T>(w + 8 * (padded(pivots) + i), l21 + i * pivots * sizeof<T>(), w, pivots));
}

/** Solves with the front's rows of U. Its parent must have been done. */
export function backward<T>(system: System, sums: usize, front: Front): void {
  const w = front.vector;
  const pivots = front.pivots;
  const parent = front.parent;
  if (parent) copyFromParent(front, parent);
  clear(sums, 16 * pivots);

  const upper = system.entries + front.upper * sizeof<T>();
  const u12 = upper + front.triangle * sizeof<T>();
  for (let j = padded(front.border); j > 0;) {
    j -= STRIP;
    inline.always(addTransposed<T>(sums, u12 + j * pivots * sizeof<T>(), w + 8 * (padded(pivots) + j), pivots));
  }
  for (let first = padded(pivots); first > 0;) {
    first -= STRIP;
    const strip = upper + triangleStrip(first) * sizeof<T>();
    const last = min(first + STRIP, pivots);
    for (let k = last; k-- > first;) {
      let sum = real(w, k) - real(sums, 2 * k) - real(sums, 2 * k + 1);
      for (let j = last - 1; j > k; j--) sum -= entry<T>(strip, j, k) * real(w, j);
      setReal(w, k, sum * entry<T>(strip, k, k));
    }
    addTransposed<T>(sums, strip, w + 8 * first, first);
  }
  for (
    let k: usize = 0, unknowns = front.unknowns, scales = system.columnScales, output = system.output;
    k < pivots;
    k++
  ) {
    const unknown = integer(unknowns, k);
    setReal(output, unknown, real(scales, unknown) * real(w, k));
  }
}
