// Flows that no benchmark has, drawn from a seed. Passages are about 1 wide, with a mean velocity and a viscosity of about 1.
import type { Point } from "../src/solver/geometry/vector";
import { outline, point } from "./flows";

export interface AwkwardFlow {
  title: string;
  input: object;
  isElastic: boolean;
}

/** Numbers between two bounds, to three digits. */
type Random = (low: number, high: number) => number;

function generator(seed: number): Random {
  let state = Math.imul(seed, 0x9e3779b1);
  return (low, high) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Number((low + ((high - low) * state) / 2 ** 32).toPrecision(3));
  };
}

const inflow = (meanVelocity: number): object => ({ type: "inflow", meanVelocity });
const outflow = { type: "outflow" };
const peak = (field: string, from: Point, to: Point): object => ({ kind: "maximum", field, from, to });
const force = (component: string): object => ({ kind: "force", boundary: "body", component });

interface Shape extends Omit<AwkwardFlow, "isElastic"> {
  /** A relaxation time at which the flow is strongly elastic, and still steady. */
  relaxationTime: number;
}

function junction(random: Random, merges: boolean): Shape {
  const [lean, half, share] = [random(-1, 1), random(0.35, 0.6), random(0.25, 0.5)];
  const boundaries = merges
    ? { west: inflow(2 * share), east: inflow(2 - 2 * share), stem: outflow }
    : { west: outflow, east: outflow, stem: inflow(1 / half) };
  return {
    title: `${merges ? "Merging" : "Dividing"} junction`,
    relaxationTime: 0.4,
    input: {
      geometry: {
        // prettier-ignore
        outline: outline([-4, 0], [5, 0, "east"], [5, 1], [half, 1, "wall", 0.3], [lean + half, 3, "wall", 2],
          [lean + half, 9, "stem"], [lean - half, 9], [lean - half, 3, "wall", 2], [-half, 1, "wall", 0.3], [-4, 1, "west"]),
      },
      boundaries,
      measure: {
        speed: point("speed", [0, 0.6]),
        west: point("u", [-2, 0.5]),
        stress: peak("extraStressYY", [-1, 0.6], [1, 0.6]),
        wall: point("extraStressXY", [1.5, 0]),
      },
    },
  };
}

function crossSlot(random: Random): Shape {
  const [w, bias] = [random(0.4, 0.6), random(0, 0.3)];
  return {
    title: "Uneven cross-slot",
    relaxationTime: 0.3,
    input: {
      geometry: {
        // prettier-ignore
        outline: outline([-4, -0.5], [-w, -0.5], [-w, -5, "south"], [w, -5], [w, -0.5], [4, -0.5, "east"], [4, 0.5],
          [w, 0.5], [w, 6, "north"], [-w, 6], [-w, 0.5], [-4, 0.5, "west"]),
      },
      boundaries: { west: inflow(1 + bias), east: inflow(1 - bias), north: outflow, south: outflow },
      measure: {
        arriving: point("u", [-0.2, 0]),
        leaving: point("v", [0, 1]),
        stress: peak("extraStressYY", [-0.25, 0.5], [0.25, 0.5]),
      },
    },
  };
}

function body(random: Random, isRound: boolean): Shape {
  const [y, r, tilt] = [random(0.05, 0.3), random(0.25, 0.45), random(-0.15, 0.15)];
  const rhombus = outline([-r, y + tilt, "body"], [0, y - r, "body"], [1.5 * r, y - tilt, "body"], [0, y + r, "body"]);
  return {
    title: `${isRound ? "Cylinder" : "Kite"} off the centre`,
    relaxationTime: 0.45,
    input: {
      geometry: {
        outline: outline([-4, -1], [8, -1, "outlet"], [8, 1], [-4, 1, "inlet"]),
        holes: [isRound ? { centre: [0, y], radius: r, boundary: "body" } : rhombus],
      },
      boundaries: { inlet: inflow(1), outlet: outflow },
      measure: {
        drag: force("x"),
        lift: force("y"),
        wake: point("u", [1.2, y]),
        stress: peak("extraStressXX", [r + 0.5, -0.4], [r + 0.5, 0.6]),
      },
    },
  };
}

