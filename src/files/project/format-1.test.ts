// format-1.vena was saved by the first release. Every later one must open it: never write it anew.
import { expect, test } from "vitest";
import { runCase } from "../../solver/case/run";
import { exportProject } from "../export";
import { loadFile } from "../load";
import { isStale } from "./project";

const { project, warnings } = await loadFile("src/files/project/format-1.vena");

/** Plane Poiseuille flow, 3 η U L / h², at a viscosity of 1 Pa·s. */
const PRESSURE_DROP = 120;
const relativeDrop = ({ quantities }) => quantities.pressureDrop.value / PRESSURE_DROP;

test("it opens whole", () => {
  expect(warnings).toEqual([]);
  expect(isStale(project)).toBe(false);
  expect(project.run.result.quantities.pressureDrop.value).toBe(240.11338779745148);
  expect(project.run.result.series.frames.map(({ value }) => value)).toEqual([0.001, 0.002]);
  expect(project.namedRuns.map(({ name, result }) => [name, relativeDrop(result)])).toEqual([
    ["Newtonian", expect.closeTo(1, 6)],
  ]);
  expect(project.probes).toEqual([{ name: "Middle", at: [0.002, 0.0005] }]);
});

test("its figures are drawn", async () => {
  const svg = async (figure) => Buffer.from(await exportProject(project, { format: "svg", figure })).toString();
  expect(await svg("pressure")).toContain('width="90mm"');
  expect(await svg("profile")).toContain("Newtonian");
});

test("its case solves again on its mesh, from its result", async () => {
  const result = await runCase(project.case, { importedMesh: project.importedMesh, previous: project.run.result });
  // Six cells do not hold the polymer's stress exactly.
  expect(relativeDrop(result)).toBeCloseTo(2, 2);
});
