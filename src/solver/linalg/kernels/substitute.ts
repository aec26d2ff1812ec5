// Substitution, front by front. The arithmetic is double whatever the factors are, so (LU)⁻¹ is linear for GMRES.
import { Front, integer, padded, real, Run, setReal, STRIP, System, triangleStrip } from "./records";

/** Entries 2 index and 2 index + 1 of a strip's column. */
function pair<T>(column: usize, index: usize): v128 {
  if (sizeof<T>() === 4) return f64x2.promote_low_f32x4(v128.load64_zero(column + 8 * index));
  return v128.load(column + 16 * index);
}

/** y −= S x, for a strip S of `count` columns. */
function subtractStrip<T>(y: usize, strip: usize, x: usize, count: usize): void {
  let y0 = v128.load(y);
  let y1 = v128.load(y, 16);
  let y2 = v128.load(y, 32);
  let y3 = v128.load(y, 48);
  for (const end = x + 8 * count; x < end; x += 8, strip += STRIP * sizeof<T>()) {
    const factor = v128.load64_splat(x);
    y0 = f64x2.sub(y0, f64x2.mul(pair<T>(strip, 0), factor));
    y1 = f64x2.sub(y1, f64x2.mul(pair<T>(strip, 1), factor));
    y2 = f64x2.sub(y2, f64x2.mul(pair<T>(strip, 2), factor));
    y3 = f64x2.sub(y3, f64x2.mul(pair<T>(strip, 3), factor));
  }
  v128.store(y, y0);
  v128.store(y, y1, 16);
  v128.store(y, y2, 32);
  v128.store(y, y3, 48);
}

/** x −= Sᵀ y, for a strip S of `count` columns. Both run backwards, so that all of U is read in one direction. */
function subtractTransposed<T>(x: usize, strip: usize, y: usize, count: usize): void {
  const y0 = v128.load(y);
  const y1 = v128.load(y, 16);
  const y2 = v128.load(y, 32);
  const y3 = v128.load(y, 48);
  strip += count * STRIP * sizeof<T>();
  for (let at = x + 8 * count; at > x;) {
    at -= 8;
    strip -= STRIP * sizeof<T>();
    const top = f64x2.add(f64x2.mul(pair<T>(strip, 0), y0), f64x2.mul(pair<T>(strip, 1), y1));
    const low = f64x2.add(f64x2.mul(pair<T>(strip, 2), y2), f64x2.mul(pair<T>(strip, 3), y3));
    const sum = f64x2.add(top, low);
    store<f64>(at, load<f64>(at) - (f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1)));
  }
}

function entry<T>(strip: usize, row: usize, column: usize): f64 {
  return <f64>load<T>(strip + (column * STRIP + (row & (STRIP - 1))) * sizeof<T>());
}

function addChild(w: usize, child: Front | null): void {
  if (!child) return;
  for (let at = child.runs; at < child.runsEnd; at += offsetof<Run>()) {
    const run = changetype<Run>(at);
    let from = child.vector + 8 * run.from;
    for (let to = w + 8 * run.to, left = run.length; left > 0; left--, to += 8, from += 8)
      store<f64>(to, load<f64>(to) + load<f64>(from));
  }
}

/** Solves with the front's columns of L. Its children must have been done. */
export function forward<T>(system: System, scratch: usize, front: Front): void {
  const w = front.vector;
  const pivots = front.pivots;
  for (let at = w, end = w + 8 * front.size; at < end; at += 16) v128.store(at, f64x2.splat(0));
  addChild(w, front.left);
  addChild(w, front.right);
  for (let k: usize = 0; k < pivots; k++) {
    const unknown = integer(front.unknowns, k);
    setReal(scratch, k, real(w, k) + real(system.rowScales, unknown) * real(system.input, unknown));
  }
  for (let k: usize = 0; k < pivots; k++) setReal(w, k, real(scratch, integer(front.pivotRows, k)));

  const lower = system.entries + front.lower * sizeof<T>();
  for (let first: usize = 0; first < pivots; first += STRIP) {
    const strip = lower + triangleStrip(first) * sizeof<T>();
    subtractStrip<T>(w + 8 * first, strip, w, first);
    for (let i = first + 1, last = min(first + STRIP, pivots); i < last; i++) {
      let sum = real(w, i);
      for (let k = first; k < i; k++) sum -= entry<T>(strip, i, k) * real(w, k);
      setReal(w, i, sum);
    }
  }
  const l21 = lower + front.triangle * sizeof<T>();
  for (let i: usize = 0; i < front.border; i += STRIP)
    subtractStrip<T>(w + 8 * (padded(pivots) + i), l21 + i * pivots * sizeof<T>(), w, pivots);
}

/** Solves with the front's rows of U. Its parent must have been done. */
export function backward<T>(system: System, front: Front): void {
  const w = front.vector;
  const pivots = front.pivots;
  const parent = front.parent;
  if (parent)
    for (let at = front.runs; at < front.runsEnd; at += offsetof<Run>()) {
      const run = changetype<Run>(at);
      let from = parent.vector + 8 * run.to;
      for (let to = w + 8 * run.from, left = run.length; left > 0; left--, to += 8, from += 8)
        store<f64>(to, load<f64>(from));
    }

  const upper = system.entries + front.upper * sizeof<T>();
  const u12 = upper + front.triangle * sizeof<T>();
  for (let j = padded(front.border); j > 0;) {
    j -= STRIP;
    subtractTransposed<T>(w, u12 + j * pivots * sizeof<T>(), w + 8 * (padded(pivots) + j), pivots);
  }
  for (let first = padded(pivots); first > 0;) {
    first -= STRIP;
    const strip = upper + triangleStrip(first) * sizeof<T>();
    const last = min(first + STRIP, pivots);
    for (let k = last; k-- > first;) {
      let sum = real(w, k);
      for (let j = last - 1; j > k; j--) sum -= entry<T>(strip, j, k) * real(w, j);
      setReal(w, k, sum * entry<T>(strip, k, k));
    }
    subtractTransposed<T>(w, strip, w + 8 * first, first);
  }
  for (let k: usize = 0; k < pivots; k++) {
    const unknown = integer(front.unknowns, k);
    setReal(system.output, unknown, real(system.columnScales, unknown) * real(w, k));
  }
}
