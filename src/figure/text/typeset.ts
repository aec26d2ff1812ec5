import type { Point } from "../../solver/geometry/vector";
import type { TextMark } from "../marks";
import type { Style } from "../style";
import { DOT_ABOVE, parseMarkup, type Span } from "./markup";

export interface Placing {
  /** Which part of the width lies left of the point: 0 by default, 0.5 to centre, 1 to end there. */
  align?: number;
  angle?: number;
  /** Relative to the figure's font. */
  size?: number;
  colour?: string;
  /** Longer text is set smaller, and at last cut short. */
  room?: number;
}

const SCRIPT_SIZE = 0.72;
const RISE = { "-1": -0.26, 0: 0, 1: 0.3 };
const SMALLEST = 0.75;
/** An italic letter leans into upright text that follows it. */
const ITALIC_GAP = 0.05;

const sizeOf = ({ level }: Span): number => (level ? SCRIPT_SIZE : 1);
const undotted = (text: string): string => text.replaceAll(DOT_ABOVE, "");

/** Where each span starts, and the last one ends, at a font size of 1. A superscript stands over a subscript. */
function offsets(spans: Span[], { measure }: Style): number[] {
  const starts: number[] = [];
  let end = 0;
  spans.forEach((span, k) => {
    starts.push(span.level * spans[k - 1]?.level < 0 ? starts[k - 1] : end);
    const gap = span.italic && !(spans[k + 1]?.level < 0) ? ITALIC_GAP : 0;
    end = Math.max(end, starts[k] + sizeOf(span) * (measure(undotted(span.text)) + gap));
  });
  return [...starts, end];
}

export const textWidth = (markup: string, style: Style): number =>
  (offsets(parseMarkup(markup), style).at(-1) as number) * style.fontSize;

function shortened(spans: Span[], style: Style, room: number): Span[] {
  const letters = spans.flatMap((span, k) => [...span.text].map((text) => ({ ...span, text, k })));
  const starts = offsets(letters, style);
  const kept = letters.filter((_, i) => starts[i + 1] + style.measure("…") <= room);
  const text = (k: number): string => kept.map((letter) => (letter.k === k ? letter.text : "")).join("");
  return [...spans.map((span, k) => ({ ...span, text: text(k) })), { text: "…", italic: false, level: 0 }];
}

/** Sets a line of markup, with its middle at the height of `at`. */
export function typeset(markup: string, at: Point, style: Style, placing: Placing = {}): TextMark[] {
  const { align = 0, angle = 0, colour = style.text, room = Infinity } = placing;
  const fullSize = style.fontSize * (placing.size ?? 1);
  let spans = parseMarkup(markup);
  const fitting = room / (offsets(spans, style).at(-1) as number);
  const em = Math.min(fullSize, Math.max(fitting, SMALLEST * fullSize));
  if (fitting < em) spans = shortened(spans, style, room / em);

  const starts = offsets(spans, style);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return spans.flatMap((span, k) => {
    const mark = (text: string, shift: number): TextMark => {
      const along = em * (starts[k] + shift * sizeOf(span) - align * starts[spans.length]);
      const up = em * RISE[span.level];
      const place: Point = [at[0] + along * cos - up * sin, at[1] - along * sin - up * cos];
      return { is: "text", text, at: place, size: em * sizeOf(span), italic: span.italic, angle, colour };
    };
    // Fonts and viewers lose a combining dot, so the dot of a rate is a character of its own, laid over its letter.
    const dots = [...span.text.matchAll(new RegExp(`.${DOT_ABOVE}`, "gu"))].map(({ index, 0: [letter] }) => {
      const before = style.measure(undotted(span.text.slice(0, index)));
      return mark("˙", before + (style.measure(letter) - style.measure("˙")) / 2);
    });
    const text = undotted(span.text);
    const indent = text.length - text.trimStart().length;
    return text.trim() ? [mark(text.trim(), style.measure(text.slice(0, indent))), ...dots] : [];
  });
}
