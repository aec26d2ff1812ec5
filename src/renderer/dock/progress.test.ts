import { expect, test } from "vitest";
import { columnOf, iterationReporter } from "../../solver/reporting";
import { progressTable } from "./progress";

test("an iteration that reports ever more rarely is plotted against its true count", () => {
  const reports = [];
  const report = iterationReporter({ report: (progress) => reports.push(progress) });
  for (let iteration = 1; iteration <= 1000; iteration++) report(iteration, iteration);
  const table = progressTable(reports);
  expect(reports.length).toBeLessThan(200);
  expect(columnOf(table, "step")).toEqual(columnOf(table, "residual"));
});
