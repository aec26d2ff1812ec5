import { InputError } from "../../errors";
import { cellCount, type Mesh } from "../../mesh/mesh";
import { meshOfProblem } from "../../problem/meshing";
import type { FlowProblem } from "../../problem/problem";
import type { Result } from "../../result";
import type { RunContext } from "../../study";
import type { Solve } from "../analysis";
import { BaseFlow } from "./base-flow";
import type { MirrorLine } from "./mirrors";
import { byGrowth, magnitude, polish, SETTLED, type Mode } from "./mode";
import { rateOf } from "./search";
import { leastStableModes, MOST_LINES } from "./spectrum";

export interface CheckedMode extends Mode {
  /** What a second mesh made of it. One that is "of the mesh" has the value of the finer mesh. */
  standing?: "confirmed" | "unresolved" | "of the mesh";
  /** Its growth rate on the other mesh. */
  otherGrowth?: number;
}

export interface Finding {
  verdict: "stable" | "unstable" | "not resolved";
  /** By falling growth rate. */
  modes: CheckedMode[];
  lines: readonly MirrorLine[];
  /** Why there is no verdict, as a clause. */
  obstacle?: string;
}

/** A steady flow, and the means to solve it again. */
export interface Subject {
  problem: FlowProblem;
  result: Result;
  context: RunContext;
  solve: Solve;
}

/** The cells of the second meshes, in units of the case's own. A mesh from a file can only be halved. */
const COARSER = 1.5;
const FINER = 0.65;
const FINER_FROM_FILE = 0.5;
/**
 * Two meshes agree on a growth rate within a part of itself, or else a part of the flow's rate or of |z|. That part is
 * smaller if the shapes are unlike: modes of the mesh come in crowds, so another mesh will have one nearby by chance.
 */
const AGREEMENT = { own: 0.1, alike: 0.02, unlike: 0.002, shape: 0.65 };
const MOST_MODES_CHECKED = 6;

/** The flow on other meshes, each solved when it is first needed. */
class OtherMeshes {
  private readonly flows = new Map<number, BaseFlow | undefined>();

  constructor(private readonly subject: Subject) {}

  async onCoarser(mode: Mode): Promise<Mode | undefined> {
    return this.on(COARSER, mode);
  }

  async onFiner(mode: Mode): Promise<Mode | undefined> {
    return this.on(this.subject.problem.importedMesh ? FINER_FROM_FILE : FINER, mode);
  }

  private async on(coarsening: number, mode: Mode): Promise<Mode | undefined> {
    try {
      if (!this.flows.has(coarsening)) this.flows.set(coarsening, await this.solved(coarsening));
      const flow = this.flows.get(coarsening);
      const other = flow && polish(flow, mode);
      return other && other.doubt < Math.max(SETTLED, 0.1 * Math.abs(other.z.re)) ? other : undefined;
    } catch (error) {
      // The mesh is too large for the memory, or too crude for the shape.
      if (!(error instanceof InputError)) throw error;
      this.flows.set(coarsening, undefined);
      return undefined;
    }
  }

  private async solved(coarsening: number): Promise<BaseFlow | undefined> {
    const { problem, result, context, solve } = this.subject;
    const ratio = cellCount(meshOfProblem(problem, coarsening)) / cellCount(meshOfProblem(problem));
    if (Math.abs(ratio - 1) < 0.2) return undefined;
    context.report({ kind: "stage", text: `Looking for the mode on a ${coarsening > 1 ? "coarser" : "finer"} mesh` });
    const other = { ...problem, input: { ...problem.input, measure: {} }, coarsening: coarsening * problem.coarsening };
    return BaseFlow.of(other, await solve(other, { ...quietly(context, result), numbersOnly: true }), context);
  }
}

/** For a solve whose iterations and states are not those of the case itself. */
export const quietly = (context: RunContext, previous?: Result): RunContext => ({
  ...context,
  previous,
  watched: false,
  report: () => {},
});

/** The problem with its own mesh given. The others of its family stay as they are. */
export const onMesh = (problem: FlowProblem, mesh: Mesh): FlowProblem => ({
  ...problem,
  meshes: (coarsening) => (coarsening === problem.coarsening ? mesh : meshOfProblem({ ...problem, coarsening })),
});

