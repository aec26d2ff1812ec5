import { defineStore } from "pinia";
import { computed, shallowRef, watch } from "vue";
import type { Project, RawCase } from "../../files/project/project";
import { inspectWith } from "../../solver/case/parse";
import { InputError } from "../../solver/errors";
import type { Figure } from "../../solver/figures";
import type { Point } from "../../solver/geometry/vector";
import { flowProblem } from "../../solver/problem/problem";
import type { Fluid } from "../../solver/rheology/schema";
import type { FlowCase } from "../../solver/studies/flow/schema";
import { displayUnit } from "../../solver/units";
import { KINDS, offeredUnits } from "../../solver/units/kinds";
import { useDocument } from "../state/document";
import { orMistake } from "../state/mistake";
import { realCase, type RealSize } from "./real-flow";
import { suggestedUnits } from "./suggest";

/** Fields of a case that are SI as they come. */
type Material = RawCase & { fluid?: Fluid };

/** Probes and the lines of profiles move with the shape. The ranges of axes no longer fit, and are let go. */
function marksAtScale({ probes, figures }: Project, unit: number): Partial<Project> {
  const moved = ([x, y]: Point): Point => [x * unit, y * unit];
  const refit = (key: string, value: { from?: Point; to: Point }): unknown =>
    key === "range"
      ? undefined
      : key === "along" && value.from
        ? { from: moved(value.from), to: moved(value.to) }
        : value;
  return {
    probes: probes.map((probe) => ({ ...probe, at: moved(probe.at) })),
    figures: JSON.parse(JSON.stringify(figures, refit)) as Figure[],
  };
}

/** Gives a case units. A flow with a shape is first asked for its size and its speed. */
export const useGoingToSI = defineStore("going to SI", () => {
  const document = useDocument();
  /** Present while the question is open, with the real material that raised it, if one did. */
  const asking = shallowRef<Material>();

  watch(
    () => document.case,
    () => (asking.value = undefined),
    { flush: "sync" },
  );

  const subject = computed(() => {
    const parsed = document.studyName === "flow" ? inspectWith(document.study!, document.case) : undefined;
    if (!parsed || "faults" in parsed) return undefined;
    const problem = orMistake(() => flowProblem(parsed.input as FlowCase, document.importedMesh));
    return problem instanceof InputError ? undefined : { parsed, problem };
  });

  function adopt(raw: RawCase, others: Partial<Project> = {}, length?: string): void {
    const displayUnits = {
      ...suggestedUnits({ ...document.project, case: raw }, document.study!),
      ...(length && { length }),
    };
    document.update({ ...others, case: { ...raw, displayUnits } });
  }

  const keepNumbers = (material = asking.value): void => adopt({ ...document.case, units: "si", ...material });

  function scale(size: RealSize): void {
    const { parsed, problem } = subject.value!;
    const length = offeredUnits(KINDS.length).find((name) => displayUnit("m", { length: name }).factor === size.unit);
    const real = { ...realCase(parsed, problem, size, asking.value?.fluid), ...asking.value };
    adopt(real, marksAtScale(document.project, size.unit), length);
  }

  function begin(material: Material = {}): void {
    if (subject.value) asking.value = material;
    else keepNumbers(material);
  }

  return { asking, subject, begin, scale, keepNumbers };
});
