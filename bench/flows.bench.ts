// Three flows on one thread, each the median of three cold runs, and beside a peer if one is given.
import { FlowEquations } from "../src/solver/equations/equations";
import { FlowModel } from "../src/solver/equations/model";
import { workspaceOf } from "../src/solver/equations/workspace";
import { meshOfProblem } from "../src/solver/problem/meshing";
import { flowProblem } from "../src/solver/problem/problem";
import { flowSchema, type FlowCase } from "../src/solver/studies/flow/schema";
import { cavity, contraction, step } from "../validation/flows";
import { medianOf, medianTiming, summary, timePeer } from "./command";
import type { BenchOptions } from "./index";

const FLOWS = [
  {
    title: "Cavity, Re 1000, 128 × 128",
    input: { ...cavity, mesh: { cells: [128, 128] } },
    peer: "cavity 128",
    shown: "uMin",
  },
  { title: "Step, Re 800", input: step, peer: "step 20", shown: "reattachmentLength" },
  { title: "Contraction, Oldroyd-B, De 1", input: contraction, peer: "contraction 20", shown: "vortexLength" },
];

/** One assembly, factorisation and solve on the finest mesh, with the memory already touched. */
function newtonStep(input: object): string {
  const problem = flowProblem(flowSchema.parse(input) as FlowCase);
  const model = new FlowModel(problem);
  const equations = new FlowEquations(workspaceOf(meshOfProblem(problem), model, { report: () => {} }), model);
  const [state, correction] = [0, 1].map(() => new Float64Array(equations.space.size));
  equations.moveTo(equations.stage, state);
  equations.newtonCorrection(state, correction);
  const timed = (): number => {
    const start = performance.now();
    equations.newtonCorrection(state, correction);
    return (performance.now() - start) / 1000;
  };
  return `  One Newton step on that mesh: ${medianOf(timed, Number).toFixed(2)} s`;
}

export async function bench({ peer }: BenchOptions): Promise<string[]> {
  return FLOWS.flatMap(({ title, input, peer: words, shown }) => {
    const ours = medianTiming(input);
    const { seconds, newtonSteps, [shown]: value } = ours.quantities;
    const lines = [
      `${title}: ${summary(ours)}, ${newtonSteps} Newton steps, ${shown} ${value.toPrecision(6)}`,
      `  ${ours.phases.map(([phase, calls, spent]) => `${phase} ${spent.toFixed(2)} s (${calls})`).join(", ")}`,
      newtonStep(input),
    ];
    if (!peer) return lines;
    const theirs = medianOf(
      () => timePeer(peer, words),
      (run) => run.seconds,
    );
    const perStep = (theirs.seconds / theirs.newtonSteps).toFixed(2);
    const ratio = (theirs.seconds / seconds).toFixed(1);
    return [
      ...lines,
      `  Peer: ${theirs.unknowns} unknowns, ${theirs.seconds.toFixed(2)} s, ${perStep} s a step; Vena is ${ratio} times faster`,
    ];
  });
}
