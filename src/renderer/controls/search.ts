const plain = (text: string): string =>
  text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/\p{Pd}/gu, " ")
    .toLowerCase();

/** Whether a text holds every word of a query, whatever their accents, dashes and letter case. */
export function matches(text: string, query: string): boolean {
  if (!query.trim()) return true;
  const searched = plain(text);
  return plain(query)
    .split(/\s+/)
    .every((word) => searched.includes(word));
}
