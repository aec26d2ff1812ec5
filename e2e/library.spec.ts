// The built library, by the name under which a script imports it.
import { expect, test } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { CHANNEL, LONG_SWEEP } from "./support/cases";

const require = createRequire(import.meta.url);
const { exportFile, fit, InputError, readProject, run, writeProject } = require("vena");
const channel = () => structuredClone({ format: 1, ...CHANNEL });
const file = (name: string) => test.info().outputPath(name);
const command = (...words: string[]) =>
  String(execFileSync(process.execPath, [require.resolve("vena/out/cli/index.js"), ...words], { stdio: "pipe" }));

test("a result has what --json prints and the fields, and is saved, read, changed and exported", async () => {
  const input = channel();
  const solving = run(input);
  input.fluid.viscosity = 100;
  const result = await solving;
  expect(result.quantities.pressureDrop).toBeCloseTo(12, 6);
  const { mesh, fields, frames, ...summary } = result;
  expect(
    Math.max(...fields.speed.map((u, node) => Math.abs(u - 1.5 * (1 - mesh.points[2 * node + 1] ** 2)))),
  ).toBeLessThan(1e-8);
  expect(frames).toEqual([]);

  await writeProject(result, file("a.vena"));
  expect(JSON.parse(JSON.stringify(summary))).toEqual(JSON.parse(command("show", file("a.vena"), "--json")));
  const project = await readProject(file("a.vena"));
  expect([project.case, project.warnings, project.result.fields]).toEqual([channel(), [], fields]);

  project.case.sweep = { parameter: "fluid.viscosity", values: [2, 3] };
  expect(await exportFile(project, file("old.csv"))).toEqual([expect.stringContaining("stale")]);
  const swept = await run({ ...project });
  expect(swept.frames.map(({ quantities }) => Math.round(quantities.pressureDrop))).toEqual([24, 36]);
  expect(swept.frames[0].mesh.points).toEqual(mesh.points);
  expect(await exportFile(swept, file("sweep.csv"))).toEqual([]);
  expect(readFileSync(file("sweep.csv"), "utf8").trim().split("\n")).toHaveLength(3);
});

test("a signal or a throwing listener ends a run", async () => {
  const sweep = { format: 1, ...LONG_SWEEP };
  const controller = new AbortController();
  const { signal } = controller;
  const onProgress = ({ kind, result }) => kind === "partial" && controller.abort(result.tables.sweep.rows.length);
  await expect(run(sweep, { signal, onProgress })).rejects.toBe(1);
  await expect(run(sweep, { signal })).rejects.toBe(1);
  await expect(run(sweep, { onProgress: () => JSON.parse("{") })).rejects.toThrow(SyntaxError);
});

test("bad input names its field, and a failure to converge is a result", async () => {
  const error = await run({ ...channel(), fluid: { ...CHANNEL.fluid, viscosity: -1 } }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect([error.path, error.message.split("fluid.viscosity").length]).toEqual(["fluid.viscosity", 2]);
  await expect(run(channel(), { thread: 1 })).rejects.toThrow(/^thread: is not an option.*threads/);
  await expect(run(Promise.resolve(channel()))).rejects.toThrow("await");
  await expect(run(null)).rejects.toThrow(InputError);
  await expect(writeProject(channel(), file("a.json"))).rejects.toThrow("must end in .vena");

  const method = { name: "stream-vorticity", maxIterations: 3 };
  const failed = await run({ format: 1, ...LONG_SWEEP, sweep: undefined, method });
  expect(failed).toMatchObject({ status: "not-converged", diagnosis: { cause: expect.any(String) } });
  await expect(writeProject(structuredClone(failed), file("a.vena"))).rejects.toThrow("copy of a result");
});

test("a fit is that of the command line", async () => {
  const rows = [0.1, 1, 10, 100, 1000].map((rate) => `${rate},${5 / Math.sqrt(rate)}`);
  writeFileSync(file("curve.csv"), ["Shear rate (1/s),Viscosity (Pa s)", ...rows].join("\n"));
  const fitted = await fit(file("curve.csv"), { model: "power-law", step: [1] });
  expect(fitted.fluid.consistency).toBeCloseTo(5, 6);
  expect(fitted).toEqual(
    JSON.parse(command("fit", file("curve.csv"), "--model", "power-law", "--step", "1", "--json")),
  );
  await expect(fit(file("curve.csv"))).rejects.toThrow("model: is required");
});
