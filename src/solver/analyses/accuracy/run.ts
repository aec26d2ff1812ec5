import { FlowModel } from "../../equations/model";
import { warmStart } from "../../equations/restart";
import { solvedOf } from "../../equations/solved";
import { InputError } from "../../errors";
import { shapeOf } from "../../geometry/shape";
import type { Point } from "../../geometry/vector";
import type { MeasuredQuantity } from "../../measures";
import { cellCount, type Mesh } from "../../mesh/mesh";
import { splitCells } from "../../mesh/refine";
import { conditionsIn, type FlowProblem } from "../../problem/problem";
import { isAnswer, type Diagnosis, type Result } from "../../result";
import type { RunContext } from "../../study";
import { suggest } from "../../suggest";
import type { AccuracySettings } from ".";
import type { Solve } from "../analysis";
import { convergenceOf, noiseOf } from "../error-estimate/estimate";
import { onMesh } from "../neighbours";
import { barOf, isFalling, standstillOf, type Round } from "./bar";
import { cutShort, nearZero, percentOf, stalled, unbounded, withRounds } from "./describe";
import { indicatorsOf } from "./indicators";
import { adaptedMesh, firstMesh, ontoArcs } from "./meshes";

const MOST_ROUNDS = 12;
/** A place that still lies in the cells of a corner after so many rounds is at that corner. */
const ROUNDS_AT_CORNER = 3;
/** Of the first mesh. The next is tried if the flow cannot be solved on one so coarse. */
const COARSENINGS = [2.5, 1.5, 1];

/** A flow on one mesh and on the same mesh split. */
interface Pair {
  mesh: Mesh;
  split: Mesh;
  coarse: Result;
  fine: Result;
}

/** A length in a flow is read where the shear on a wall changes sign, and the flow is too weak there to draw cells. */
const fociOf = ({ unit }: MeasuredQuantity, { tables }: Result): Point[] =>
  unit === "m" ? (tables.separations?.rows ?? []).map(([, x, y]) => [Number(x), Number(y)]) : [];

function requireQuantity(name: string, { quantities }: Result, { input }: FlowProblem): void {
  const known = [...Object.keys(quantities).filter((key) => !quantities[key].numerical), ...Object.keys(input.measure)];
  if (!known.includes(name))
    throw new InputError(`this flow has no quantity "${name}". ${suggest(name, [...new Set(known)])}`, "accuracy.of");
}

/** Solves on meshes that are adapted to one quantity, until its error bar is small enough. */
export async function runAccuracy(
  problem: FlowProblem,
  { of: name, relative, absolute = 0 }: AccuracySettings,
  context: RunContext,
  solve: Solve,
): Promise<Result> {
  const { geometry } = problem.input;
  const isSmooth = convergenceOf(problem) === "smooth" && !conditionsIn(problem).some(({ isFree }) => isFree);
  const rounds: Round[] = [];
  const hasValue = ({ status, quantities }: Result): boolean => isAnswer(status) && Object.hasOwn(quantities, name);

  /** Or else the result that has no value. */
  async function pairOn(mesh: Mesh, previous?: Result): Promise<Pair | Result> {
    context.report({ kind: "stage", text: `Round ${rounds.length + 1}: ${cellCount(mesh)} cells, then each split` });
    const report: RunContext["report"] = (progress) => progress.kind === "iteration" && context.report(progress);
    const quiet = { ...context, watched: false, report };
    const coarse = await solve(onMesh(problem, mesh), { ...quiet, previous });
    if (isAnswer(coarse.status)) requireQuantity(name, coarse, problem);
    if (!hasValue(coarse)) return coarse;
    const split = splitCells(mesh);
    const fine = await solve(onMesh(problem, ontoArcs(split, problem)), { ...quiet, previous: coarse });
    return hasValue(fine) ? { mesh, split, coarse, fine } : fine;
  }

  /** Adds the round. */
  function weigh({ mesh, split, coarse, fine }: Pair): { isUnbounded: boolean; nextMesh: () => Mesh } {
    const snapshot = warmStart(coarse, new FlowModel(problem), mesh)?.snapshot;
    const solved = solvedOf(problem, fine, context);
    const indicators = snapshot && solved && indicatorsOf(name, snapshot, split, solved);
    const quantity: MeasuredQuantity = fine.quantities[name];
    const evidence = {
      coarse: coarse.quantities[name].value,
      fine: quantity.value,
      indicated: indicators?.isOfQuantity ? indicators.atVertices.reduce((sum, part) => sum + part, 0) : undefined,
      isSmooth,
      noise: noiseOf(quantity, problem.scales),
    };
    rounds.push({
      value: quantity.value,
      unknowns: fine.quantities.unknowns.value,
      ...barOf(evidence, rounds.at(-1)),
    });
    return {
      isUnbounded: quantity.caveat !== undefined,
      nextMesh: () =>
        !indicators || "meshFile" in geometry
          ? split
          : adaptedMesh(shapeOf(geometry), mesh, indicators, isSmooth ? 4 : 2, fociOf(quantity, fine)),
    };
  }

  let pair = await pairOn(firstMesh(problem, COARSENINGS[0]), context.previous);
  for (const coarsening of "meshFile" in geometry ? [] : COARSENINGS.slice(1))
    if ("status" in pair) pair = await pairOn(firstMesh(problem, coarsening));
  if ("status" in pair) {
    const diagnosis = pair.diagnosis ?? cutShort(name, rounds, "It has no value in this flow.");
    return { ...pair, status: isAnswer(pair.status) ? "not-converged" : pair.status, diagnosis };
  }

  for (;;) {
    const { fine } = pair;
    const { isUnbounded, nextMesh } = weigh(pair);
    const round = rounds[rounds.length - 1];
    const isChecked = isFalling(rounds) && !isUnbounded;
    const fallShort = (diagnosis: Diagnosis, hasBar: boolean): Result => ({
      ...withRounds(fine, name, rounds, hasBar),
      status: "not-converged",
      diagnosis,
    });

    if (isUnbounded && rounds.length >= ROUNDS_AT_CORNER) return fallShort(unbounded(name), false);
    if (isChecked && round.bar <= Math.max(relative * Math.abs(round.value), absolute))
      return withRounds(fine, name, rounds, true);
    const standstill = standstillOf(rounds);
    if (standstill === "zero" && !absolute) return fallShort(nearZero(name), true);
    if (standstill === "stalled") return fallShort(stalled(name, rounds), false);
    if (rounds.length === MOST_ROUNDS) return fallShort(cutShort(name, rounds, "That is the last round."), isChecked);

    if (context.watched) {
      const reached = `round ${rounds.length}${isChecked && round.value ? `, with a bar of ${percentOf(round)}` : ""}`;
      const result = { ...withRounds(fine, name, rounds, isChecked), status: "not-converged", reached };
      context.report({ kind: "partial", result: { ...result, restart: undefined } });
    }
    try {
      const next: Pair | Result = await pairOn(nextMesh(), fine);
      if ("status" in next) return fallShort(cutShort(name, rounds, "The next mesh gave no value."), isChecked);
      pair = next;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return fallShort(cutShort(name, rounds, `The next ${error.message}`), isChecked);
    }
  }
}
