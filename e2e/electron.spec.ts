// The real application, with its sandbox on: that of the checkout, or the installed one that VENA_APPLICATION names.
import { _electron, test as base, expect, type ElectronApplication } from "@playwright/test";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { CHANNEL, LONG_SWEEP } from "./support/cases";
import { Workbench } from "./support/workbench";

// Without a final backslash, which on Windows would escape the quote that Playwright puts after it.
const ROOT = resolve(fileURLToPath(new URL("..", import.meta.url)));
const PACKAGE = join(ROOT, "node_modules", "electron");
const RECORD = join(PACKAGE, "path.txt");
const { VENA_APPLICATION, VENA_REQUIRE_ELECTRON, DISPLAY, WAYLAND_DISPLAY } = process.env;

// Importing the package would start a download, so the binary is looked for as the package itself does.
const executablePath =
  VENA_APPLICATION ?? (existsSync(RECORD) ? join(PACKAGE, "dist", readFileSync(RECORD, "utf8")) : undefined);
const hasDisplay = process.platform !== "linux" || Boolean(DISPLAY || WAYLAND_DISPLAY);

/** Large enough for the solver to share its work among threads. */
const FINE_CHANNEL = { ...CHANNEL, mesh: { cells: [160, 60] } };

interface Desktop {
  application: ElectronApplication;
  workbench: Workbench;
}

const file = (name: string): string => base.info().outputPath(name);

/** Each test names a case at launch, and fails on an error in the page or in a thread of the solver. */
const test = base.extend<{ launch: (input: object) => Promise<Desktop> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async launch({}, use) {
    expect(executablePath, "the Electron binary").toBeTruthy();
    let application: ElectronApplication | undefined;
    const faults: string[] = [];
    await use(async (input) => {
      writeFileSync(file("case.json"), JSON.stringify({ format: 1, ...input, name: "Launched" }));
      application = await _electron.launch({
        executablePath,
        args: [...(VENA_APPLICATION ? [] : [ROOT]), file("case.json")],
        env: { ...process.env, VENA_DATA_DIR: file("data") },
        chromiumSandbox: true,
      });
      application.process().stderr?.on("data", (text) => /thread stopped/.test(text) && faults.push(String(text)));
      const page = await application.firstWindow();
      page.on("pageerror", (error) => faults.push(error.message));
      await expect(page.getByRole("heading", { level: 1 })).toHaveText("Launched");
      return { application, workbench: new Workbench(page) };
    });
    await application?.evaluate(({ app }) => app.exit()).catch(() => undefined);
    expect(faults).toEqual([]);
  },
});

const answerSaveDialog = (application: ElectronApplication, path: string) =>
  application.evaluate(({ dialog }, filePath) => {
    dialog.showSaveDialog = async () => ({ canceled: false, filePath });
  }, path);

test.skip(!VENA_REQUIRE_ELECTRON && !executablePath, "Electron is not installed: npx install-electron fetches it.");
test.skip(!VENA_REQUIRE_ELECTRON && !hasDisplay, "There is no display.");

test("the window is sandboxed, and the manual has its pictures and links", async ({ launch }) => {
  const { application, workbench } = await launch(CHANNEL);
  const { page } = workbench;
  const globals = await page.evaluate(() => [location.origin, typeof require, typeof process]);
  expect(globals).toEqual(["vena://app", "undefined", "undefined"]);
  expect(await application.evaluate(({ app }) => app.commandLine.hasSwitch("no-sandbox"))).toBe(false);

  await page.keyboard.press("F1");
  const article = page.getByRole("article");
  const picture = article.locator("img").first();
  await expect.poll(() => picture.evaluate((image: HTMLImageElement) => image.naturalWidth)).toBeGreaterThan(0);
  await article.getByRole("link", { name: "The workbench" }).first().click();
  await expect(article.getByRole("heading", { level: 1 })).toHaveText("The workbench");
});

test("a utility process solves on threads, and the result is exported and saved", async ({ launch }) => {
  const { application, workbench } = await launch(FINE_CHANNEL);
  const { page } = workbench;
  await workbench.run();
  expect(await workbench.keyNumber("Pressure drop")).toBeCloseTo(12, 2);
  const processes = await application.evaluate(({ app }) => app.getAppMetrics().map(({ name }) => name));
  expect(processes).toContain("Vena Solver");

  const dialog = page.getByRole("dialog", { name: "Export figure" });
  for (const [format, signature] of Object.entries({ SVG: "<?xm", PNG: "\x89PNG", PDF: "%PDF" })) {
    const path = file(`figure.${format.toLowerCase()}`);
    await answerSaveDialog(application, path);
    await page.keyboard.press("ControlOrMeta+e");
    await dialog.getByRole("radio", { name: format }).check();
    await dialog.getByRole("button", { name: "Export", exact: true }).click();
    await expect.poll(() => existsSync(path), { timeout: 60_000 }).toBe(true);
    expect(readFileSync(path).toString("latin1", 0, 4)).toBe(signature);
    await expect(dialog).toBeHidden();
  }

  await answerSaveDialog(application, file("channel.vena"));
  await page.keyboard.press("ControlOrMeta+s");
  await expect.poll(() => existsSync(file("channel.vena"))).toBe(true);
});

test("Stop keeps the finished points, and closing asks before they are lost", async ({ launch }) => {
  const { application, workbench } = await launch(LONG_SWEEP);
  const { page } = workbench;
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(page.getByRole("figure", { name: "Sweep" })).toBeVisible();
  await page.getByRole("button", { name: "Stop" }).click();
  await workbench.finished("Stopped");
  await expect(page).toHaveTitle(/^•/);

  const close = () => application.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
  const question = page.getByRole("dialog", { name: "Save your changes?" });
  await close();
  await question.getByRole("button", { name: "Cancel" }).click();
  await expect(question).toBeHidden();

  await answerSaveDialog(application, file("sweep.vena"));
  await close();
  const closed = application.waitForEvent("close");
  await question.getByRole("button", { name: "Save", exact: true }).click();
  await closed;
  expect(readFileSync(file("sweep.vena"), "latin1")).toContain("run.bin");
});
