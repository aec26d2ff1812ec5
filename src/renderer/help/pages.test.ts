import { expect, test, vi } from "vitest";
import { imageUrl, resolveLink } from "./pages";

test("links and pictures resolve where vena: is a standard scheme, as in Electron", () => {
  // Chromium parses a standard scheme as it does http, and takes the first name after it for the host.
  const asStandard = (address) => address.replace(/^vena:/, "http:");
  vi.stubGlobal(
    "URL",
    class extends URL {
      constructor(address, base) {
        super(asStandard(address), base && asStandard(base));
      }
    },
  );
  expect(resolveLink("../cases.md#a%20b", "methods/adi.md")).toEqual({ path: "cases.md", anchor: "a b" });
  expect(resolveLink("#units", "cases.md")).toEqual({ path: "cases.md", anchor: "units" });
  expect(imageUrl("images/workbench.png", "workbench.md")).toContain("workbench.png");
  for (const outside of ["../README.md", "https://example.org/docs/cases.md"])
    expect(resolveLink(outside, "cases.md")).toBeUndefined();
  vi.unstubAllGlobals();
});
