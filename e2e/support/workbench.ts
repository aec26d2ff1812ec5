import AxeBuilder from "@axe-core/playwright";
import { expect, type Locator, type Page } from "@playwright/test";
import { readFile } from "node:fs/promises";

export interface SavedFile {
  name: string;
  bytes: Buffer;
}

/** The workbench as a user works it. */
export class Workbench {
  constructor(readonly page: Page) {}

  /** The state of the solver in the status bar. */
  get state(): Locator {
    return this.page.getByRole("status", { name: "Solver" });
  }

  async openExample(name: string): Promise<void> {
    await this.page.getByRole("button", { name, exact: true }).click();
    await expect(this.page.getByRole("heading", { level: 1 })).toHaveText(name);
  }

  async openFile({ name, bytes }: SavedFile, keys = "ControlOrMeta+o"): Promise<void> {
    const chooser = this.page.waitForEvent("filechooser");
    await this.page.getByRole("button", { name: "Menu" }).waitFor();
    await this.page.keyboard.press(keys);
    await (await chooser).setFiles({ name, mimeType: "application/octet-stream", buffer: bytes });
  }

  async openCase(input: Record<string, unknown>): Promise<void> {
    await this.openFile({ name: "case.json", bytes: Buffer.from(JSON.stringify({ format: 1, ...input })) });
    await expect(this.page.getByRole("heading", { level: 1 })).toHaveText(String(input.name ?? "case.json"));
  }

  /** Drops a file on the window. */
  async drop(name: string, text: string): Promise<void> {
    const dataTransfer = await this.page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([file.text], file.name));
        return transfer;
      },
      { name, text },
    );
    await this.page.getByRole("main").dispatchEvent("drop", { dataTransfer });
  }

  async goTo(step: string): Promise<void> {
    await this.page.getByRole("navigation", { name: "Steps" }).getByRole("button", { name: step }).click();
  }

  field(label: string): Locator {
    return this.page.getByRole("textbox", { name: label, exact: true });
  }

  async enter(label: string, text: string | number): Promise<void> {
    await this.field(label).fill(String(text));
    await this.field(label).press("Enter");
  }

  /** Presses Run and waits for the solver to end in the given state. */
  async run(state: string | RegExp = "Converged"): Promise<void> {
    await this.page.getByRole("button", { name: "Run", exact: true }).click();
    await this.finished(state);
  }

  async finished(state: string | RegExp = "Converged"): Promise<void> {
    await expect(this.state).toHaveAttribute("aria-busy", "false", { timeout: 110_000 });
    await expect(this.state).toContainText(state);
  }

  /** A key number as it stands on the screen. */
  async keyNumber(title: string): Promise<number> {
    const row = this.page.getByRole("region", { name: "Key numbers" }).getByRole("row", { name: title }).first();
    return parseFloat(await row.getByRole("cell").first().innerText());
  }

  /** The file that an action saves or exports. */
  async saved(action: () => Promise<unknown>): Promise<SavedFile> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }

  async exportSvg(): Promise<SavedFile> {
    await this.page.keyboard.press("ControlOrMeta+e");
    return this.saved(() => this.page.getByRole("dialog").getByRole("button", { name: "Export", exact: true }).click());
  }

  async expectAccessible(): Promise<void> {
    const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze();
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect.soft(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  }
}
