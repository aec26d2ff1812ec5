import { setImmediate as turn } from "node:timers/promises";
import { expect, test } from "vitest";
import { readProject } from "./read";
import { sampleProject } from "./sample.test-support";
import { writeProjectAside } from "./write-aside";

test("a large project is zipped while the caller's thread turns, and stays whole in memory", async () => {
  const project = sampleProject();
  const restart = Float64Array.from({ length: 100_000 }, (_, i) => Math.sin(i));
  project.run.result.restart = restart;
  const writing = writeProjectAside(project);
  expect(await Promise.race([writing, turn("turned")])).toBe("turned");
  const { project: read, warnings } = readProject(await writing, "large.vena");
  expect([warnings, read.case, restart.length]).toEqual([[], project.case, 100_000]);
  expect(Buffer.from(read.run.result.restart.buffer).equals(Buffer.from(restart.buffer))).toBe(true);
});
