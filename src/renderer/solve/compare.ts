import { computed, type ComputedRef } from "vue";
import { sameProblem, type NamedRun, type Run } from "../../files/project/project";
import { inputOf } from "../../files/export/sources";
import { splitPath } from "../../solver/case/paths";
import type { Figure } from "../../solver/figures";
import { regionOfInterest } from "../../solver/geometry/shape";
import { boundingBox } from "../../solver/geometry/box";
import { isAnswer } from "../../solver/result";
import { METHODS } from "../../solver/studies/flow/methods";
import type { FlowCase } from "../../solver/studies/flow/schema";
import { toast } from "../controls/toasts";
import { useDocument } from "../state/document";
import { edited } from "../state/edit";
import { useRun } from "../state/run";
import { useWorkbench } from "../state/workbench";
import { engineCase, type EngineCase } from "./engine-case";

/** The engine's version of what a run shows, which for a sweep is its last point. */
function counterpartOf({ case: raw, result: { series } }: Run): EngineCase | undefined {
  const { study, studyName } = useDocument();
  const whole = study && studyName === "flow" ? (inputOf(study, raw) as FlowCase | undefined) : undefined;
  if (!study || !whole) return undefined;
  const last = series?.frames.at(-1);
  const single = whole.sweep && last ? edited(raw, splitPath(whole.sweep.parameter), last.value, whole) : raw;
  return engineCase(single, (inputOf(study, single) as FlowCase | undefined) ?? whole);
}

function overlays({ geometry, boundaries }: FlowCase, { name, result: { mesh } }: NamedRun): Figure[] {
  const { left, right, bottom, top } =
    "meshFile" in geometry ? boundingBox(mesh?.points ?? []) : regionOfInterest(geometry);
  const isHalf = boundaries.centre?.type === "symmetry";
  const middle = (left + right) / 2;
  const along = isHalf
    ? { boundary: "centre" }
    : { from: [middle, bottom] as [number, number], to: [middle, top] as [number, number] };
  return [
    {
      kind: "field",
      id: "comparison",
      title: "Beside the engine",
      field: "speed",
      streamlines: true,
      below: name,
      x: { range: [left, right] },
    },
    {
      kind: "plot",
      id: "comparison-profile",
      title: "Profiles compared",
      curves: [],
      profiles: [{ field: "u", along }],
      runs: [name],
      ...(isHalf && { x: { range: [left, right] } }),
    },
  ];
}

/** Solves the open case if need be, then the same with the steady engine, and lays one over the other. */
export async function compareWithEngine(): Promise<void> {
  const [document, run, workbench] = [useDocument(), useRun(), useWorkbench()];
  if ((!document.run || document.stale) && (await run.start())?.is !== "finished") return;
  const own = document.run;
  const counterpart = own && counterpartOf(own);
  if (!own || !counterpart) return;
  const outcome = await run.solve({ case: counterpart.case });
  if (outcome?.is !== "finished") return;
  const { status, diagnosis } = outcome.run.result;
  if (!isAnswer(status)) return toast(`The engine reached no answer to compare with. ${diagnosis?.cause}`, "error");

  const named = { ...outcome.run, name: counterpart.name };
  const input = document.input as FlowCase;
  const pair = [{ ...own, name: METHODS[input.method.name].options.meta()?.title ?? input.method.name }, named];
  const figures = overlays(input, named);
  document.update({
    namedRuns: [...document.namedRuns.filter(({ name }) => !pair.some((kept) => kept.name === name)), ...pair],
    figures: [...document.figures.filter(({ id }) => !figures.some((figure) => figure.id === id)), ...figures],
  });
  workbench.liveFigure = figures[0].id;
  workbench.showDock("comparison");
}

/** The engine's run of the same problem as the latest run, if there is one. */
export function useComparison(): ComputedRef<NamedRun | undefined> {
  const document = useDocument();
  return computed(() => {
    const counterpart = document.run && document.namedRuns.length > 0 ? counterpartOf(document.run) : undefined;
    return counterpart && document.namedRuns.find((named) => sameProblem(named.case, counterpart.case));
  });
}
