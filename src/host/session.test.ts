import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setImmediate as turn } from "node:timers/promises";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { readProject } from "../files/project/read";
import { sampleProject, sampleResult } from "../files/project/sample.test-support";
import { writeProject } from "../files/project/write";
import { temporaryFolder } from "../files/temporary-folder.test-support";
import { joinSweeps, sweepPoint } from "../solver/case/sweep";
import { InputError } from "../solver/errors";
import { connectHost } from "./client";
import { channelPair, fakeSolvers } from "./fakes.test-support";
import { Session } from "./session";
import { describeFile, Settings } from "./settings";
import { diskPlace, diskSource } from "./shell";

const eventually = (check) => vi.waitFor(check, { timeout: 20_000 });

/** The real client and session, with a user who chooses the files queued in `choices`. */
async function openWindow(folder = temporaryFolder()) {
  const [near, far] = channelPair();
  const { launch, runs } = fakeSolvers();
  const choices = [];
  const shell = {
    chooseSource: async () => (choices.length ? diskSource(join(folder, choices.shift())) : undefined),
    chooseTarget: vi.fn(async () => (choices.length ? diskPlace(join(folder, choices.shift())) : undefined)),
    clip: vi.fn(),
  };
  const session = new Session(far, () => shell, { dataFolder: folder, settings: new Settings(folder), launch });
  vi.stubGlobal("window", { venaChannel: near });
  onTestFinished(() => session.dispose());
  return { host: connectHost(), session, shell, runs, choices, folder, near };
}

describe("files", () => {
  test("Save asks once, and then writes in place and lists the file as recent", async () => {
    const { host, shell, choices, folder } = await openWindow();
    const project = sampleProject();
    expect(await host.save(project)).toEqual({ is: "cancelled" });
    expect(shell.chooseTarget.mock.calls[0][0]).toBe("Die.vena");
    choices.push("a.vena");
    await host.save({ ...project, probes: [] });
    expect(await host.save(project)).toEqual({ is: "saved", fileName: "a.vena" });
    const { recent } = await host.session();
    expect(recent).toEqual([describeFile(join(folder, "a.vena"))]);
    expect(await host.openRecent(recent[0].id)).toEqual({ project, fileName: "a.vena", warnings: [], dirty: false });
  });

  test("a file changed by another program is overwritten only when the user says so", async () => {
    const { host, choices, folder } = await openWindow();
    const path = join(folder, "a.vena");
    choices.push("a.vena");
    await host.save(sampleProject());
    writeFileSync(path, "theirs");
    expect(await host.save(sampleProject())).toEqual({ is: "changed-on-disk", fileName: "a.vena" });
    expect(readFileSync(path, "utf8")).toBe("theirs");
    await host.save(sampleProject(), { overwrite: true });
    expect(readProject(readFileSync(path), path).warnings).toEqual([]);
  });

  test.each([
    ["a case", "a.json", JSON.stringify({ format: 1, study: "flow" })],
    ["a damaged project", "a.vena", writeProject(sampleProject()).subarray(0, 900)],
  ])("Save never writes over %s without asking", async (_, name, content) => {
    const { host, choices, folder } = await openWindow();
    writeFileSync(join(folder, name), content);
    choices.push(name);
    const { project } = await host.open();
    expect(await host.save(project)).toEqual({ is: "cancelled" });
  });

  test("the window can open only files that the user has named", async () => {
    const { host, session, folder } = await openWindow();
    const path = join(folder, "a.vena");
    writeFileSync(path, writeProject(sampleProject()));
    await expect(host.openRecent(describeFile(path).id)).rejects.toBeInstanceOf(InputError);
    await expect(host.openRecent(path)).rejects.toBeInstanceOf(InputError);
    session.requestOpen(path);
    const requested = new Promise((resolve) => host.on("openRequested", resolve));
    await host.session();
    expect((await host.openRecent((await requested).id)).fileName).toBe("a.vena");
  });

  test("an export is named after the project, and a name cannot become a path", async () => {
    const { host, shell, choices, folder } = await openWindow();
    const project = { ...sampleProject(), case: { name: "../4:1 die" } };
    choices.push("a.svg");
    expect(await host.exportFile(project, { format: "svg", field: "../u" })).toBe("a.svg");
    expect(shell.chooseTarget.mock.calls[0][0]).toBe("4-1 die-u.svg");
    expect(readFileSync(join(folder, "a.svg"), "utf8")).toBe("a figure as svg");
    await host.copy(project, { format: "csv" });
    expect(shell.clip).toHaveBeenCalledWith({ text: "a figure as csv" });
  });
});

