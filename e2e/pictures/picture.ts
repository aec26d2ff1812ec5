import type { Page } from "@playwright/test";

/** Time for the last redraw and for thumbnails to load, in milliseconds. */
const SETTLING = 1000;

export async function takePicture(page: Page, name: string): Promise<void> {
  await page.mouse.move(400, 2);
  await page.waitForTimeout(SETTLING);
  await page.screenshot({ path: `docs/images/${name}.png` });
}
