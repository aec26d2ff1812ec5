/** The settings of a figure: plain data, saved in the project and drawn afresh from each new result. */
import { z } from "zod";
import { pointSchema } from "./geometry/outline";

export const MAXIMUM_FIGURES = 200;
export const MAXIMUM_LEVELS = 64;
export const MAXIMUM_MEASURED_POINTS = 20_000;
export const MAXIMUM_ITEMS = 64;
export const MAXIMUM_STRETCH = 1000;

export const COLOUR_MAPS = ["viridis", "cividis", "inferno", "blues", "diverging"] as const;
export type ColourMap = (typeof COLOUR_MAPS)[number];

/** Titles and labels may hold `_x`, `_{xx}`, `^2` and Greek letters by name, as in `\tau`. */
const text = z.string().max(500);
const pair = z.tuple([z.number(), z.number()]);
const list = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> => z.array(item).max(MAXIMUM_ITEMS);

const axis = z.strictObject({
  label: text.optional(),
  /** In the numbers of the case, whatever unit or scale is shown. */
  range: pair.optional(),
  /** The SI unit of a coordinate of a mesh that is not a flow's. */
  unit: z.string().max(40).optional(),
  /** For plots and colour bars. The axes of a domain are always linear. */
  log: z.boolean().optional(),
  /** Shows the numbers divided by a reference, as in x/H. */
  scale: z.strictObject({ by: z.number().min(1e-30).max(1e30), symbol: text }).optional(),
});

/** Lengths are in millimetres and the font size in points. */
export const PAPER_LIMITS = {
  width: [40, 600] as Range,
  height: [20, 600] as Range,
  fontSize: [4, 36] as Range,
};

const within = ([least, most]: Range): z.ZodOptional<z.ZodNumber> => z.number().min(least).max(most).optional();

/** Without a height, the content sets it. */
const paper = z.strictObject({
  width: within(PAPER_LIMITS.width),
  height: within(PAPER_LIMITS.height),
  fontSize: within(PAPER_LIMITS.fontSize),
  grey: z.boolean().optional(),
  showTitle: z.boolean().optional(),
});

const common = {
  /** Unique in a project, and the name by which the command line asks for it. */
  id: text.min(1),
  title: text,
  x: axis.optional(),
  y: axis.optional(),
  /** Equal scales on both axes. It is the default of all but plots; false lets a long thin domain fill the frame. */
  trueAspect: z.boolean().optional(),
  /** The swept value or the time whose stored frame is drawn: the nearest one, and the last by default. */
  frame: z.number().optional(),
  paper: paper.optional(),
  /** False leaves it out of the report. */
  inReport: z.boolean().optional(),
};

/** A dashed line across a figure, at a number or at a quantity of the result. It is left out if that is absent. */
const rule = z.strictObject({ axis: z.enum(["x", "y"]), at: z.union([z.number(), text]), label: text.optional() });

/** Paths start at these points, or else across the stream. A dot marks each `interval` of time. */
const particles = z.strictObject({ from: list(pointSchema).optional(), interval: z.number().positive().optional() });

