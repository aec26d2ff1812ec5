import type { Table } from "../result";

const PHASES = {
  meshing: "Meshing",
  analysis: "Ordering and compiling",
  assembly: "Assembly",
  factorisation: "Factorisation",
  substitution: "Substitution",
  transfer: "Carrying between meshes",
};

type Phase = keyof typeof PHASES;

/** Where the time of a run goes. */
class Profiler {
  private readonly phases = new Map<Phase, { calls: number; seconds: number }>();

  reset(): void {
    this.phases.clear();
  }

  time<Value>(phase: Phase, work: () => Value): Value {
    const start = performance.now();
    const value = work();
    const { calls = 0, seconds = 0 } = this.phases.get(phase) ?? {};
    this.phases.set(phase, { calls: calls + 1, seconds: seconds + (performance.now() - start) / 1000 });
    return value;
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
