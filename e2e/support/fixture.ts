import { test as base, expect } from "@playwright/test";
import { mkdir } from "node:fs/promises";
import { serve, type Server } from "./server";
import { Workbench } from "./workbench";

export { expect };

/** Each test gets the start page of a server of its own, and fails on a console error or a request to anywhere else. */
export const test = base.extend<{ dataFolder: string; server: Server; workbench: Workbench }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async dataFolder({}, use, testInfo) {
    await mkdir(testInfo.outputPath("data"));
    await use(testInfo.outputPath("data"));
  },

  async server({ dataFolder }, use) {
    const server = await serve(dataFolder);
    await use(server);
    await server.stop();
  },

  async workbench({ page, server }, use) {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
    page.on("console", (message) => {
      // The browser itself logs each attempt to reach a server that the test has killed.
      const isKnocking = server.process.killed && message.text().startsWith("WebSocket connection");
      if (message.type() === "error" && !isKnocking) faults.push(message.text());
    });
    page.on("request", (request) => {
      if (!/^(data:|blob:|http:\/\/127\.0\.0\.1:)/.test(request.url())) faults.push(`Request to ${request.url()}`);
    });
    await page.goto(server.url);
    await use(new Workbench(page));
    expect(faults).toEqual([]);
  },
});
