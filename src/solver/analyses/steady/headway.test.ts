import { expect, test } from "vitest";
import { Headway } from "./headway";

/** The factorisations after which a walk is given up, if it is. */
function givenUpAt(distanceAt) {
  const headway = new Headway();
  for (let spent = 0; distanceAt(spent) > 0 && spent < 1000; spent += 4)
    if (headway.isHopeless(spent, distanceAt(spent))) return spent;
}

test("a long walk goes on while it gains", () => expect(givenUpAt((spent) => 8 - 0.06 * spent)).toBeUndefined());

test("one that stalls far from its end is given up soon", () =>
  expect(givenUpAt((spent) => Math.max(5, 8 - 0.1 * spent))).toBeLessThan(60));

test("one near its end may spend two rescues on a fold", () =>
  expect(givenUpAt((spent) => 0.3 - 0.02 * Math.max(0, spent - 90))).toBeUndefined());
