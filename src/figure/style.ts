import type { Figure } from "../solver/figures";

export const PIXELS_PER_MILLIMETRE = 96 / 25.4;
const PIXELS_PER_POINT = 96 / 72;

/** The widths of Elsevier's journals, in millimetres. */
export const COLUMN_WIDTHS = { one: 90, oneAndAHalf: 140, two: 190 } as const;
export const PAPER_FONT_SIZE = 8;
/** Dots per inch. */
export const DEFAULT_RESOLUTION = 600;
export const FILM_RESOLUTION = 150;
/** Verdana, which has nearly the same widths, stands in where an SVG is opened without DejaVu. */
export const PAPER_FONT = "DejaVu Sans, Verdana, sans-serif";

/** The width of a text at a font size of 1. */
export type Measure = (text: string) => number;

export interface Style {
  /** A figure on paper takes only the room it needs. One on screen fills its view. */
  medium: "screen" | "paper";
  width: number;
  height?: number;
  font: string;
  fontSize: number;
  measure: Measure;
  /** The width of an ordinary line. */
  line: number;
  background: string;
  text: string;
  /** Of frames and ticks, and of walls. */
  rule: string;
  ink: string;
  grid?: string;
  /** A tint for the fluid in a drawing. */
  fluid: string;
  curves: readonly string[];
  grey: boolean;
  showTitle: boolean;
  /** The frame takes the whole picture, as in a thumbnail. */
  bare?: boolean;
}

/** After Okabe and Ito: colours that those with any common colour blindness can tell apart. */
const CURVES = ["#0072b2", "#d55e00", "#009e73", "#b5599a", "#c98a00", "#3d3d3d", "#3fa0dc", "#7a4b00"];
const BRIGHT_CURVES = ["#6cb4ff", "#ff9557", "#3fd0a4", "#e79bd0", "#f0c75a", "#d0d4dc", "#a596ff", "#c9976b"];
const GREY_CURVES = ["#000000", "#000000", "#555555", "#555555"];

const SCREENS = {
  light: { background: "#ffffff", text: "#3c424e", rule: "#b4b9c4", ink: "#1a1d24", grid: "#eef0f3", fluid: "#eef3fb" },
  dark: { background: "#131418", text: "#b9bfca", rule: "#4d5360", ink: "#e8eaee", grid: "#23262d", fluid: "#1b2230" },
};

export function screenStyle(
  theme: "light" | "dark",
  width: number,
  height: number,
  font: string,
  measure: Measure,
): Style {
  const curves = theme === "dark" ? BRIGHT_CURVES : CURVES;
  const sizes = { width, height, fontSize: 12, line: 1 };
  return { medium: "screen", ...SCREENS[theme], ...sizes, font, measure, curves, grey: false, showTitle: false };
}

/** `width` applies if the figure sets none. */
export function paperStyle({ paper = {} }: Figure, width: number, measure: Measure): Style {
  const { height, fontSize = PAPER_FONT_SIZE, grey = false, showTitle = false } = paper;
  return {
    medium: "paper",
    width: (paper.width ?? width) * PIXELS_PER_MILLIMETRE,
    height: height && height * PIXELS_PER_MILLIMETRE,
    font: PAPER_FONT,
    fontSize: fontSize * PIXELS_PER_POINT,
    measure,
    line: (fontSize / 16) * PIXELS_PER_POINT,
    background: "#ffffff",
    text: "#000000",
    rule: "#000000",
    ink: "#000000",
    fluid: grey ? "#f0f0f0" : "#e9f1fa",
    curves: grey ? GREY_CURVES : CURVES,
    grey,
    showTitle,
  };
}
