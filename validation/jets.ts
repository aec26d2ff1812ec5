// The die whose swell is validated and timed.
import { newtonian } from "./flows";

/** The die's half gap and mean velocity are 1, so density is Re, relaxation time Wi and surface tension 1/Ca. */
export const die = (jetLength = 25): object => ({
  format: 1,
  study: "flow",
  geometry: { template: "die", height: 1, length: 10, jetLength },
  fluid: newtonian(0),
});