/** A coarser mesh is cheap, and mostly settles the matter. If it does not, a finer one decides. */
async function checked(mode: Mode, others: OtherMeshes, rate: number, isNeutral: boolean): Promise<CheckedMode> {
  const growth = mode.z.re;
  const scale = Math.max(rate, magnitude(mode.z));
  function isNear({ z, resemblance = 0 }: Mode): boolean {
    const share = resemblance > AGREEMENT.shape ? AGREEMENT.alike : AGREEMENT.unlike;
    const tolerance = Math.max(share * scale, AGREEMENT.own * Math.abs(growth));
    return Math.abs(z.re - growth) <= tolerance && Math.abs(z.im - mode.z.im) <= 5 * tolerance;
  }
  // A finer mesh would move it by less than the coarser one does, so that must not be enough to change its sign.
  const keepsSign = ({ z }: Mode): boolean => isNeutral || Math.abs(z.re - growth) < Math.abs(growth);
  const found = (standing: CheckedMode["standing"], other?: Mode): CheckedMode => ({
    ...mode,
    standing,
    otherGrowth: other?.z.re,
  });

  const coarser = await others.onCoarser(mode);
  if (coarser && keepsSign(coarser) && isNear(coarser)) return found("confirmed", coarser);
  if (coarser && keepsSign(coarser) && growth < 0 && !isNeutral) return found("unresolved", coarser);
  const finer = await others.onFiner(mode);
  if (!finer) return found("unresolved");
  if (isNear(finer)) return found("confirmed", finer);
  return { ...finer, shape: mode.shape, standing: "of the mesh", otherGrowth: growth };
}

/** Why the least stable mode does not settle the matter, if it does not. */
function obstacleOf({ z, doubt, residual, standing, otherGrowth }: CheckedMode): string | undefined {
  if (!standing) return "too many of its modes change with the mesh";
  if (residual > SETTLED && z.re + doubt > 0) return "its least stable mode could not be found closely";
  if (otherGrowth === undefined) return "its least stable mode could not be found on a second mesh";
  if (standing === "confirmed")
    return z.re * otherGrowth > 0 ? undefined : "it is so near the onset that two meshes disagree";
  const isSafe = z.re < 0 && otherGrowth < 0 && z.re - otherGrowth < -z.re;
  return isSafe ? undefined : "its least stable mode changes with the mesh";
}

interface Options {
  /** At an onset, the growth rate that counts as zero. Meshes need not agree on the sign of that. */
  neutral?: number;
  /** A polished mode of this flow. */
  known?: Mode;
  /** Its least stable modes, if they have been found already. */
  modes?: Mode[];
}

/** Whether a steady flow is stable. Its modes are tried on a second mesh, from the least stable on, until one holds. */
export async function examine(subject: Subject, { neutral = 0, known, modes: given }: Options = {}): Promise<Finding> {
  const { problem, result, context } = subject;
  context.report({ kind: "stage", text: "Looking for the least stable modes" });
  const flow = BaseFlow.of(problem, result, context);
  const lines = flow?.lines ?? [];
  const without = (obstacle: string): Finding => ({ verdict: "not resolved", modes: [], lines, obstacle });
  if (!flow) return without("the equations in time have no steady state near it on this mesh");
  if (lines.length > MOST_LINES) return without(`it has more than ${MOST_LINES} mirror lines`);
  const found = given ?? leastStableModes(flow, { known });
  if (!found) return without("none of its modes could be found");
  if (found.length === 0) return { verdict: "stable", modes: [], lines };

  const others = new OtherMeshes(subject);
  const tried = async (modes: CheckedMode[], most: number): Promise<CheckedMode[]> => {
    for (let count = 0; !modes[0].standing && count < most; count++) {
      const mode = (!modes[0].isPolished && polish(flow, modes[0])) || modes[0];
      modes[0] = await checked(mode, others, rateOf(problem), Math.abs(mode.z.re) < neutral);
      modes.sort(byGrowth);
    }
    return modes;
  };
  let modes = await tried(found, 1);
  // The surveys ended once they were sure of the leader, so what lies behind a false one is still to be sought.
  if (modes.some(({ standing }) => standing === "of the mesh"))
    modes = leastStableModes(flow, { known, aim: "all" }) ?? modes;
  modes = await tried(modes, MOST_MODES_CHECKED);
  const [leader] = modes;
  const isNeutral = leader.standing === "confirmed" && Math.abs(leader.z.re) < neutral;
  const obstacle = isNeutral ? undefined : obstacleOf(leader);
  return { verdict: obstacle ? "not resolved" : leader.z.re > 0 ? "unstable" : "stable", modes, lines, obstacle };
}
