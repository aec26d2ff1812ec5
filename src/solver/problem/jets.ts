import type { Condition, Conditions } from "../boundaries/condition";
import { runsOf } from "../numerics/runs";
import type { Segment } from "./segments";

interface Named {
  boundary: string;
}

/** An unbroken free stretch of a loop, with the stretches before and after it unless it is the whole loop. */
export interface FreeStretch<Edge> {
  edges: Edge[];
  before?: Edge[];
  after?: Edge[];
}

/** A side of a jet. Its edges are in the order of their loop. */
export interface Surface<Edge> {
  edges: Edge[];
  /** 1 if the loop runs from the lip to the end, −1 if against the flow. */
  heading: 1 | -1;
  /** What the fluid leaves at the lip. */
  source: Condition;
}

/** A stream with one free side, or with two as from an annular die. */
export interface Jet<Edge> {
  end: Edge[];
  surfaces: Surface<Edge>[];
}

/** Of the loops of a shape or of a mesh. */
export function freeStretches<Edge extends Named>(
  loops: readonly Edge[][],
  condition: Conditions,
): FreeStretch<Edge>[] {
  const isFree = ({ boundary }: Edge): boolean => Boolean(condition(boundary).isFree);
  return loops.flatMap((loop) => {
    const runs = runsOf(loop, (a, b) => a.boundary === b.boundary || (isFree(a) && isFree(b)));
    const beside = (k: number): Edge[] | undefined => (runs.length > 1 ? runs.at(k % runs.length) : undefined);
    return runs.flatMap((edges, k) => (isFree(edges[0]) ? { edges, before: beside(k - 1), after: beside(k + 1) } : []));
  });
}

/** The jets of loops that `checkJets` has passed. */
export function jetsOf<Edge extends Named>(loops: readonly Edge[][], condition: Conditions): Jet<Edge>[] {
  const jets = new Map<Edge[], Jet<Edge>>();
  for (const { edges, before, after } of freeStretches(loops, condition)) {
    if (!before || !after) continue;
    const heading = condition(after[0].boundary).endsJet ? 1 : -1;
    const [lip, end] = heading > 0 ? [before, after] : [after, before];
    const surfaces = jets.get(end)?.surfaces ?? [];
    jets.set(end, { end, surfaces: [...surfaces, { edges, heading, source: condition(lip[0].boundary) }] });
  }
  return [...jets.values()];
}

/** The names of the boundaries that each one meets. The axis is none, whatever it is called. */
export function neighbourNames(loops: readonly Segment[][], axisymmetric: boolean): Map<string, Set<string>> {
  const isAxis = ({ from, to }: Segment): boolean =>
    axisymmetric && Math.max(from[1], to[1]) < 1e-9 * Math.abs(to[0] - from[0]);
  const names = new Map<string, Set<string>>();
  const meet = ({ boundary }: Segment, other: Segment): unknown =>
    other.boundary === boundary ||
    isAxis(other) ||
    names.set(boundary, (names.get(boundary) ?? new Set<string>()).add(other.boundary));
  for (const loop of loops)
    loop.forEach((segment, k) => {
      const next = loop[(k + 1) % loop.length];
      meet(segment, next);
      meet(next, segment);
    });
  return names;
}
