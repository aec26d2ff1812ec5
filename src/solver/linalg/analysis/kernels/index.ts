// The symbolic analysis.
import { Integers, integers, Reals } from "./arrays";
import { Dissection } from "./dissection";
import { FrontTree } from "./fronts";
import { graphOf, measurePattern } from "./graph";

export { allocate, reset } from "./arrays";

/** Returns the address and the length of each table, in the order of `TABLES` in ../analyse.ts, then the totals. */
export function analyse(points: Reals, firstUnknown: Integers, cellStart: Integers, cellNodes: Integers): Integers {
  const graph = graphOf(points, firstUnknown, cellStart, cellNodes);
  const size = firstUnknown[firstUnknown.length - 1];
  const neighbourStart = integers(firstUnknown.length);
  const rowStart = integers(size + 1);
  measurePattern(graph, neighbourStart, rowStart);
  const dissection = new Dissection(graph);
  const whole = dissection.divide(0, graph.nodesOfCell.count, size);
  const tree = new FrontTree(graph, dissection);
  tree.add(whole);

  const tables = new Array<i32>();
  list(tables, firstUnknown);
  list(tables, graph.nodesOfCell.start);
  list(tables, graph.nodesOfCell.items);
  list(tables, graph.cellsOfNode.start);
  list(tables, graph.cellsOfNode.items);
  list(tables, neighbourStart);
  list(tables, rowStart);
  list(tables, tree.nodes, tree.nodeCount);
  list(tables, tree.runs, tree.runCount);
  list(tables, tree.fronts);
  const totals: Reals = [tree.lowerEntries, tree.vectorEntries, tree.mostPivots];
  tables.push(changetype<i32>(totals));
  return StaticArray.fromArray(tables);
}

function list(tables: i32[], table: Integers, length: i32 = table.length): void {
  tables.push(changetype<i32>(table));
  tables.push(length);
}
