import { describe, expect, it } from "vitest";
import { readTables } from "../table/read-table";
import { survivesMutation } from "../text/mutations.test-support";
import { listSteps } from "./fit-table";
import { asText, decades, fit, flowRows, moduliAt, sweepRows, viscosityAt } from "./samples.test-support";

const list = (text) => listSteps([{ name: "data.txt", tables: readTables(text, "data.txt") }], {}).rows;
const plateau = (text, options) => fit(text, options).result.quantities.zeroShearViscosity.value;
const warnings = (text, options) => fit(text, options).result.warnings.join("\n");

const FLOW = [
  ["Shear rate", "Viscosity"],
  ["1/s", "Pa.s"],
];
const HOLD = Array.from({ length: 30 }, (_, k) => [5 + 0.001 * (k % 3), 9 - k / 10]);
const step = (name, ...rows) => [[], ["[step]"], [name], ...rows];

// An oscillation in TRIOS also has a shear rate and a viscosity, which are those of the motor's drift.
const OSCILLATION = [
  ["Angular frequency", "Storage modulus", "Loss modulus", "Shear rate", "Viscosity", "Frequency"],
  ["rad/s", "MPa", "MPa", "1/s", "Pa.s", "Hz"],
];
const oscillating = ([w, storage, loss], k) => [w, storage / 1e6, loss / 1e6, 1e-9 * 7 ** k, 4e4, w / (2 * Math.PI)];
const TRIOS = [
  ["Filename", "gel"],
  ["Procedure name", "Peak hold"],
  ["", "Flow sweep"],
  ["[Geometry Parameters]"],
  ["Gap", "500.0 µm"],
  ...step("Peak hold - 1", ...FLOW, ...HOLD),
  ...step(
    "Amplitude sweep - 2",
    ...OSCILLATION,
    ...decades(0, 5).map((strain, k) => oscillating([6.28, 400 / strain, 90], k)),
  ),
  ...step("Frequency sweep - 3", ...OSCILLATION, ...sweepRows().map(oscillating)),
  ...step("Flow sweep - 4", ...FLOW, ...flowRows()),
  ...step("Flow sweep - 5", ...FLOW, ...flowRows(0.7).reverse()),
];

const interval = (number, rows) => [
  [],
  ["Interval and data points:", number, rows.length],
  ["Interval data:", "Point No.", "Shear Rate", "Viscosity", "Torque", "Status"],
  ["", "", "Waveform", "", "Waveform", ""],
  ["", "", "[1/s]", "[mPa·s]", "[mN·m]", ""],
  ...rows.map(([rate, viscosity], k) => ["", k + 1, rate, 1000 * viscosity, 0.4, "Dy_auto"]),
];
const RHEOCOMPASS = [
  ["Project:", "Inks"],
  ["Test:", "Batch 7"],
  ["Result:", "Viscosity curve 1"],
  ...interval(1, HOLD),
  ...interval(2, flowRows(1, decades(-2, 0))),
  ...interval(3, flowRows(1, decades(0, 2))),
];

const KINEXUS = [
  [
    "Action Name",
    "Time (action)(s)",
    "Shear rate(s-¹)",
    "Shear viscosity(Pa s)",
    "Frequency(Hz)",
    "Shear modulus (complex component)(Pa)",
    "Shear modulus (elastic component)(Pa)",
    "Shear modulus (viscous component)(Pa)",
  ],
  ...HOLD.map((row, k) => ["Single shear rate", k, ...row, "", "", "", ""]),
  ...flowRows().map((row, k) => ["Table of shear rates", k, ...row, "", "", "", ""]),
  ...sweepRows().map(([w, ...moduli], k) => [
    "Frequency table",
    k,
    "",
    "",
    w / (2 * Math.PI),
    Math.hypot(...moduli),
    ...moduli,
  ]),
];

