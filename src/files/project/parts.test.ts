import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runCase } from "../../solver/case/run";
import { caseOfPart, mergeParts } from "./parts";
import { newProject, newRun } from "./project";

const SINGLE = JSON.parse(readFileSync("resources/examples/heat-crank-nicolson.json", "utf8"));
const SWEEP = { ...SINGLE, sweep: { parameter: "theta", values: [0.5, 0.6, 0.7, 0.8, 1] } };

async function partFile(number, count, whole = SWEEP) {
  const part = { number, count };
  const input = await caseOfPart(whole, part);
  const run = input && newRun(input, await runCase(input));
  return { name: `${number}.vena`, project: { ...newProject(whole), run, part } };
}

const allParts = (count) => Promise.all(Array.from({ length: count }, (_, index) => partFile(index + 1, count)));

function untimed({ tables: { sweep }, series }) {
  const seconds = sweep.columns.findIndex(({ name }) => name === "seconds");
  return {
    rows: sweep.rows.map((row) => row.toSpliced(seconds, 1)),
    frames: series.frames.map(({ tables }) => tables),
  };
}

test.each([1, 3, 8])("a sweep merged from %i parts, in any order, equals the sweep run whole", async (count) => {
  const { run, part } = mergeParts((await allParts(count)).reverse());
  expect(untimed(run.result)).toEqual(untimed(await runCase(SWEEP)));
  expect(run.case).toEqual(SWEEP);
  expect(part).toBeUndefined();
});

test("merging names what is missing, repeated, foreign or unfinished", async () => {
  const [first, second, third] = await allParts(3);
  const foreign = await partFile(2, 3, { ...SWEEP, units: "si" });
  const stopped = { ...second, project: { ...second.project, run: third.project.run } };
  expect(() => mergeParts([second])).toThrow("Parts 1, 3 of 3 are missing.");
  expect(() => mergeParts([first, second, third, second])).toThrow("2.vena: is part 2, and so is 2.vena.");
  expect(() => mergeParts([first, foreign, third])).toThrow("2.vena: is a part of a different case than 1.vena.");
  expect(() => mergeParts([first, stopped, third])).toThrow(/2.vena: .*--part 2\/3 again/);
  expect(() => mergeParts([{ name: "a.vena", project: newProject(SWEEP) }])).toThrow("a.vena: is not a part");
  const ofTwo = await partFile(2, 2);
  expect(() => mergeParts([first, ofTwo])).toThrow("is one of 2 parts, but 1.vena is one of 3");
});

test("every part refuses a sweep with a bad value anywhere, or no sweep", async () => {
  const bad = { ...SWEEP, sweep: { parameter: "theta", values: [0.5, -9] } };
  await expect(caseOfPart(bad, { number: 1, count: 2 })).rejects.toThrow(/sweep.values/);
  await expect(caseOfPart(SINGLE, { number: 1, count: 2 })).rejects.toThrow(/no sweep/);
});
