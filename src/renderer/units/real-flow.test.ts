import { expect, test } from "vitest";
import { parseCase } from "../../solver/case/parse";
import { compileExpression } from "../../solver/expression/compile";
import { flowProblem } from "../../solver/problem/problem";
import { withSuitableSpeeds } from "./first-speed";
import { proposedDepth, proposedSpeed, realCase } from "./real-flow";

const POLYMER = { model: "oldroyd-b", density: 0, solventViscosity: 1, polymerViscosity: 8, relaxationTime: 2 };
const WATER = { model: "newtonian", density: 1000, viscosity: 0.001 };
const channel = { format: 1, study: "flow", geometry: { template: "channel", length: 8, height: 1 }, fluid: POLYMER };

async function madeReal(raw, unit, fluid?) {
  const parsed = await parseCase(raw);
  const problem = flowProblem(parsed.input);
  const speed = proposedSpeed(fluid ?? parsed.input.fluid, problem.scales.length.value * unit, problem.scales);
  const real = await parseCase(realCase(parsed, problem, { unit, speed, depth: proposedDepth(problem, unit) }, fluid));
  return { ...real, scales: flowProblem(real.input).scales, speed };
}

test("a template and its default inlet are scaled, and keep their Weissenberg number", async () => {
  const { raw, scales } = await madeReal(channel, 1e-3);
  expect(raw).toMatchObject({ units: "si", depth: 0.01, geometry: { length: 0.008, height: 0.001 }, fluid: POLYMER });
  expect(raw.boundaries).toEqual({ inlet: { type: "inflow", meanVelocity: 0.001 } });
  expect(scales.weissenberg).toBeCloseTo(2, 10);
});

test.each([false, true])("water in a wide duct is slowed to stay laminar (round: %s)", async (axisymmetric) => {
  const boundaries = { inlet: { type: "inflow", flowRate: 3 } };
  const { scales, speed } = await madeReal({ ...channel, axisymmetric, boundaries }, 0.1, WATER);
  expect(scales.velocity.value / speed).toBeCloseTo(1, 9);
  expect(scales.reynolds).toBeCloseTo(10, 6);
});

test("parameters, formulas and a sweep keep their meaning", async () => {
  const { raw, input, speed } = await madeReal(
    {
      ...channel,
      parameters: { gap: 1, land: "6*gap + 2", lambda: 2 },
      geometry: { template: "channel", length: "land", height: "gap" },
      boundaries: { inlet: { type: "inflow", velocity: ["1.5*(1 - y^2/gap)", 0] } },
      fluid: { ...POLYMER, relaxationTime: "lambda" },
      measure: { mid: { kind: "point", field: "u", at: ["sqrt(land + 1)", 0.5] } },
      sweep: { parameter: "parameters.gap", values: [0.5, 1] },
    },
    1e-3,
  );
  expect(raw.parameters).toEqual({ gap: 0.001, land: "6*gap + 0.002", lambda: 2 });
  expect(raw.sweep.values).toEqual([0.0005, 0.001]);
  expect(input.measure.mid.at[0]).toBeCloseTo(0.003, 12);
  const inlet = compileExpression(input.boundaries.inlet.velocity[0], ["x", "y", "t"]);
  expect(inlet(0, 0.0005, 0) / speed).toBeCloseTo(1.125, 3);
});

test("a shape that is new to an SI case starts at a speed for its fluid, but one that was there is left alone", async () => {
  const empty = { ...channel, units: "si", geometry: { outline: [] } };
  const cavity = { ...empty, geometry: { template: "cavity", width: 0.004, height: 0.004 } };
  const { study } = await parseCase(cavity);
  const { input } = await parseCase(withSuitableSpeeds(study, cavity, empty));
  expect(flowProblem(input).scales.weissenberg).toBeCloseTo(0.5, 6);
  expect(withSuitableSpeeds(study, cavity, cavity)).toBe(cavity);
});
