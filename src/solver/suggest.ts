import { closest, distance } from "fastest-levenshtein";

/** The sentence that follows "unknown name": the nearest known name if it is close, or else all of them. */
export function suggest(name: string, known: readonly string[]): string {
  if (known.length === 0) return "";
  const typed = name.slice(0, 100).toLowerCase();
  const lowered = known.map((candidate) => candidate.toLowerCase());
  const nearest = closest(typed, lowered);
  if (distance(typed, nearest) <= Math.max(1, nearest.length / 3))
    return `Did you mean "${known[lowered.indexOf(nearest)]}"?`;
  return `Choose from: ${known.slice(0, 30).join(", ")}.`;
}
