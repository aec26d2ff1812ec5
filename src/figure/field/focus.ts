// What the settings of a field figure add to the framing of its domain.
import type { FieldFigure, Range } from "../../solver/figures";
import { boundingBox, type Box } from "../../solver/geometry/box";
import { aspectOf } from "../frame/layout";
import { memo } from "../memo";
import { contains, isRing, type Polyline } from "../paths/polyline";
import type { Rule } from "../rules";
import { boundaryType } from "../sources";
import { frameHalves, type Framing } from "./framing";
import { boxOfMesh, type Half } from "./half";
import { boundaryLines } from "./layers/domain";

/** In sizes of the body: the room around it and its eddies, and the further room for a wake, steady and in time. */
const [CLEARANCE, WAKE, STREET] = [1.5, 2, 9];
/** A frame lower than this part of its length is stretched, by a round factor, to no more than the next. */
const [SLENDER, STRETCHED] = [1 / 6, 0.42];
const STRETCHES = [2, 3, 4, 5, 10, 20, 50, 100, 200, 500, 1000];

/** The walls that a stream passes round: holes, and half bodies that stand on the centre line. */
export function bodiesOf(half: Half): Polyline[] {
  if (boundaryLines(half, "opening").length === 0) return [];
  const { bottom } = boxOfMesh(half.mesh);
  const mirrors = boundaryLines(half, "symmetry");
  const meetsCentre = ([x, y]: number[]): boolean =>
    y === bottom && mirrors.some((line) => line[0] === x || line.at(-2) === x);
  return boundaryLines(half, "wall").filter(
    (line) => isRing(line) || (meetsCentre(line.slice(0, 2)) && meetsCentre(line.slice(-2))),
  );
}

/** The bodies, and the fluid that flows back behind them. All frames of a sweep or a time share it. */
function wakeBox(half: Half, bodies: Polyline[]): Box {
  const { series, fields: own } = half.result ?? {};
  const last = series?.frames.at(-1);
  const [{ points }, fields] = last?.fields ? [last.mesh ?? half.mesh, last.fields] : [half.mesh, own];
  const domain = boxOfMesh(half.mesh);
  const body = boundingBox(bodies.flat());
  const size = Math.max(body.right - body.left, body.top - body.bottom);

  const velocity = [fields?.u?.values ?? [], fields?.v?.values ?? []];
  const sums = velocity.map((values) => Array.from(values).reduce((sum, value) => sum + value, 0));
  const k = Math.abs(sums[0]) >= Math.abs(sums[1]) ? 0 : 1;
  const sense = Math.sign(sums[k]);
  const shadow = k
    ? { ...domain, left: body.left, right: body.right }
    : { ...domain, bottom: body.bottom, top: body.top };
  const inTime = series?.parameter.name === "t";
  const slowest = (1e-3 * Math.abs(sums[k])) / velocity[k].length;
  const reached = [body.left, body.bottom, body.right, body.top];
  for (let node = 0; !inTime && node < velocity[k].length; node++)
    if (sense * velocity[k][node] < -slowest && contains(shadow, points[2 * node], points[2 * node + 1]))
      reached.push(points[2 * node], points[2 * node + 1]);

  const box = boundingBox(reached);
  const room = (axis: number, side: number): number =>
    size * (CLEARANCE + (axis === k && side === sense ? (inTime ? STREET : WAKE) : 0));
  // A wall that is only just out of view is taken in.
  const end = (wanted: number, limit: number, side: number): number =>
    side * (limit - wanted) < size ? limit : wanted;
  return {
    left: end(box.left - room(0, -1), domain.left, -1),
    right: end(box.right + room(0, 1), domain.right, 1),
    bottom: end(box.bottom - room(1, -1), domain.bottom, -1),
    top: end(box.top + room(1, 1), domain.top, 1),
  };
}

const wakes = memo<Box>();

function onBodies(figure: FieldFigure, half: Half, bodies: Polyline[]): FieldFigure {
  const owner = half.result?.fields ?? half.mesh;
  const { left, right, bottom, top } = wakes(owner, "", () => wakeBox(half, bodies));
  return {
    ...figure,
    x: { ...figure.x, range: [left, right] },
    y: { ...figure.y, range: figure.y?.range ?? [bottom, top] },
  };
}

/** A line that lies on the frame cannot be seen, so the frame stands back from mirror lines, free surfaces and rules. */
function standingBack(figure: FieldFigure, framing: Framing, halves: Half[], rules: Rule[]): Framing["ranges"] {
  const mirrors = halves.flatMap((half) =>
    figure.chainLines ? half.imageOfLines(boundaryLines(half, "symmetry")) : [],
  );
  const { left, right, bottom, top } = framing.region;
  const margin = 0.05 * Math.min(right - left, top - bottom);
  const hasJet = halves.some(({ mesh, input }) =>
    mesh.boundaries.some(({ name }) => boundaryType(input, name) === "free"),
  );
  const widen = (axis: "x" | "y", ends: Range): Range => {
    const k = axis === "x" ? 0 : 1;
    const span = ends[1] - ends[0];
    const runsAlong = (line: Polyline, end: number): boolean =>
      line.some((value, i) => i % 2 === k && Math.abs(value - end) + Math.abs(line[i + 2] - end) < 1e-9 * span);
    const room = (end: number): number => {
      if (rules.some((rule) => rule.axis === axis && Math.abs(rule.at - end) < 0.03 * span)) return 0.3 * span;
      if (mirrors.some((line) => runsAlong(line, end))) return margin;
      return figure.chainLines && hasJet && axis === "y" && !figure.y?.range ? 3 * margin : 0;
    };
    return framing.ranges[axis].map(
      (at, side) => at + (side ? 1 : -1) * (room(ends[side]) / framing.scales[axis].factor),
    ) as Range;
  };
  return { x: widen("x", [left, right]), y: widen("y", [bottom, top]) };
}

export function frameField(figure: FieldFigure, halves: Half[], rules: Rule[]): Framing {
  const [upper, lower] = halves;
  const bodies = figure.frameBodies || figure.stretch === "automatic" ? bodiesOf(upper) : [];
  const isOnBodies = figure.frameBodies && bodies.length > 0 && !figure.x?.range;
  const framing = frameHalves(isOnBodies ? onBodies(figure, upper, bodies) : figure, halves);

  const aspect = aspectOf(framing);
  const isSlender = aspect < SLENDER && bodies.length === 0;
  const automatic = isSlender ? STRETCHES.findLast((factor) => factor * aspect <= STRETCHED) : undefined;
  const stretch = figure.stretch === "automatic" ? automatic : figure.stretch;
  const unsigned = figure.chainLines && upper.input.axisymmetric && lower?.axis === 0;
  return {
    ...framing,
    scales: { ...framing.scales, y: { ...framing.scales.y, unsigned } },
    ranges: standingBack(figure, framing, halves, rules),
    stretch: framing.trueAspect && stretch !== 1 ? stretch : undefined,
  };
}
