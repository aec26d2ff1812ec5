import type { RawCase } from "../../files/project/project";
import { inspectWith } from "../../solver/case/parse";
import { TEMPLATES } from "../../solver/geometry/templates";
import { loadStudy } from "../../solver/studies";
import { CASE_FORMAT } from "../../solver/study";

const newFlow = (geometry: object): RawCase => ({
  format: CASE_FORMAT,
  study: "flow",
  geometry,
  fluid: { model: "newtonian", density: 0, viscosity: 1 },
});

export const templateCase = (name: keyof typeof TEMPLATES): RawCase => newFlow(TEMPLATES[name].example);

export const emptyDrawing = (): RawCase => newFlow({ outline: [] });

/** The plainest valid case of a study: one of its examples, without every field that it can do without. */
export async function plainCase(example: RawCase): Promise<RawCase> {
  const study = await loadStudy(String(example.study));
  return Object.keys(example).reduce((kept, name) => {
    const { [name]: _dropped, ...rest } = kept;
    return "faults" in inspectWith(study, rest) ? kept : rest;
  }, example);
}
