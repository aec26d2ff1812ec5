import { analyse } from "../analysis/analyse";
import type { Analysis, Tables } from "../analysis/analyse";
import type { Connectivity } from "../linear-system";

/** Some fields of a system, with their unknowns numbered among themselves. */
export interface Block {
  /** By their places among the unknowns of a node. */
  fields: number[];
  analysis: Analysis;
  /** Where its unknowns begin in a vector that is sorted by block. */
  start: number;
  size: number;
}

/** An analysis that outlasts the next. */
function lasting(analysis: Analysis): Analysis {
  const tables = Object.entries(analysis.tables).map(([name, table]) => [name, table.slice()]);
  return { ...analysis, root: analysis.root.copy(), tables: Object.fromEntries(tables) as Tables };
}

/** The blocks of a system, and the unknown at each place of a sorted vector. Satellites of one width share their analysis. */
export function divideUnknowns(
  connectivity: Connectivity,
  blockOfField: readonly number[],
): { blocks: Block[]; order: Int32Array } {
  const whole = connectivity.firstUnknown;
  const nodes = whole.length - 1;
  const order = new Int32Array(whole[nodes]);
  const byWidth: Analysis[] = [];
  let count = 0;
  const blocks = Array.from({ length: Math.max(...blockOfField) + 1 }, (_, block): Block => {
    const fields = [...blockOfField.keys()].filter((field) => blockOfField[field] === block);
    const start = count;
    const firstUnknown = new Int32Array(nodes + 1);
    for (let node = 0; node < nodes; firstUnknown[++node] = count - start)
      for (let k = 0; k < fields.length && whole[node] + fields[k] < whole[node + 1]; k++)
        order[count++] = whole[node] + fields[k];
    const analysis = (byWidth[block && fields.length] ??= lasting(analyse({ ...connectivity, firstUnknown })));
    return { fields, analysis, start, size: count - start };
  });
  return { blocks, order };
}
