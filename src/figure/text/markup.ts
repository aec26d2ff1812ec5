/** A stretch of text in one font. `level` is −1 in a subscript and 1 in a superscript. */
export interface Span {
  text: string;
  italic: boolean;
  level: -1 | 0 | 1;
}

const GREEK_NAMES =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega";
const GREEK = new Map(
  GREEK_NAMES.split(" ").flatMap((name, k) => {
    const letter = String.fromCodePoint("α".charCodeAt(0) + k);
    return [[name, letter] as const, [name[0].toUpperCase() + name.slice(1), letter.toUpperCase()] as const];
  }),
);

export const DOT_ABOVE = "\u0307";

/** Markup that prints exactly this text, upright. It is how names that users give reach a figure. */
export const literal = (text: string): string => text.replace(/./gsu, (character) => `\\{${character}}`);

/** Markup that is still fit to edit, and in which nothing of this text is taken for a script or a command. */
export const escaped = (text: string): string => text.replace(/[_^\\]/g, "\\$&");

const TOKEN = /\\\{(.)\}|\\([_^\\])|\\([A-Za-z]+)|([_^])(?:\{([^{}]*)\}|(\\[A-Za-z]+|[\p{L}\p{N}*∞+−-]))|(.)/gsu;

const withGreek = (text: string): string => text.replace(/\\([A-Za-z]+)/g, (all, name) => GREEK.get(name) ?? all);

/** A letter on its own is a symbol, unless it is the article, a possessive or the D of 2-D. */
const SYMBOL = /(?<![^\P{L}Δ]|[a-z]['’]|\d-)(?![Aa] (?:[A-Za-z]{2}|\d))([A-Za-zα-ω]\p{M}?|[ρλημ][A-Z])(?!\p{L}|\p{M})/u;
const INDICES = /^[xyzrθij]{2}$/;

function spansOf(text: string, level: Span["level"]): Span[] {
  if (level < 0 && INDICES.test(text)) return [{ text, italic: true, level }];
  return text.split(SYMBOL).map((part, k) => ({ text: part, italic: k % 2 === 1, level }));
}

/** Reads `_x`, `_{xx}`, `^2` and `\tau`. Symbols come out in italics, and words and numbers upright. */
export function parseMarkup(markup: string): Span[] {
  const spans: Span[] = [];
  let plain = "";
  const add = (...more: Span[]): void => {
    for (const span of [...spansOf(plain, 0), ...more].filter(({ text }) => text)) {
      const last = spans.at(-1);
      if (last?.italic === span.italic && last.level === span.level) last.text += span.text;
      else spans.push(span);
    }
    plain = "";
  };
  // Control characters cannot be drawn, and XML forbids them.
  const printable = markup.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
  for (const [all, verbatim, escaped, name, script, group, single] of printable.matchAll(TOKEN)) {
    if (verbatim ?? escaped) add({ text: verbatim ?? escaped, italic: false, level: 0 });
    else if (script) add(...spansOf(withGreek(group ?? single), script === "_" ? -1 : 1));
    else plain += name ? withGreek(all) : all;
  }
  add();
  return spans;
}

/** The text of some markup, for places that have one font. */
export const plainText = (markup: string): string =>
  parseMarkup(markup)
    .map(({ text, level }) => (level > 0 ? `^${text}` : text))
    .join("");

/** Safe between tags and in quoted attributes, of XML and HTML alike. */
export const escapeXml = (text: string): string =>
  text
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[^\P{Cc}\n\t]|[\p{Cs}\ufffe\uffff]/gu, " ");

export const markupHtml = (markup: string): string =>
  parseMarkup(markup)
    .map(({ text, italic, level }) => {
      const inner = italic ? `<i>${escapeXml(text)}</i>` : escapeXml(text);
      return level ? `<${level > 0 ? "sup" : "sub"}>${inner}</${level > 0 ? "sup" : "sub"}>` : inner;
    })
    .join("");
