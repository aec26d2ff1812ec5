import { _electron, expect, test } from "@playwright/test";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Workbench } from "./support/workbench";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const PACKAGE = join(ROOT, "node_modules", "electron");
const RECORD = join(PACKAGE, "path.txt");

// Importing the package would start a download, so the binary is looked for as the package itself does.
const executablePath = existsSync(RECORD) ? join(PACKAGE, "dist", readFileSync(RECORD, "utf8")) : undefined;
const hasDisplay = process.platform !== "linux" || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

test("Electron opens a case, solves it in a utility process and saves it", async () => {
  test.skip(!executablePath, "The Electron binary is not installed: npx install-electron fetches it.");
  test.skip(!hasDisplay, "There is no display.");
  const [casePath, projectPath] = ["channel.json", "channel.vena"].map((name) => test.info().outputPath(name));
  const geometry = { template: "channel", length: 10, height: 1 };
  const fluid = { model: "newtonian", density: 0, viscosity: 1 };
  writeFileSync(casePath, JSON.stringify({ format: 1, study: "flow", name: "Channel", geometry, fluid }));

  const env = { ...process.env, VENA_DATA_DIR: test.info().outputPath("data") };
  const application = await _electron.launch({ executablePath, args: [ROOT, casePath], env });
  try {
    const page = await application.firstWindow();
    const workbench = new Workbench(page);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Channel");
    expect(await page.evaluate(() => [location.origin, typeof require, typeof process])).toEqual([
      "vena://app",
      "undefined",
      "undefined",
    ]);

    await workbench.run();
    expect(await workbench.keyNumber("Pressure drop")).toBeCloseTo(30, 2);
    const processes = await application.evaluate(({ app }) => app.getAppMetrics().map(({ name }) => name));
    expect(processes).toContain("Vena Solver");

    await application.evaluate(({ dialog }, filePath) => {
      dialog.showSaveDialog = async () => ({ canceled: false, filePath });
    }, projectPath);
    await page.keyboard.press("ControlOrMeta+s");
    await expect.poll(() => existsSync(projectPath)).toBe(true);
  } finally {
    await application.evaluate(({ app }) => app.exit()).catch(() => undefined);
  }
});
