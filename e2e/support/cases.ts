/** A flow that solves at once, and whose exact pressure drop is 3 η U L / h² = 12. */
export const CHANNEL = {
  study: "flow",
  name: "Channel",
  geometry: { template: "channel", length: 4, height: 1 },
  fluid: { model: "newtonian", density: 0, viscosity: 1 },
  mesh: { resolution: "coarse" },
};

/** A flow that takes long enough to be interrupted. */
export const LONG_SWEEP = {
  study: "flow",
  geometry: { template: "cavity", width: 1, height: 1 },
  fluid: { model: "newtonian", density: 1, viscosity: 1 },
  mesh: { cells: [24, 24] },
  sweep: { parameter: "fluid.density", values: Array.from({ length: 1000 }, (_, index) => index + 1) },
};
