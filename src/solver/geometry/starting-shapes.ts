// Common shapes that are no templates: each is an outline with parameters, as a case would have it.
import type { Formula } from "./outline";

interface WrittenVertex {
  at: [Formula, Formula];
  boundary: string;
  bulge?: Formula;
  fillet?: Formula;
}

export interface StartingShape {
  title: string;
  /** Typical values of its parameters. The angles are in degrees. */
  lengths: Record<string, number>;
  angles?: Record<string, number>;
  /** It makes no sense round an axis. */
  isPlanar?: boolean;
  outline: WrittenVertex[];
}

const from = (x: Formula, y: Formula, boundary = "wall"): WrittenVertex => ({ at: [x, y], boundary });
const rounded = (x: Formula, y: Formula): WrittenVertex => ({ ...from(x, y), fillet: "radius" });

const [NEAR, FAR] = ["width/2", "arm + width/2"];
const [BACK_NEAR, BACK_FAR] = ["-width/2", "-arm - width/2"];

const crossSlot: StartingShape = {
  title: "Cross-slot",
  lengths: { width: 1, arm: 5, radius: 0 },
  isPlanar: true,
  // prettier-ignore
  outline: [
    from(BACK_FAR, NEAR, "inlet"), from(BACK_FAR, BACK_NEAR), rounded(BACK_NEAR, BACK_NEAR),
    from(BACK_NEAR, BACK_FAR, "outlet"), from(NEAR, BACK_FAR), rounded(NEAR, BACK_NEAR),
    from(FAR, BACK_NEAR, "inlet2"), from(FAR, NEAR), rounded(NEAR, NEAR),
    from(NEAR, FAR, "outlet2"), from(BACK_NEAR, FAR), rounded(BACK_NEAR, NEAR),
  ],
};

const junction: StartingShape = {
  title: "T-junction",
  lengths: { width: 1, bore: 1, upstream: 4, downstream: 6, branch: 5, radius: 0 },
  isPlanar: true,
  outline: [
    from("-upstream", 0),
    from("bore + downstream", 0, "outlet"),
    from("bore + downstream", "width"),
    rounded("bore", "width"),
    from("bore", "width + branch", "outlet2"),
    from(0, "width + branch"),
    rounded(0, "width"),
    from("-upstream", "width", "inlet"),
  ],
};

const throat: StartingShape = {
  title: "Contraction and expansion",
  lengths: { height: 4, gap: 1, throat: 4, upstream: 12, downstream: 12, radius: 0.5 },
  outline: [
    from("-upstream", 0, "centre"),
    from("throat + downstream", 0, "outlet"),
    from("throat + downstream", "height"),
    from("throat", "height"),
    rounded("throat", "gap"),
    rounded(0, "gap"),
    from(0, "height"),
    from("-upstream", "height", "inlet"),
  ],
};

const ARCS = 8;

/**
 * y = height / (1 + (height / gap − 1) x / length), on which the mean velocity of a planar flow rises at a constant rate.
 * The vertices part it at heights in one ratio, and each arc turns as far as the hyperbola does between its ends.
 */
function hyperbola(): WrittenVertex[] {
  const ratio = (k: number): string => `(height/gap)^${k / ARCS}`;
  const slope = (k: number): string => `atan(height*(height/gap - 1)/length/${ratio(2 * k)})`;
  const point = (k: number): WrittenVertex =>
    k === ARCS ? from("length", "gap") : from(`length*(${ratio(k)} - 1)/(height/gap - 1)`, `height/${ratio(k)}`);
  return Array.from({ length: ARCS }, (_, k) => ARCS - k).map((k) => ({
    ...point(k),
    bulge: `tan((${slope(k)} - ${slope(k - 1)})/4)`,
  }));
}

const hyperbolic: StartingShape = {
  title: "Hyperbolic contraction",
  lengths: { height: 4, gap: 1, length: 10, upstream: 8, downstream: 8 },
  outline: [
    from("-upstream", 0, "centre"),
    from("length + downstream", 0, "outlet"),
    from("length + downstream", "gap"),
    ...hyperbola(),
    from(0, "height"),
    from("-upstream", "height", "inlet"),
  ],
};

const SECOND_CONE = "-(stage - gap)/tan(angle2*pi/180)";
const FIRST_CONE = `${SECOND_CONE} - preland - (barrel - stage)/tan(angle1*pi/180)`;

const twoStageDie: StartingShape = {
  title: "Two-stage die",
  lengths: { barrel: 6, stage: 3, gap: 1, feed: 8, preland: 6, land: 8, radius: 1 },
  angles: { angle1: 45, angle2: 30 },
  outline: [
    from(`${FIRST_CONE} - feed`, 0, "centre"),
    from("land", 0, "outlet"),
    from("land", "gap"),
    rounded(0, "gap"),
    from(SECOND_CONE, "stage"),
    rounded(`${SECOND_CONE} - preland`, "stage"),
    from(FIRST_CONE, "barrel"),
    from(`${FIRST_CONE} - feed`, "barrel", "inlet"),
  ],
};

export const STARTING_SHAPES = { crossSlot, junction, throat, hyperbolic, twoStageDie };
