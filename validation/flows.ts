// The benchmark flows, for validation and for timing.

export const newtonian = (density: number, viscosity = 1): object => ({ model: "newtonian", density, viscosity });

/** A polymer in creeping flow with a solvent ratio of 1/9, as in the contraction benchmark. */
export const polymer = (model: string, relaxationTime: number, more: object = {}): object => ({
  model,
  density: 0,
  solventViscosity: 1 / 9,
  polymerViscosity: 8 / 9,
  relaxationTime,
  ...more,
});

export const maxwell = (relaxationTime: number): object =>
  polymer("oldroyd-b", relaxationTime, { solventViscosity: 0, polymerViscosity: 1 });

export const overRelaxationTimes = (values: readonly number[]): object => ({
  sweep: { parameter: "fluid.relaxationTime", values },
});

const flow = { format: 1, study: "flow" };
const drag = { kind: "force", boundary: "body", component: "x" };

export const cavity = {
  ...flow,
  geometry: { template: "cavity", width: 1, height: 1 },
  fluid: newtonian(1000),
  measure: {
    psi: { kind: "minimum", field: "streamFunction" },
    uMin: { kind: "minimum", field: "u", from: [0.5, 0], to: [0.5, 1] },
    vMax: { kind: "maximum", field: "v", from: [0, 0.5], to: [1, 0.5] },
    vMin: { kind: "minimum", field: "v", from: [0, 0.5], to: [1, 0.5] },
  },
};

export const step = {
  ...flow,
  geometry: { template: "step", inletHeight: 0.5, outletHeight: 1, upstreamLength: 0, downstreamLength: 30 },
  fluid: newtonian(800),
  measure: {
    separation: { kind: "shearZero", near: [4.8, 1], coordinate: "x" },
    reattachment: { kind: "shearZero", near: [10.5, 1], coordinate: "x" },
  },
};

/** The narrow half height and the mean velocity there are 1, so the relaxation time is the Deborah number. */
export const contraction = {
  ...flow,
  geometry: {
    template: "contraction",
    upstreamHeight: 4,
    downstreamHeight: 1,
    upstreamLength: 40,
    downstreamLength: 100,
  },
  boundaries: { inlet: { type: "inflow", meanVelocity: 0.25 } },
  fluid: polymer("oldroyd-b", 1),
};

export const sphere = {
  ...flow,
  axisymmetric: true,
  geometry: { template: "obstacle", radius: 1, height: 2, upstreamLength: 20, downstreamLength: 30 },
  boundaries: { inlet: { type: "inflow", velocity: [1, 0] }, wall: { type: "wall", velocity: [1, 0] } },
  fluid: maxwell(1),
  measure: { drag },
};

export const confinedCylinder = {
  ...flow,
  geometry: { template: "obstacle", radius: 1, height: 2, upstreamLength: 20, downstreamLength: 20 },
  fluid: polymer("oldroyd-b", 0.5, { solventViscosity: 0.59, polymerViscosity: 0.41 }),
  measure: { drag },
};

export const offsetCylinder = {
  ...flow,
  geometry: {
    outline: [
      { at: [0, 0], boundary: "wall" },
      { at: [2.2, 0], boundary: "outlet" },
      { at: [2.2, 0.41], boundary: "wall" },
      { at: [0, 0.41], boundary: "inlet" },
    ],
    holes: [{ centre: [0.2, 0.2], radius: 0.05, boundary: "body" }],
  },
  boundaries: { inlet: { type: "inflow", meanVelocity: 0.2 }, outlet: { type: "outflow" } },
  fluid: newtonian(1, 0.001),
  measure: {
    drag,
    lift: { ...drag, component: "y" },
    drop: { kind: "difference", field: "p", from: [0.15, 0.2], to: [0.25, 0.2] },
  },
};

export const outline = (...corners: [x: number, y: number, boundary?: string, fillet?: number][]): object[] =>
  corners.map(([x, y, boundary = "wall", fillet]) => ({ at: [x, y], boundary, ...(fillet && { fillet }) }));

export const point = (field: string, at: [number, number]): object => ({ kind: "point", field, at });

const [inflow, outflow] = [{ type: "inflow", meanVelocity: 1 }, { type: "outflow" }];

/** Arms of width 1 and a mean velocity of 1, so the relaxation time is the Deborah number. */
export const crossSlot = {
  ...flow,
  geometry: {
    // prettier-ignore
    outline: outline([-10.5, -0.5], [-0.5, -0.5], [-0.5, -10.5, "south"], [0.5, -10.5], [0.5, -0.5], [10.5, -0.5, "east"],
      [10.5, 0.5], [0.5, 0.5], [0.5, 10.5, "north"], [-0.5, 10.5], [-0.5, 0.5], [-10.5, 0.5, "west"]),
  },
  boundaries: { west: inflow, east: inflow, north: outflow, south: outflow },
  fluid: polymer("oldroyd-b", 0.3),
};

export const quarterCrossSlot = {
  ...crossSlot,
  geometry: {
    // prettier-ignore
    outline: outline([-10.5, 0, "axes"], [0, 0, "axes"], [0, 10.5, "north"], [-0.5, 10.5], [-0.5, 0.5], [-10.5, 0.5, "west"]),
  },
  boundaries: { axes: { type: "symmetry" }, west: inflow, north: outflow },
};
