// Figures of 100,000 cells, in the built workbench and as files. Run `npm run build` first.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium, type Browser, type Page } from "@playwright/test";
import { findChromium } from "../e2e/support/chromium";
import { exportProject, figuresOf } from "../src/files/export";
import { newProject, type Project } from "../src/files/project/project";
import { writeProject } from "../src/files/project/write";
import { runCase } from "../src/solver/case/run";
import { transfer } from "../src/solver/fem/transfer";
import type { FieldFigure } from "../src/solver/figures";
import { geometrySchema } from "../src/solver/geometry/schema";
import { generateMesh } from "../src/solver/mesh/generate";
import { cellCount, type Mesh } from "../src/solver/mesh/mesh";
import { meshSchema } from "../src/solver/mesh/schema";

const geometry = {
  template: "contraction",
  upstreamHeight: 4,
  downstreamHeight: 1,
  upstreamLength: 6,
  downstreamLength: 4,
};
const CONTRACTION = { format: 1, study: "flow", geometry, fluid: { model: "newtonian", density: 0, viscosity: 1 } };
const MESHES = {
  quadrilaterals: { kind: "blocks", size: 0.017 },
  triangles: { kind: "triangles", size: 0.0262 },
};
const FRAMES = 60;

/** A real flow, carried over to a fine mesh that lies wholly in view. */
async function projectOn(settings: object): Promise<Project> {
  const solved = await runCase(CONTRACTION);
  const coarse = solved.mesh as Mesh;
  const mesh = generateMesh({ geometry: geometrySchema.parse(geometry), settings: meshSchema.parse(settings) });
  const fields = Object.entries(solved.fields ?? {}).map(([name, field]) => [
    name,
    { ...field, values: transfer(coarse, [field.values], mesh)[0] },
  ]);
  const result = { ...solved, mesh, fields: Object.fromEntries(fields), restart: undefined };
  return { ...newProject(CONTRACTION), run: { id: "bench", case: CONTRACTION, result } };
}

async function svgSizes(project: Project): Promise<string> {
  const [figure] = (await figuresOf(project)) as FieldFigure[];
  const size = async (mesh: boolean): Promise<string> =>
    `${((await exportProject(project, { format: "svg", figure: { ...figure, mesh } })).length / 1e3).toFixed(0)} kB`;
  return `SVG ${await size(false)}, or ${await size(true)} with the mesh`;
}

/** Milliseconds of the clock, and of all the browser's processes. */
interface Timing {
  wall: number;
  cpu: number;
}

async function timed(browser: Browser, work: () => Promise<unknown>): Promise<Timing> {
  const session = await browser.newBrowserCDPSession();
  const used = async (): Promise<number> =>
    (await session.send("SystemInfo.getProcessInfo")).processInfo.reduce((sum, { cpuTime }) => sum + 1000 * cpuTime, 0);
  const [cpu, start] = [await used(), performance.now()];
  await work();
  return { wall: performance.now() - start, cpu: (await used()) - cpu };
}

const painted = (page: Page): Promise<unknown> =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

/** One key press for each frame of the screen, going one way and then back. */
const navigate = (page: Page, keys: string[]): Promise<void> =>
  page
    .getByRole("main")
    .getByRole("figure")
    .first()
    .evaluate(
      async (view, { keys, frames }) => {
        for (let frame = 0; frame < frames; frame++) {
          view.dispatchEvent(new KeyboardEvent("keydown", { key: keys[Math.floor(frame / 6) % 2] }));
          await new Promise(requestAnimationFrame);
        }
      },
      { keys, frames: FRAMES },
    );

async function inWorkbench(browser: Browser, address: string, file: string): Promise<string[]> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(address);
  await page.getByRole("button", { name: "Menu" }).waitFor();
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.keyboard.press("ControlOrMeta+o")]);
  await chooser.setFiles(file);
  const field = page.getByRole("combobox", { name: "Field" });
  await field.waitFor({ timeout: 120_000 });
  await painted(page);

  const lines: string[] = [];
  const gestures = async (state: string): Promise<void> => {
    for (const [name, keys] of Object.entries({ pan: ["ArrowLeft", "ArrowRight"], zoom: ["+", "-"] })) {
      const { wall, cpu } = await timed(browser, () => navigate(page, keys));
      lines.push(
        `${name}${state}: ${((1000 * FRAMES) / wall).toFixed(0)} frames a second (CPU ${(cpu / FRAMES).toFixed(0)} ms a frame)`,
      );
    }
  };
  await gestures("");
  const changes: Timing[] = [];
  for (const name of ["p", "v", "vorticity", "shearRate"])
    changes.push(await timed(browser, () => field.selectOption(name).then(() => painted(page))));
  const slowest = (of: "wall" | "cpu"): string => Math.max(...changes.map((change) => change[of])).toFixed(0);
  lines.push(`slowest of ${changes.length} changes of field: ${slowest("wall")} ms (CPU ${slowest("cpu")} ms)`);
  await page.getByRole("switch", { name: "Mesh" }).check();
  await painted(page);
  await gestures(" with the mesh");
  await page.close();
  return lines;
}

async function measure(browser: Browser, folder: string, kind: keyof typeof MESHES): Promise<string[]> {
  const project = await projectOn(MESHES[kind]);
  const file = join(folder, `${kind}.vena`);
  writeFileSync(file, writeProject(project));
  const env = { ...process.env, VENA_DATA_DIR: join(folder, kind) };
  const server = spawn(process.execPath, ["out/cli/index.js", "serve", "--port", "0"], { env });
  try {
    const address = /http:\S+/.exec(String(await once(server.stdout, "data")))?.[0] as string;
    const lines = [...(await inWorkbench(browser, address, file)), await svgSizes(project)];
    return [`${cellCount(project.run?.result.mesh as Mesh)} ${kind}`, ...lines.map((line) => `  ${line}`)];
  } finally {
    server.kill();
    await once(server, "exit");
  }
}

export async function bench(): Promise<string[]> {
  const folder = mkdtempSync(join(tmpdir(), "vena-bench-"));
  const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking"];
  const browser = await chromium.launch({ executablePath: findChromium(), args });
  try {
    return [...(await measure(browser, folder, "quadrilaterals")), ...(await measure(browser, folder, "triangles"))];
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}
