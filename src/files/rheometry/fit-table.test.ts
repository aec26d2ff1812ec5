import { expect, it } from "vitest";
import { survivesMutation } from "../text/mutations.test-support";
import { fitTable } from "./fit-table";

/** One Maxwell mode of 200 Pa·s and 0.5 s. */
const maxwell = (heading, row) =>
  [
    heading,
    ...[0.1, 0.3, 1, 3, 10, 30].map((w) =>
      row(w, (100 * w * w) / (1 + (w * w) / 4), (200 * w) / (1 + (w * w) / 4)).join(";"),
    ),
  ].join("\n");
const fit = (text, options = {}) => fitTable(text, { name: "data.csv", model: "oldroyd-b", density: 1000, ...options });
const hertz = (w) => w / (2 * Math.PI);

it.each([
  ["plain headings", maxwell("ω (rad/s);G' (Pa);G'' (Pa)", (w, a, b) => [w, a, b])],
  [
    "Hz and kPa, out of order",
    maxwell("No.;Loss Modulus;tan δ;f;Storage Modulus\n;kPa;;Hz;kPa", (w, a, b) => [
      1,
      b / 1e3,
      b / a,
      hertz(w),
      a / 1e3,
    ]),
  ],
  [
    "typeset primes",
    maxwell("Angular frequency [s⁻¹];|η*| [Pa·s];G″ [MPa];G′ [mPa]", (w, a, b) => [w, 1, b / 1e6, a * 1e3]),
  ],
  ["no headings", maxwell("", (w, a, b) => [w, a, b])],
  [
    "corrected columns",
    maxwell("", (w, a, b) => [b, hertz(w), a]),
    { columns: "frequency=2,storage=3,loss=1:Pa", frequencyUnit: "hz" },
  ],
])("finds the moduli under %s", (_, text, options) => {
  const { fluid } = fit(text, options);
  expect(fluid.polymerViscosity).toBeCloseTo(200, 2);
  expect(fluid.relaxationTime).toBeCloseTo(0.5, 5);
});

it.each([
  ["Shear rate (1/s),Viscosity (mPa.s)\n1,2000\n4,1000\n16,500"],
  ["SHEAR STRESS [PA],SHEAR RATE [1/S]\n2,1\n4,4\n8,16"],
  ["viscosity_cP,gamma_dot\n2000,1\n1000,4\n0,9\nn/a,10\n500,16"],
])("finds the flow curve in %j", (text) =>
  expect(fit(text, { model: "power-law" }).fluid).toMatchObject({ consistency: 2, index: 0.5 }),
);

it("warns of what it assumes", () =>
  expect(fit(maxwell("", (w, a, b) => [w, a, b])).result.warnings.join()).toMatch(/read in order.*rad\/s/));

it("refuses the wrong kind of data, a strange unit and a misspelt model", () => {
  const text = maxwell("f (Hz);G' (Pa);G'' (furlong)", (w, a, b) => [w, a, b]);
  expect(() => fit(text, { model: "power-law" })).toThrow(/G′ and G″/);
  expect(() => fit(text)).toThrow(/column 3.*furlong/);
  expect(() => fit(text, { model: "giesekos" })).toThrow(/"giesekus"/);
});

it("survives damage", () =>
  survivesMutation(
    maxwell("f (Hz);G' (Pa);G'' (Pa)", (...row) => row.map((value) => value.toPrecision(3))),
    (bytes) => expect(fit(bytes, { modes: 2 }).result.quantities.relativeError.value).toBeLessThan(10),
    150,
  ));
