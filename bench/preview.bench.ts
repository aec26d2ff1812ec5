import { decode, encode } from "../src/files/packing";
import { flowLines } from "../src/renderer/geometry/flow-lines";
import { runCase } from "../src/solver/case/run";
import { regionOfInterest } from "../src/solver/geometry/shape";
import { TEMPLATES, type TemplateGeometry } from "../src/solver/geometry/templates";
import type { Result } from "../src/solver/result";
import { newtonian, polymer } from "../validation/flows";

const WARM_UP = 5;
const MOVES = 20;

const { contraction, step } = TEMPLATES;
const OLDROYD = polymer("oldroyd-b", 1);

/** Each is a handle's path, as a shape for every part of the way. */
const DRAGS: [name: string, fluid: object, shapeAt: (part: number) => TemplateGeometry][] = [
  ["contraction, height", newtonian(0), (part) => ({ ...contraction.example, upstreamHeight: 3 + 3 * part })],
  ["contraction, corner radius", newtonian(0), (part) => ({ ...contraction.example, cornerRadius: 0.1 + part })],
  ["step at Re 100, height", newtonian(50), (part) => ({ ...step.example, outletHeight: 1.5 + part })],
  [
    "Oldroyd-B contraction at De 1, height",
    OLDROYD,
    (part) => ({ ...contraction.example, upstreamHeight: 3 + 3 * part }),
  ],
  ["the same, corner radius", OLDROYD, (part) => ({ ...contraction.example, cornerRadius: 0.1 + part })],
];

/** From a changed shape to its streamlines: mesh, solve, the packing between processes, and contours. */
async function preview(geometry: TemplateGeometry, fluid: object, previous?: Result): Promise<Result> {
  // The flow through a contraction is held, and with it the Deborah number.
  const boundaries = geometry.template === "contraction" ? { inlet: { type: "inflow", flowRate: 1 } } : {};
  const input = { format: 1, study: "flow", geometry, fluid, boundaries };
  const result = await runCase(input, { report: () => undefined, preview: true, previous });
  const received = decode(encode(result)) as Result;
  if (received.status !== "converged") throw new Error(`A preview ended as ${received.status}.`);
  flowLines(received, regionOfInterest(geometry), false);
  return result;
}

export async function bench(): Promise<string[]> {
  const lines = [`Delay of the preview over ${MOVES} moves of a handle, in a warm process, on one thread`];
  for (const [name, fluid, shapeAt] of DRAGS) {
    const delays: number[] = [];
    let [result, before]: [Result | undefined, NodeJS.CpuUsage] = [undefined, process.cpuUsage()];
    for (let move = 0; move < WARM_UP + MOVES; move++) {
      if (move === WARM_UP) before = process.cpuUsage();
      const start = performance.now();
      result = await preview(shapeAt(move / (WARM_UP + MOVES)), fluid, result);
      if (move >= WARM_UP) delays.push(performance.now() - start);
    }
    const { user, system } = process.cpuUsage(before);
    delays.sort((a, b) => a - b);
    const [median, slowest, cpu] = [delays[MOVES / 2], delays[MOVES - 1], (user + system) / 1000 / MOVES].map(
      Math.round,
    );
    lines.push(
      `${name}: median ${median} ms, slowest ${slowest} ms, mean CPU ${cpu} ms, ${result?.quantities.unknowns.value} unknowns`,
    );
  }
  return lines;
}
