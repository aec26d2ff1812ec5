/** Cuts a closed loop wherever two neighbours are not joined. A run may pass through the loop's start. */
export function runsOf<Item>(loop: readonly Item[], areJoined: (a: Item, b: Item) => boolean): Item[][] {
  const runs: Item[][] = [];
  loop.forEach((item, k) =>
    k > 0 && areJoined(loop[k - 1], item) ? runs[runs.length - 1].push(item) : runs.push([item]),
  );
  if (runs.length < 2 || !areJoined(loop[loop.length - 1], loop[0])) return runs;
  return [...runs.slice(1, -1), runs[runs.length - 1].concat(runs[0])];
}
