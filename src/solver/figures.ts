/** The settings of a figure: plain data, saved in the project and drawn afresh from each new result. */
export type Figure = FieldFigure | PlotFigure | DrawingFigure;

export type Range = [low: number, high: number];

interface FigureBase {
  /** Unique in a project, and the name by which the command line asks for it. */
  id: string;
  title: string;
}

export interface FieldFigure extends FigureBase {
  kind: "field";
  field: string;
  /** Contours of the field `streamFunction`, over the colours. */
  streamlines?: boolean;
  /** False lets a long thin domain fill the frame. */
  trueAspect?: boolean;
  x?: Axis;
  y?: Axis;
}

export interface Axis {
  label?: string;
  range?: Range;
  log?: boolean;
}

/** Two columns of a table of the result. */
export interface Curve {
  table: string;
  x: string;
  y: string;
  label?: string;
  style?: "line" | "dashed" | "points" | "line-and-points";
  /** A column whose distinct values split the rows into one curve each. */
  groupBy?: string;
}

export interface PlotFigure extends FigureBase {
  kind: "plot";
  curves: Curve[];
  /** Equal scales on both axes, as in the complex plane. */
  trueAspect?: boolean;
  x?: Axis;
  y?: Axis;
}

/** The dimensioned geometry or the mesh, which need no result. */
export interface DrawingFigure extends FigureBase {
  kind: "geometry" | "mesh";
  x?: Axis;
  y?: Axis;
}
