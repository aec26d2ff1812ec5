import type { Locator, Page } from "@playwright/test";
import { framing, toPixel } from "../../src/renderer/geometry/canvas/view";

export type Pixel = [x: number, y: number];

export async function middleOf(locator: Locator): Promise<Pixel> {
  await locator.waitFor({ state: "attached" });
  return locator.evaluate((element): Pixel => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  });
}

/** Presses and moves, and leaves the button down. */
export async function pull(page: Page, [x, y]: Pixel, [dx, dy]: Pixel): Promise<void> {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 4 });
}

export async function drag(page: Page, from: Pixel, by: Pixel): Promise<void> {
  await pull(page, from, by);
  await page.mouse.up();
}

export const handle = (page: Page, name: string): Locator => page.locator(`[data-handle="${name}"]`);

/** Gives the pixel of any point, in millimetres if the case has units. */
export async function pixelsOfEmptyPage(page: Page): Promise<(x: number, y: number) => Pixel> {
  await page.getByText("Click the corners of the fluid").waitFor();
  const box = (await page.getByRole("application", { name: "Drawing" }).boundingBox())!;
  const view = framing({ left: 0, right: 12, bottom: 0, top: 6 }, box);
  return (x, y) => [box.x + toPixel(view, [x, y])[0], box.y + toPixel(view, [x, y])[1]];
}
