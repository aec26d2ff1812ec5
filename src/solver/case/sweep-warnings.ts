import type { Column, Result } from "../result";

/** So many neighbouring points with one warning are named by the first and the last. */
const LEAST_SPAN = 4;
const END_OF_PLACE = ": ";

const opening = ({ name }: Column): string => `At ${name} = `;

/** What opens a warning or a cause that belongs to some values of a sweep. */
export const placeOf = (parameter: Column, values: string): string => opening(parameter) + values + END_OF_PLACE;

interface Mention {
  /** The index of a part. */
  part: number;
  values: string;
  isOnePoint: boolean;
}

function listed(mentions: readonly Mention[]): string {
  const spans: string[][] = [];
  mentions.forEach(({ part, values, isOnePoint }, k) => {
    const before = mentions[k - 1];
    if (isOnePoint && before?.isOnePoint && before.part === part - 1) spans[spans.length - 1].push(values);
    else spans.push([values]);
  });
  return spans.flatMap((span) => (span.length < LEAST_SPAN ? span : `${span[0]} to ${span.at(-1)}`)).join(", ");
}

/** The warnings of the stretches of a sweep. One that recurs is given once, with all its values. */
export function foldedWarnings(parts: readonly Result[]): string[] {
  const parameter = parts[0].series?.parameter;
  if (!parameter) return parts.flatMap(({ warnings }) => warnings);
  const start = opening(parameter);
  const mentions = new Map<string, Mention[]>();
  parts.forEach(({ warnings, tables }, part) => {
    for (const warning of new Set(warnings)) {
      const end = warning.startsWith(start) ? warning.indexOf(END_OF_PLACE, start.length) : -1;
      const text = end < 0 ? warning : warning.slice(end + END_OF_PLACE.length);
      const known = mentions.get(text) ?? [];
      if (end >= 0)
        known.push({ part, values: warning.slice(start.length, end), isOnePoint: tables.sweep.rows.length === 1 });
      mentions.set(text, known);
    }
  });
  return [...mentions].map(([text, places]) => (places.length > 0 ? placeOf(parameter, listed(places)) + text : text));
}
