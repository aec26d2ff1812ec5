export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** `doubleField` or `double-field` as "Double field". A single letter, such as x, stays as it is. */
export function inWords(name: string | number): string {
  const words = String(name)
    .replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/(?<=[a-z])-/g, " ");
  return words.length > 1 ? capitalised(words) : words;
}

/** A message written to follow a field's name, as a sentence of its own. */
export const asSentence = (problem: string): string =>
  (/^(is|has) /.test(problem)
    ? `This ${problem}`
    : /^[a-z]+ [a-z]/.test(problem) && !/^[a-z] /.test(problem)
      ? capitalised(problem)
      : problem
  ).replace(/(?<=\w)$/, ".");
