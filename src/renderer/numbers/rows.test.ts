import { expect, test } from "vitest";
import { numberRows } from "./rows";

const length = (value) => ({ title: "Length", unit: "m", definition: "How long.", value });

test("an error estimate joins its quantity, in the same unit", () => {
  const quantities = {
    x: length(0.0013731),
    xExtrapolated: length(0.00137),
    xError: length(4.26e-6),
    xOrder: length(1.96),
  };
  expect(numberRows(quantities, "si")).toMatchObject([
    {
      value: "1.3731",
      error: "0.0043",
      unit: "mm",
      details: ["How long.", expect.stringContaining("1.37 mm"), "Observed order 2."],
    },
  ]);
});

test("a quantity that is merely named like an estimate keeps its row", () => {
  const rows = numberRows({ maximum: length(1), maximumError: length(2) }, "none");
  expect(rows.map(({ name, error }) => [name, error])).toEqual([
    ["maximum", undefined],
    ["maximumError", undefined],
  ]);
});

test("a number of the throat has a row only where it differs from the case's", () => {
  const [throatReynolds, reynolds, throatWeissenberg, weissenberg] = [200, 800, 1 + 1e-12, 1].map(length);
  const rows = numberRows({ throatReynolds, throatWeissenberg, reynolds, weissenberg }, "none");
  expect(rows.map(({ name }) => name)).toEqual(["throatReynolds", "reynolds", "weissenberg"]);
});