function inlet(random: Random, isSlanted: boolean): Shape {
  const [slant, height] = [isSlanted ? random(0.2, 0.8) : 0, random(1.3, 2.5)];
  return {
    title: `${isSlanted ? "Slanted" : "Uniform"} inlet before an expansion`,
    relaxationTime: 0.3,
    input: {
      geometry: { outline: outline([0, 0], [10, 0, "outlet"], [10, height], [2, height], [2, 1], [0, 1, "inlet"]) },
      boundaries: { inlet: { type: "inflow", velocity: [1, slant] }, outlet: outflow },
      measure: {
        entry: point("u", [0.5, 0.5]),
        jet: point("u", [3, 0.5]),
        drop: { kind: "difference", field: "p", from: [1, 0.5], to: [8, 0.5] },
        wall: point("extraStressXY", [1.5, 0]),
      },
    },
  };
}

function sphere(random: Random): Shape {
  return {
    title: "Sphere in a pipe",
    relaxationTime: 0.7,
    input: {
      axisymmetric: true,
      geometry: { template: "obstacle", radius: 1, height: random(1.6, 4), upstreamLength: 8, downstreamLength: 20 },
      measure: { drag: force("x"), wake: point("u", [2, 0]), stress: peak("extraStressXX", [1.05, 0], [6, 0]) },
    },
  };
}

const SHAPES: ((random: Random) => Shape)[] = [
  (random) => junction(random, true),
  (random) => body(random, true),
  (random) => inlet(random, false),
  crossSlot,
  (random) => body(random, false),
  (random) => junction(random, false),
  sphere,
  (random) => inlet(random, true),
];

const polymer = (model: string, solvent: number, relaxationTime: number, more: object = {}): object => ({
  model,
  density: 0,
  solventViscosity: solvent,
  polymerViscosity: 1 - solvent,
  relaxationTime,
  ...more,
});

/** As many as share no factor with the number of shapes, so that the seeds go through every pair. */
const FLUIDS: [title: string, fluid: (random: Random, λ: number) => object, inTime?: boolean][] = [
  ["Oldroyd-B", (random, λ) => polymer("oldroyd-b", random(0.1, 0.6), λ)],
  ["Newtonian", (random) => ({ model: "newtonian", density: random(5, 40), viscosity: 1 })],
  ["PTT with no solvent", (random, λ) => polymer("linear-ptt", 0, λ, { epsilon: random(0.05, 0.25) })],
  ["power law", (random) => ({ model: "power-law", density: 0, consistency: 1, index: random(0.3, 0.7) })],
  ["FENE-CR in time", (random, λ) => polymer("fene-cr", 0.5, λ, { extensibility: random(50, 200) }), true],
  [
    "Bingham",
    (random) => ({
      model: "herschel-bulkley",
      density: 0,
      yieldStress: random(0.5, 3),
      consistency: 1,
      regularisation: 100,
    }),
  ],
  [
    "two Giesekus modes",
    (random, λ) => ({
      model: "giesekus",
      density: 0,
      solventViscosity: 0.1,
      mobility: random(0.02, 0.2),
      modes: [0.2, 1.5].map((part) => ({ polymerViscosity: 0.45, relaxationTime: part * λ })),
    }),
  ],
  ["Newtonian in time", (random) => ({ model: "newtonian", density: random(5, 20), viscosity: 1 }), true],
  ["Newtonian, creeping", () => ({ model: "newtonian", density: 0, viscosity: 1 })],
];

export function awkwardFlow(seed: number): AwkwardFlow {
  const random = generator(seed);
  const shape = SHAPES[(seed - 1) % SHAPES.length](random);
  const [title, fluid, inTime] = FLUIDS[(seed - 1) % FLUIDS.length];
  const λ = shape.relaxationTime * random(0.6, 1);
  const time = inTime && { time: { end: 2 * λ, step: λ / 3 } };
  const drawn = fluid(random, λ);
  return {
    isElastic: "solventViscosity" in drawn,
    title: `${shape.title}, ${title}`,
    input: { format: 1, study: "flow", ...shape.input, fluid: drawn, ...time },
  };
}