describe.each([",", ";"])("with %j between the cells", (separator) => {
  const text = (rows) =>
    separator === ";" ? asText(rows, ";").replace(/(\d)\.(\d)/g, "$1,$2") : asText(rows, separator);

  it("tells the steps of TRIOS apart", () => {
    expect(list(text(TRIOS)).map((row) => row.slice(1, 3))).toEqual([
      ["Peak hold - 1", "one shear rate"],
      ["Amplitude sweep - 2", "one frequency"],
      ["Frequency sweep - 3", "frequency sweep"],
      ["Flow sweep - 4", "flow curve"],
      ["Flow sweep - 5", "flow curve"],
    ]);
    expect(plateau(text(TRIOS))).toBeCloseTo(20, 2);
    expect(plateau(text(TRIOS), { model: "oldroyd-b" })).toBeCloseTo(200, 2);
  });

  it("joins the intervals of RheoCompass that carry on one curve", () => {
    const { result } = fit(text(RHEOCOMPASS));
    expect(result.quantities.zeroShearViscosity.value).toBeCloseTo(20, 2);
    expect(result.tables.steps.rows.map((row) => [row[1], row[3]])).toEqual([
      ["Batch 7, Viscosity curve 1, interval 2", 9],
      ["Batch 7, Viscosity curve 1, interval 3", 9],
    ]);
  });

  it("cuts the one table of Kinexus at its actions", () => {
    expect(plateau(text(KINEXUS))).toBeCloseTo(20, 2);
    expect(plateau(text(KINEXUS), { model: "oldroyd-b" })).toBeCloseTo(200, 2);
  });
});

it("says which step it takes", () => expect(warnings(asText(TRIOS))).toMatch(/Of 5 steps.*step 4 "Flow sweep - 4"/));

it.each(["5", "flow SWEEP - 5", "sweep - 5"])("takes the step %j", (name) =>
  expect(plateau(asText(TRIOS), { step: [name] })).toBeCloseTo(14, 2),
);

it.each([
  ["9", /no step "9".*1 "Peak hold - 1"/],
  ["creep", /no step "creep"/],
  ["1", /all at one shear rate/],
  ["2", /oscillation at one frequency/],
])("refuses the step %j", (name, message) => expect(() => fit(asText(TRIOS), { step: [name] })).toThrow(message));

it.each([
  ["a pre-shear with no title", [...FLOW, ...HOLD, ...flowRows()]],
  ["a hold after it", [...FLOW, ...flowRows(), ...HOLD]],
  ["a loop that does not close", [...FLOW, ...flowRows(), ...flowRows(0.5).reverse()]],
  ["titles without headings", [["Sample A"], ...FLOW, ...flowRows(), ["Sample B"], ...flowRows(2)]],
  ["comments as titles", [...FLOW, ...flowRows(), ["# T = 10"], ...flowRows(2)]],
  [
    "a column of step numbers",
    [["Step", "rate", "viscosity"], ...HOLD.map((row) => [1, ...row]), ...flowRows().map((row) => [2, ...row])],
  ],
  ["a creep test", [...FLOW, ...decades(-4, 1).map((rate) => [rate, 3 / rate]), ...FLOW, ...flowRows()]],
])("finds the flow curve beside %s", (_, rows) => {
  expect(list(asText(rows))).toHaveLength(2);
  expect(plateau(asText(rows))).toBeCloseTo(20, 2);
});

it.each([
  ["headings on each page", [...FLOW, ...flowRows().slice(0, 2), ...FLOW, ...flowRows().slice(2)], 17],
  ["a remark", [...FLOW, ...flowRows().slice(9), ["# changed the cone"], ...flowRows().slice(0, 9)], 17],
  ["a repeat that agrees", [...FLOW, ...flowRows(), ...FLOW, ...flowRows(1.005)], 34],
  [
    "a dense, even ramp",
    [
      ...FLOW,
      ...flowRows(
        1,
        Array.from({ length: 300 }, (_, k) => k + 1),
      ),
    ],
    300,
  ],
  ["six readings at each rate", [...FLOW, ...flowRows().flatMap((row) => Array(6).fill(row))], 102],
  ["a step for each rate", flowRows().flatMap((row) => step("Peak hold", ...FLOW, row, row, row)), 51],
])("keeps every point of one curve with %s", (_, rows, count) =>
  expect(fit(asText(rows)).result.tables.fit.rows).toHaveLength(count),
);

it("leaves whole a master curve that was shifted already", () => {
  const rows = [150, 170, 190].flatMap((celsius, k) => decades(-k, 2 - k).map((w) => [w, ...moduliAt(w), celsius]));
  expect(list(asText([["w (rad/s)", "G' (Pa)", "G'' (Pa)", "T (°C)"], ...rows]))).toHaveLength(1);
});

