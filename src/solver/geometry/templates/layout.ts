/** A closed rectangle whose top moves. */
export interface BoxLayout {
  is: "box";
  width: number;
  height: number;
}

/** A straight passage from x = 0. */
export interface ChannelLayout {
  is: "channel";
  length: number;
  height: number;
  /** The boundary on y = 0. */
  floor: string;
}

/** A passage with one flat side and one that steps at x = 0. */
export interface DuctLayout {
  is: "duct";
  /** The heights upstream and downstream. */
  before: number;
  after: number;
  upstreamLength: number;
  downstreamLength: number;
  taper: number;
  radius: number;
  flatBoundary: string;
  steppedBoundary: string;
  /** The flat side is on top. */
  inverted: boolean;
}

/** A channel with a ring of cells round half a circle at the origin. */
export interface RingLayout {
  is: "ring";
  radius: number;
  height: number;
  upstreamLength: number;
  downstreamLength: number;
}

/** A duct that ends at x = 0, and the jet that goes on from there. */
export interface JetLayout {
  is: "jet";
  die: DuctLayout;
  jetLength: number;
}

/** How a template is cut into blocks. The mesher fills each kind with cells. */
export type Layout = BoxLayout | ChannelLayout | DuctLayout | RingLayout | JetLayout;