describe("recovery", () => {
  const kept = (folder, id) => existsSync(join(folder, "recovery", id));

  test("unsaved work is offered once its window has gone, and goes back to its file", async () => {
    const first = await openWindow();
    const project = sampleProject();
    first.choices.push("a.vena");
    await first.host.save(project);
    const keep = vi.spyOn(first.session.document, "keep");
    const changed = { ...project, case: { ...project.case, units: "si" } };
    for (const [index, state] of [project, changed].entries()) {
      first.host.edited(state, true);
      await eventually(() => expect(keep).toHaveResolvedTimes(index + 1));
    }

    const { host, folder } = await openWindow(first.folder);
    expect((await host.session()).recoverable).toEqual([]);
    await first.session.dispose();
    const [{ id, name }] = (await host.session()).recoverable;
    expect(name).toBe("a.vena");
    expect(await host.recover(id)).toEqual({ project: changed, fileName: "a.vena", warnings: [], dirty: true });
    host.edited(changed, true);
    expect(kept(folder, id)).toBe(true);
    expect(await host.save(changed)).toEqual({ is: "saved", fileName: "a.vena" });
    host.edited(changed, false);
    await eventually(() => expect(kept(folder, id)).toBe(false));
  });

  test("discarding removes nothing but unsaved work", async () => {
    const { host, folder } = await openWindow();
    await host.setTheme("dark");
    await host.discardRecoverable("..");
    expect(new Settings(folder).read().theme).toBe("dark");
  });
});

describe("runs", () => {
  const problem = { case: { study: "flow", sweep: { parameter: "x", values: [1, 2, 3] } } };

  test("Stop keeps the finished points, and the next solver starts from them", async () => {
    const { host, runs } = await openWindow();
    const seen = [];
    const outcome = host.run(problem, (progress) => seen.push(progress));
    await turn();
    const points = [1, 2].map((x) => sweepPoint({ name: "x", title: "x" }, x, sampleResult(x)));
    for (const count of [1, 2]) runs[0].report({ kind: "partial", result: joinSweeps(points.slice(0, count)) });
    await turn();
    await host.stop();
    const { is, run } = await outcome;
    expect([is, runs[0].killed()]).toEqual(["stopped", true]);
    expect(run.case.sweep.values).toEqual([1, 2]);
    expect(run.result.warnings).toEqual(["The sweep was stopped after 2 of its 3 values."]);
    expect(seen[1].result.series).toEqual(joinSweeps(points).series);

    void host.run(problem);
    await turn();
    expect(runs[1].options.previous.result.quantities.pressureDrop.value).toBe(2);
  });

  test("a result is never sent back to the host that made it", async () => {
    const { host, runs, choices, folder, near } = await openWindow();
    const result = { ...sampleResult(), restart: new Float64Array(10_000) };
    const outcome = host.run(problem);
    await turn();
    runs[0].finish(result);
    const project = { ...sampleProject(), run: (await outcome).run };
    const send = vi.spyOn(near, "send");
    choices.push("a.vena");
    await host.save(project);
    expect(Math.max(...send.mock.calls.map(([message]) => message.length))).toBeLessThan(result.restart.byteLength);
    expect(readProject(readFileSync(join(folder, "a.vena")), "a.vena").project).toEqual(project);
  });

  test("bad input and the solver's death are outcomes, and the next run works", async () => {
    const { host, runs } = await openWindow();
    async function runEndedBy(end) {
      const outcome = host.run(problem);
      await turn();
      end(runs.at(-1));
      return outcome;
    }
    expect(await runEndedBy((run) => run.fail(new InputError("is negative.", "fluid.viscosity")))).toEqual({
      is: "refused",
      message: "fluid.viscosity: is negative.",
      path: "fluid.viscosity",
    });
    expect(await runEndedBy((run) => run.die("Out of memory."))).toEqual({ is: "crashed", message: "Out of memory." });
    expect((await runEndedBy((run) => run.finish(sampleResult()))).run.result).toEqual(sampleResult());
    await runEndedBy((run) => run.finish(sampleResult()));
    expect(runs.at(-1).options.previous).toBeUndefined();
  });

  test("of many previews only the first and the newest are solved, beside the real run", async () => {
    const { host, runs } = await openWindow();
    void host.run(problem);
    const previews = [1, 2, 3, 4].map((step) => host.preview({ case: { step } }));
    for (const index of [1, 2]) {
      await turn();
      runs[index].finish(sampleResult());
    }
    expect((await Promise.all(previews)).map(({ is }) => is)).toEqual(["finished", "stopped", "stopped", "finished"]);
    expect(runs.map((run) => run.problem.case.step)).toEqual([undefined, 1, 4]);
    expect(runs[0].killed()).toBe(false);
  });

  test("a preview that drags on is abandoned for a newer one", async () => {
    const { host, runs } = await openWindow();
    const [slow] = [1, 2].map((step) => host.preview({ case: { step } }));
    expect((await slow).is).toBe("stopped");
    await turn();
    expect(runs.map((run) => run.killed())).toEqual([true, false]);
  });
});