describe("headings", () => {
  it.each([
    ["Schergeschwindigkeit", "Schubspannung"],
    ["Vitesse de cisaillement", "Contrainte de cisaillement"],
    ["Velocidad de cizalla", "Esfuerzo cortante"],
    ["Velocità di taglio", "Sforzo di taglio"],
    ["Taxa de cisalhamento", "Tensão de cisalhamento"],
    ["Afschuifsnelheid", "Schuifspanning"],
    ["Skjuvhastighet", "Skjuvspänning"],
    ["Szybkość ścinania", "Naprężenie ścinające"],
    ["Скорость сдвига", "Напряжение сдвига"],
  ])("knows %s and %s", (rate, stress) => {
    const rows = decades(-2, 2).map((at) => [60, at * viscosityAt(at), at]);
    const text = asText([["Drehzahl [1/s]", `${stress} [Pa]`, `${rate} [1/s]`], ...rows]);
    expect(plateau(text)).toBeCloseTo(20, 2);
    expect(warnings(text)).not.toMatch(/column/);
  });

  it.each([
    ["Kreisfrequenz", "Speichermodul", "Verlustmodul"],
    ["Pulsation", "Module de conservation", "Module de perte"],
    ["Frecuencia angular", "Módulo de almacenamiento", "Módulo de pérdida"],
    ["Frequenza angolare", "Modulo elastico", "Modulo viscoso"],
    ["Kreisfrequenz", "Schubmodul (elastischer Anteil)", "Schubmodul (viskoser Anteil)"],
    ["Hoekfrequentie", "Opslagmodulus", "Verliesmodulus"],
  ])("knows %s, %s and %s", (...names) => {
    const text = asText([names, ["1/s", "Pa", "Pa"], ...sweepRows()].map((row) => row.toReversed()));
    expect(plateau(text, { model: "oldroyd-b" })).toBeCloseTo(200, 2);
    expect(warnings(text, { model: "oldroyd-b" })).not.toMatch(/Hz/);
  });

  it.each(["Speed [1/min]", "RPM", "Drehzahl [1/s]", "n (1/min)", "Velocity (rad/s)"])(
    "does not take %s for a shear rate",
    (name) =>
      expect(() => fit(asText([[name, "Viscosity (Pa s)"], ...flowRows()]))).toThrow(
        /no column for the shear rate.*rotor/,
      ),
  );

  it.each([
    ["Frequency f (1/s)", 1 / (2 * Math.PI), /read as Hz/],
    ["Frequency (1/s)", 1, /read as rad\/s/],
  ])("says how it reads %s", (name, factor, message) => {
    const text = asText([
      [name, "G' (Pa)", "G'' (Pa)"],
      ...sweepRows().map(([w, ...moduli]) => [factor * w, ...moduli]),
    ]);
    expect(plateau(text, { model: "oldroyd-b" })).toBeCloseTo(200, 2);
    expect(warnings(text, { model: "oldroyd-b" })).toMatch(message);
  });

  it("takes a capillary's corrected columns, and names them", () => {
    const names = ["Shear rate (apparent)", "Viscosity (apparent)", "Shear rate (corrected)", "Viscosity (corrected)"];
    const rows = flowRows().map(([rate, viscosity]) => [rate / 1.3, viscosity * 1.3, rate, viscosity]);
    const text = asText([names, ["1/s", "Pa s", "1/s", "Pa s"], ...rows]);
    expect(plateau(text)).toBeCloseTo(20, 2);
    expect(warnings(text)).toMatch(/from column 3, "Shear rate \(corrected\)", not column 1/);
  });

  it("notices a stress that belies the viscosity", () => {
    const rows = flowRows().map(([rate, viscosity]) => [rate, viscosity, rate * viscosity]);
    expect(warnings(asText([["rate (1/s)", "viscosity (mPa s)", "stress (Pa)"], ...rows]))).toMatch(/1000 times/);
  });
});

it("refuses more steps than its limit", () =>
  expect(() => fit("rate,viscosity\n1,2\n2,1\n4,1\n".repeat(501))).toThrow(/more than 500 steps/));

it.each([
  ["TRIOS", TRIOS],
  ["RheoCompass", RHEOCOMPASS],
  ["Kinexus", KINEXUS],
])("survives damage to a file of %s", (_, rows) =>
  survivesMutation(
    asText(rows),
    (bytes) => expect(fit(bytes, { model: "power-law" }).fluid.index).toBeGreaterThan(0),
    30,
  ),
);
