// Three flows on one thread, each the median of three cold runs, and beside a peer if one is given.
import { cavity, contraction, step } from "../validation/flows";
import { medianPair, medianTiming, summary, timeCase, timePeer, type Timing } from "./command";
import type { BenchOptions } from "./index";

const FLOWS = [
  {
    title: "Cavity, Re 1000, 128 × 128",
    input: { ...cavity, mesh: { cells: [128, 128] }, measure: { uMin: cavity.measure.uMin } },
    peer: "cavity 128",
    shown: "uMin",
  },
  { title: "Step, Re 800", input: step, peer: "step 20", shown: "reattachmentLength" },
  { title: "Contraction, Oldroyd-B, De 1", input: contraction, peer: "contraction 20", shown: "vortexLength" },
];

/** The peer's time includes its ordering, which it does with its first factorisation. */
const PEER_PHASES = ["Ordering and compiling", "Assembly", "Factorisation", "Substitution", "Solving round corners"];

export async function bench({ peer }: BenchOptions): Promise<string[]> {
  return FLOWS.flatMap(({ title, input, peer: words, shown }) => {
    const [ours, theirs] = peer
      ? medianPair(
          () => timeCase(input, 1),
          () => timePeer(peer, words),
        )
      : [medianTiming(input)];
    const work = ({ newtonSteps, [shown]: value }: Timing["quantities"]): string =>
      `${newtonSteps} factorisations, ${shown} ${value?.toPrecision(6)}`;
    const lines = [
      `${title}: ${summary(ours)}, ${work(ours.quantities)}`,
      `  ${ours.phases.map(([phase, calls, spent]) => `${phase} ${spent.toFixed(2)} s (${calls})`).join(", ")}`,
    ];
    if (!theirs) return lines;
    const { unknowns, seconds } = theirs.quantities;
    const alike = ours.phases.reduce((sum, [phase, , spent]) => sum + (PEER_PHASES.includes(phase) ? spent : 0), 0);
    return [
      ...lines,
      `  Peer: ${unknowns} unknowns, ${seconds.toFixed(2)} s, ${work(theirs.quantities)}`,
      `  Vena is ${(seconds / ours.quantities.seconds).toFixed(1)} times faster, and ${(seconds / alike).toFixed(1)} times in the phases that the peer counts`,
    ];
  });
}
