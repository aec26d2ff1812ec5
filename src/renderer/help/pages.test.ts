import { expect, test, vi } from "vitest";
import { imageUrl, PAGES, resolveLink } from "./pages";
import { slug } from "./render";

const anchorsOf = ({ source }) => [...source.matchAll(/^#+ (.*)/gm)].map(([, heading]) => slug(heading));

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

test("every link within the manual leads to a page, a heading or a picture", () => {
  const broken = PAGES.flatMap(({ path, source }) =>
    [...source.matchAll(/\]\(([^)\s]+)\)/g)].flatMap(([, href]) => {
      const target = resolveLink(href, path);
      if (!target || imageUrl(href, path)) return [];
      const page = PAGES.find((each) => each.path === target.path);
      return page && (!target.anchor || anchorsOf(page).includes(target.anchor)) ? [] : `${path}: ${href}`;
    }),
  );
  expect(broken).toEqual([]);
});

test("no reference page has two headings alike", () => {
  const pages = PAGES.filter(({ group }) => group === "Reference");
  const headings = pages.flatMap(({ path, source }) => source.match(/^#.*/gm)?.map((heading) => `${path} ${heading}`));
  expect(headings).toEqual([...new Set(headings)]);
});
