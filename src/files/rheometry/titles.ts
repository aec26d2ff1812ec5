import type { TextTable } from "../table/read-table";
import { plainName, STEP_LABEL } from "./vocabulary";

/** RheoCompass opens a test, each of its results and each of their intervals with a key and a colon. */
const LEVELS = [
  /^(test|versuch|essai|ensayo|prueba|prova|name|dataseries)/,
  /^(result|ergebnis|risultat)/,
  /^(interval|abschnitt)/,
];

const levelOf = ([key, value]: string[]): number =>
  key?.endsWith(":") && value ? LEVELS.findIndex((level) => level.test(plainName(key))) : -1;

/** TRIOS writes "[step]" and then the step's name. Other files have a line of their own, or a pair such as "Sample, B". */
function plainTitle(captions: string[][]): string {
  const isTitle = ([first, ...rest]: string[]): boolean =>
    /[\p{L}\d]/u.test(first ?? "") &&
    (rest.length === 0 ? !/^(\[.*\]|sep=.?)$/.test(first) : STEP_LABEL.test(plainName(first)));
  const marker = captions.findLastIndex(([first]) => /^\[step\]$/i.test(first));
  const [key = "", ...values] = (marker >= 0 ? captions[marker + 1] : captions.slice(-3).findLast(isTitle)) ?? [];
  return (values.length > 0 && !/^\d/.test(values[0]) ? values : [key, ...values]).join(" ");
}

/** What a file calls each of its tables, which may be nothing. */
export function titlesOf(tables: TextTable[]): string[] {
  let path: string[] = [];
  return tables.map(({ captions, sheet }, k) => {
    if (sheet !== tables[k - 1]?.sheet) path = [];
    const keyed = captions.filter((caption) => levelOf(caption) >= 0);
    for (const caption of keyed) {
      const level = levelOf(caption);
      path = Array.from({ length: level }, (_, above) => path[above] ?? "");
      path.push(level === LEVELS.length - 1 ? `interval ${caption[1]}` : caption[1]);
    }
    const parts = [sheet ?? "", ...(keyed.length > 0 ? path : [plainTitle(captions)])].filter(Boolean);
    // A sheet is often named as its title, and a result as its test.
    return parts.filter((part, at) => !parts[at + 1]?.startsWith(part)).join(", ");
  });
}
