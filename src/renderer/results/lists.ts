/** The first of `name(1)`, `name(2)` and so on that is not taken. */
export function unusedName(taken: readonly string[], name: (count: number) => string): string {
  let count = 1;
  while (taken.includes(name(count))) count++;
  return name(count);
}

export const replacedAt = <Item>(list: readonly Item[], index: number, item?: Item): Item[] =>
  item === undefined ? list.toSpliced(index, 1) : list.with(index, item);
