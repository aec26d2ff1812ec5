import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { axisTitle, fullName, scaleOf } from "../frame/scale";
import { linearTicks, logTicks, numberLabel } from "../frame/ticks";
import { escaped, literal, markupHtml, plainText } from "./markup";
import { typeset } from "./typeset";

const style = { fontSize: 10, text: "black", measure: (text) => 0.5 * [...text].length };

describe("markup", () => {
  it.each([
    ["\\tau_{xx}/\\eta_0", "<i>τ</i><sub><i>xx</i></sub>/<i>η</i><sub>0</sub>"],
    ["x/H", "<i>x</i>/<i>H</i>"],
    ["Wi = 10^{-3}", "Wi = 10<sup>-3</sup>"],
    ["A sphere in a 2-D tube", "A sphere in a 2-D tube"],
    ["run\\_one \\unknown", "run_one \\unknown"],
    ["<b>&", "&#60;<i>b</i>&#62;&#38;"],
  ])("sets %s", (markup, html) => expect(markupHtml(markup)).toBe(html));

  it("can quote any text", () => {
    const text = fc.string({ unit: fc.constantFrom(..."ab _^{}\\τ😀<") });
    const property = fc.property(
      text,
      (given) => plainText(literal(given)) === given && plainText(escaped(given)) === given,
    );
    fc.assert(property, { seed: 1 });
  });

  it("draws the dot of a rate as a character of its own", () => {
    expect(typeset("γ̇", [0, 0], style).map(({ text }) => text)).toEqual(["γ", "˙"]);
  });

  it("shrinks and then cuts a text to its room", () => {
    const [mark, ...rest] = typeset("word ".repeat(50), [0, 0], style, { room: 100 });
    const last = rest.at(-1);
    expect(mark.size).toBe(7.5);
    expect(last.text).toBe("…");
    expect(last.at[0] + 0.5 * last.size).toBeLessThanOrEqual(100);
  });
});

describe("axes", () => {
  const labels = ({ major }) => major.map(({ label }) => plainText(label));

  it("have round ticks with common decimals", () => {
    expect(labels(linearTicks([-0.5, 1], 4))).toEqual(["−0.5", "0", "0.5", "1.0"]);
    expect(labels(logTicks([-2, 1], 5))).toEqual(["10^−2", "10^−1", "10^0", "10^1"]);
    expect(plainText(numberLabel(-2.5e-7))).toBe("−2.5×10^−7");
  });

  it("have distinct labels within any range", () => {
    const property = fc.property(
      fc.integer({ min: -60, max: 60 }),
      fc.integer({ min: -9999, max: 9999 }),
      fc.integer({ min: 1, max: 9999 }),
      (power, start, span) => {
        const range = [start * 10 ** power, (start + span / 100) * 10 ** power];
        for (const ticks of [linearTicks(range, 5), logTicks([start / 100, start / 100 + span / 100], 5)]) {
          expect(ticks.major.length).toBeGreaterThan(1);
          expect(new Set(labels(ticks)).size).toBe(ticks.major.length);
        }
      },
    );
    fc.assert(property, { seed: 2, numRuns: 300 });
  });

  it("say their unit, or what they are divided by", () => {
    const pressure = { title: "Pressure", symbol: "p", unit: "Pa" };
    const title = (axis, system) => plainText(axisTitle(scaleOf(pressure, axis, system, [0, 4e4]), 0));
    expect(title(undefined, "si")).toBe("Pressure p (kPa)");
    expect(title(undefined, "none")).toBe("Pressure p");
    expect(title({ scale: { by: 2, symbol: "\\eta U/H" } }, "si")).toBe("p/(η U/H)");
    expect(plainText(fullName({ title: "Velocity along x", symbol: "u" }))).toBe("Velocity u");
  });
});
