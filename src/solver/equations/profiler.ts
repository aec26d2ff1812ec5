import type { Table } from "../result";

const PHASES = {
  meshing: "Meshing",
  analysis: "Ordering and compiling",
  assembly: "Assembly",
  factorisation: "Factorisation",
  substitution: "Substitution",
  transfer: "Carrying between meshes",
  corners: "Solving round corners",
};

type Phase = keyof typeof PHASES;

/** Where the time of a run goes. */
class Profiler {
  private readonly phases = new Map<Phase, { calls: number; seconds: number }>();
  private isTiming = false;

  reset(): void {
    this.phases.clear();
  }

  /** A phase within another counts for the outer one. */
  time<Value>(phase: Phase, work: () => Value): Value {
    if (this.isTiming) return work();
    const start = performance.now();
    this.isTiming = true;
    try {
      return work();
    } finally {
      this.isTiming = false;
      const { calls = 0, seconds = 0 } = this.phases.get(phase) ?? {};
      this.phases.set(phase, { calls: calls + 1, seconds: seconds + (performance.now() - start) / 1000 });
    }
  }

  calls(phase: Phase): number {
    return this.phases.get(phase)?.calls ?? 0;
  }

  table(): Table {
    return {
      title: "Time by phase",
      columns: [
        { name: "phase", title: "Phase" },
        { name: "calls", title: "Calls" },
        { name: "seconds", title: "Seconds" },
      ],
      rows: [...this.phases].map(([phase, { calls, seconds }]) => [PHASES[phase], calls, seconds]),
    };
  }
}

/** A solve is synchronous from start to end, so one profiler serves them all. */
export const profiler = new Profiler();
