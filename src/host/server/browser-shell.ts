import type { BrowserCalls } from "../protocol";
import type { Place, Shell } from "../shell";

/** Every file is chosen, read and written by the browser. No message to the server can name a path. */
export function browserShell(browser: BrowserCalls): Shell {
  const placeOf = (handle: number, name: string): Place => ({
    name,
    hasChanged: () => browser.hasChanged(handle),
    write: (bytes) => browser.write(handle, bytes),
  });
  return {
    async chooseSource(filter) {
      const file = await browser.pickSource(filter);
      return file && { name: file.name, bytes: file.bytes, place: placeOf(file.handle, file.name) };
    },
    async chooseTarget(suggestedName, filter) {
      const file = await browser.pickTarget(suggestedName, filter);
      return file && placeOf(file.handle, file.name);
    },
    clip: (clipping) => browser.clip(clipping),
  };
}