/** A setting that is absent leaves the figure as it was before there was that setting, so saved figures keep their look. */
const fieldFigure = z.strictObject({
  ...common,
  kind: z.literal("field"),
  field: text,
  /** Filled bands by default. With `none`, only the streamlines, arrows or mesh remain. */
  contours: z.enum(["bands", "lines", "fringes", "none"]).optional(),
  /** About this many bands or fringes. */
  levels: z.int().min(2).max(MAXIMUM_LEVELS).optional(),
  /** Where most of the area has small values, levels lie closer near zero. */
  fitLevels: z.boolean().optional(),
  /** The change of the field from one dark fringe to the next. */
  fringe: z.number().positive().optional(),
  /** One colour scale for all the frames of a sweep. Those of a flow in time always share one. */
  everyFrame: z.boolean().optional(),
  colourMap: z.enum(COLOUR_MAPS).optional(),
  /** The axis of the colour bar. */
  colour: axis.optional(),
  /** Contours of the field `streamFunction`, over the colours. */
  streamlines: z.boolean().optional(),
  arrows: z.boolean().optional(),
  particles: particles.optional(),
  mesh: z.boolean().optional(),
  /** Lines are dark on light colours and light on dark ones, and eddies too small to read are left out. */
  legibleLines: z.boolean().optional(),
  /** Outlines and hatches the plugs, where the field `yieldRatio` is below 1. */
  yieldSurface: z.boolean().optional(),
  /** Mirror lines are chain lines wherever they lie, and the radius below an axis is positive. */
  chainLines: z.boolean().optional(),
  /** Without a range of x, frames the bodies in a stream and their wakes. */
  frameBodies: z.boolean().optional(),
  /** Magnifies y, and says so. An automatic stretch applies only to a slender frame. */
  stretch: z.union([z.number().min(1).max(MAXIMUM_STRETCH), z.literal("automatic")]).optional(),
  rules: list(rule).optional(),
  /** Adds the image in the centre line, which is the lowest edge of the domain. */
  mirror: z.boolean().optional(),
  /** A named run to show instead of the current one, and another to show below the centre line. */
  above: text.optional(),
  below: text.optional(),
});

/** Two columns of a table of the result. */
const curve = z.strictObject({
  table: text,
  x: text,
  y: text,
  label: text.optional(),
  style: z.enum(["line", "dashed", "points", "line-and-points"]).optional(),
  /** A column whose distinct values split the rows into one curve each. */
  groupBy: text.optional(),
  /** A column with the half-height of each point's error bar. */
  error: text.optional(),
});

/** A field along a segment or a named boundary. On a boundary, the field may also be `wallShear`. */
const profile = z.strictObject({
  field: text,
  along: z.union([z.strictObject({ from: pointSchema, to: pointSchema }), z.strictObject({ boundary: text })]),
  /** By default x or y if the line mostly runs that way, and otherwise the distance along it. */
  against: z.enum(["x", "y", "distance"]).optional(),
  label: text.optional(),
});

/** Points from outside Vena, in the numbers of the case: x, y and perhaps the half-height of an error bar. */
const measured = z.strictObject({
  label: text,
  points: z.array(z.array(z.number()).min(2).max(3)).max(MAXIMUM_MEASURED_POINTS),
});

const plotFigure = z.strictObject({
  ...common,
  kind: z.literal("plot"),
  curves: list(curve),
  /** Draws the first curve as colours over its `x` and `groupBy`, where their values make a grid. */
  map: z.boolean().optional(),
  profiles: list(profile).optional(),
  measured: list(measured).optional(),
  /** Named runs whose curves and profiles are laid over those of the current result. */
  runs: list(text).optional(),
  /** Lays the stored frames of a sweep, or of a flow in time, over each other. */
  everyFrame: z.boolean().optional(),
  rules: list(rule).optional(),
  /** On an axis, the name of a measure or a parameter becomes words, as in "Peak velocity". */
  spellOut: z.boolean().optional(),
});

/** The dimensioned geometry or the mesh, which need no result. */
const drawingFigure = z.strictObject({
  ...common,
  kind: z.enum(["geometry", "mesh"]),
  mirror: z.boolean().optional(),
});

export const figureSchema = z.discriminatedUnion("kind", [fieldFigure, plotFigure, drawingFigure]);

export type Range = [low: number, high: number];
export type Axis = z.infer<typeof axis>;
export type Paper = z.infer<typeof paper>;
export type Curve = z.infer<typeof curve>;
export type Profile = z.infer<typeof profile>;
export type Measured = z.infer<typeof measured>;
export type Particles = z.infer<typeof particles>;
export type FieldFigure = z.infer<typeof fieldFigure>;
export type PlotFigure = z.infer<typeof plotFigure>;
export type DrawingFigure = z.infer<typeof drawingFigure>;
export type Figure = FieldFigure | PlotFigure | DrawingFigure;
