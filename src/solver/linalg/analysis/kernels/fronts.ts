import { Front, frontAt, padded, STRIP } from "../../kernels/records";
import { Integers, integers } from "./arrays";
import { Dissection, Part } from "./dissection";
import { Graph } from "./graph";

function withRoom(list: Integers, length: i32): Integers {
  return length <= list.length ? list : list.concat<Integers>(integers(length));
}

function addCosts(front: Front, left: Front | null, right: Front | null): void {
  const pivots = <f64>front.pivots;
  const border = <f64>front.border;
  front.area = <f64>front.size * <f64>front.size + <f64>(2 * STRIP);
  front.flops = pivots * ((2.0 / 3) * pivots * pivots + 2 * border * (pivots + border));
  front.peak = front.area;
  if (!left || !right) return;
  front.flops += left.flops + right.flops;
  // The left child's update waits while the right subtree is factored, and both while their parent is gathered.
  front.peak = max(max(left.peak, left.area + right.peak), left.area + right.area + front.area);
}

/** The symbolic factorisation: the border of a part is the nodes of its cells that are eliminated later. */
export class FrontTree {
  /** The records of the fronts, in postorder. */
  readonly fronts: Integers;
  nodes: Integers;
  nodeCount: i32;
  runs: Integers;
  runCount: i32;
  /** Over all fronts: the entries of L, those of the vectors, and the pivots of the largest. */
  lowerEntries: f64;
  vectorEntries: f64;
  mostPivots: f64;
  private eliminated: usize;
  private count: i32;
  /** Nodes are ranked from the root down, so the borders that a front inherits end with its own pivots. */
  private readonly ranks: Integers;
  private ranked: i32;
  private readonly places: Integers;
  private readonly seenBy: Integers;

  constructor(
    private readonly graph: Graph,
    private readonly dissection: Dissection,
  ) {
    const nodes = graph.widths.length;
    this.fronts = integers((dissection.count * <i32>offsetof<Front>()) / sizeof<i32>());
    this.nodes = integers(8 * nodes);
    this.runs = integers(4 * nodes);
    this.ranks = integers(nodes);
    this.places = integers(nodes);
    this.seenBy = integers(nodes, -1);
  }

  /** Adds the fronts of a part, and returns its own. */
  add(part: Part): Front {
    const limit = this.ranked;
    const first = this.count;
    const pivotNodes = part.nodes.length;
    for (let k = pivotNodes - 1; k >= 0; k--) this.ranks[part.nodes[k]] = this.ranked++;
    const left = part.left ? this.add(part.left!) : null;
    const right = part.right ? this.add(part.right!) : null;

    const begin = this.nodeCount;
    this.nodes = withRoom(this.nodes, begin + this.ranks.length);
    for (let k = 0; k < pivotNodes; k++) this.nodes[this.nodeCount++] = part.nodes[k];
    if (left && right) this.appendBorders(left, right, limit);
    else this.appendBoundary(part, limit);

    const front = frontAt(changetype<usize>(this.fronts), this.count++);
    front.first = first;
    front.nodes = begin;
    front.pivotNodes = pivotNodes;
    front.borderNodes = this.nodeCount - begin - pivotNodes;
    front.pivots = this.place(begin, begin + pivotNodes, 0);
    front.border = this.place(begin + pivotNodes, this.nodeCount, <i32>padded(front.pivots));
    if (left) this.findRuns(left);
    if (right) this.findRuns(right);
    this.allot(front);
    addCosts(front, left, right);
    return front;
  }

  /** Gives a front its share of the unknowns, of the vectors and of L: a triangle, then the strips of the border. */
  private allot(front: Front): void {
    front.unknowns = this.eliminated;
    front.vector = <usize>this.vectorEntries;
    front.lower = <usize>this.lowerEntries;
    this.eliminated += front.pivots;
    // Runs are copied by whole vectors, which may reach two doubles further.
    this.vectorEntries += <f64>front.size + 2;
    this.lowerEntries += <f64>front.triangle + <f64>padded(front.border) * <f64>front.pivots;
    this.mostPivots = max(this.mostPivots, <f64>front.pivots);
  }

  /** Appends the nodes of a part's cells that rank before `limit`, by insertion in order of falling rank. */
  private appendBoundary(part: Part, limit: i32): void {
    const nodesOfCell = this.graph.nodesOfCell;
    const nodes = this.nodes;
    const ranks = this.ranks;
    const begin = this.nodeCount;
    for (let c = part.first; c < part.last; c++) {
      const cell = this.dissection.cells[c];
      for (let k = nodesOfCell.start[cell]; k < nodesOfCell.start[cell + 1]; k++) {
        const node = nodesOfCell.items[k];
        if (ranks[node] >= limit || this.seenBy[node] === this.count) continue;
        this.seenBy[node] = this.count;
        let at = this.nodeCount++;
        for (; at > begin && ranks[nodes[at - 1]] < ranks[node]; at--) nodes[at] = nodes[at - 1];
        nodes[at] = node;
      }
    }
  }

  /** Appends the nodes of two borders that rank before `limit`, by merging. */
  private appendBorders(left: Front, right: Front, limit: i32): void {
    const nodes = this.nodes;
    const ranks = this.ranks;
    let a = <i32>(left.nodes + left.pivotNodes);
    let b = <i32>(right.nodes + right.pivotNodes);
    const endA = a + <i32>left.borderNodes;
    const endB = b + <i32>right.borderNodes;
    while (a < endA || b < endB) {
      const rankA = a < endA ? ranks[nodes[a]] : -1;
      const rankB = b < endB ? ranks[nodes[b]] : -1;
      if (max(rankA, rankB) < limit) nodes[this.nodeCount++] = nodes[rankA > rankB ? a : b];
      if (rankA >= rankB) a++;
      if (rankB >= rankA) b++;
    }
  }

  /** Gives rows to a range of `nodes`, and returns how many. */
  private place(first: i32, last: i32, firstRow: i32): i32 {
    let row = firstRow;
    for (let k = first; k < last; k++) {
      this.places[this.nodes[k]] = row;
      row += this.graph.widths[this.nodes[k]];
    }
    return row - firstRow;
  }

  private findRuns(child: Front): void {
    const borderNodes = <i32>child.borderNodes;
    const runs = withRoom(this.runs, this.runCount + 3 * borderNodes);
    const first = <i32>(child.nodes + child.pivotNodes);
    let count = this.runCount;
    for (let k = first, row = <i32>padded(child.pivots), next = -1; k < first + borderNodes; k++) {
      const place = this.places[this.nodes[k]];
      const width = this.graph.widths[this.nodes[k]];
      if (place !== next) {
        runs[count] = row;
        runs[count + 1] = place;
        count += 3;
      }
      runs[count - 1] += width;
      row += width;
      next = place + width;
    }
    child.runs = this.runCount;
    child.runsEnd = this.runCount = count;
    this.runs = runs;
  }
}
