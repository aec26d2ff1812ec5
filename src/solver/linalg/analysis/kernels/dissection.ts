import { Integers, integers } from "./arrays";
import { Graph } from "./graph";
import { axisOrder, MeshOrders } from "./sweeps";

/** A part of the mesh, with the nodes that are eliminated once its two halves, if it has any, have been. */
export class Part {
  left: Part | null = null;
  right: Part | null = null;

  constructor(
    /** Its range of `Dissection.cells`. */
    readonly first: i32,
    readonly last: i32,
    readonly nodes: Integers,
  ) {}
}

/** A part is not divided if it has no more unknowns of its own than this. */
const LEAF_UNKNOWNS = 24;
/** Smaller parts are cut along the axes only. */
const LEAST_SEARCHED_CELLS = 32;
/** The smaller half has at least this share of the cells. */
const LEAST_SHARE = 0.15;

/** The first half is the cells of `order` before `at`, and has `inside` unknowns to itself. */
class Cut {
  cost: f64;
  order!: Integers;
  at: i32;
  inside: i32;
}

/**
 * Nested dissection by cells (George 1973). The cells are kept sorted by x and by y, and a part is a range of both.
 * One sweep along an order prices every cut of it; the separator is the nodes that have cells on both sides.
 */
export class Dissection {
  /** By x within each part. */
  readonly cells: Integers;
  /** How many parts there are. */
  count: i32;
  private readonly byY: Integers;
  private readonly meshOrders: MeshOrders;
  /** The unknowns of each node that no separator has taken yet. */
  private readonly free: Integers;
  /** How many of a node's cells a sweep has passed; zero between sweeps. */
  private readonly passed: Integers;
  private readonly inFirstHalf: StaticArray<bool>;
  private readonly spare: Integers;
  private readonly best: Cut = new Cut();

  constructor(private readonly graph: Graph) {
    const cells = axisOrder(graph, 0);
    this.cells = cells;
    this.byY = axisOrder(graph, 1);
    this.meshOrders = new MeshOrders(graph, cells);
    this.free = graph.widths.slice<Integers>();
    this.passed = integers(graph.widths.length);
    this.inFirstHalf = new StaticArray<bool>(cells.length);
    this.spare = integers(max(cells.length, graph.widths.length));
  }

  divide(first: i32, last: i32, unknowns: i32): Part {
    this.count++;
    if (unknowns <= LEAF_UNKNOWNS || last - first < 2) return new Part(first, last, this.take(this.cells, first, last));
    const best = this.best;
    best.cost = Infinity;
    this.sweep(this.cells, first, last);
    this.sweep(this.byY, first, last);
    if (last - first >= LEAST_SEARCHED_CELLS && this.meshOrders.find(first, last))
      for (let k = 0; k < this.meshOrders.orders.length; k++) this.sweep(this.meshOrders.orders[k], first, last);

    const at = best.at;
    const inside = best.inside;
    const part = new Part(first, last, this.sortAlong(this.takeSeparator(best.order, first, at)));
    let rest = unknowns - inside;
    for (let k = 0; k < part.nodes.length; k++) rest -= this.graph.widths[part.nodes[k]];
    for (let k = first; k < last; k++) this.inFirstHalf[best.order[k]] = k < at;
    this.partition(this.cells, first, last);
    this.partition(this.byY, first, last);
    part.left = this.divide(first, at, inside);
    part.right = this.divide(at, last, rest);
    return part;
  }

  /** Improves on `best` if it can. A free node has all its cells in the part, so it is cut until the last has passed. */
  private sweep(order: Integers, first: i32, last: i32): void {
    const start = this.graph.nodesOfCell.start;
    const items = this.graph.nodesOfCell.items;
    const cellsFrom = this.graph.cellsOfNode.start;
    const free = this.free;
    const passed = this.passed;
    const best = this.best;
    const least = max(1, <i32>(LEAST_SHARE * (last - first)));
    let met = 0;
    let inside = 0;
    for (let at = first; at < last; at++) {
      const cost = <f64>(met - inside + 1) / sqrt(<f64>(at - first) * (last - at));
      if (at - first >= least && last - at >= least && cost < best.cost) {
        best.cost = cost;
        best.order = order;
        best.at = at;
        best.inside = inside;
      }
      for (let k = start[order[at]], end = start[order[at] + 1]; k < end; k++) {
        const node = items[k];
        const width = free[node];
        if (width === 0) continue;
        const count = passed[node] + 1;
        const isLast = count === cellsFrom[node + 1] - cellsFrom[node];
        met += select(width, 0, count === 1);
        inside += select(width, 0, isLast);
        passed[node] = select(0, count, isLast);
      }
    }
  }

  /** Takes the free nodes of some cells that have other cells too. */
  private takeSeparator(order: Integers, first: i32, last: i32): Integers {
    const start = this.graph.nodesOfCell.start;
    const items = this.graph.nodesOfCell.items;
    const passed = this.passed;
    for (let at = first; at < last; at++)
      for (let k = start[order[at]], end = start[order[at] + 1]; k < end; k++) passed[items[k]]++;
    return this.take(order, first, last, false);
  }

  /** Takes the free nodes of some cells: all, or only those of which some cells but not all have been passed. */
  private take(order: Integers, first: i32, last: i32, all: bool = true): Integers {
    const start = this.graph.nodesOfCell.start;
    const items = this.graph.nodesOfCell.items;
    const cellsFrom = this.graph.cellsOfNode.start;
    const free = this.free;
    const passed = this.passed;
    let count = 0;
    for (let at = first; at < last; at++)
      for (let k = start[order[at]], end = start[order[at] + 1]; k < end; k++) {
        const node = items[k];
        if ((all || passed[node] > 0) && passed[node] < cellsFrom[node + 1] - cellsFrom[node] && free[node] > 0) {
          this.spare[count++] = node;
          free[node] = 0;
        }
        passed[node] = 0;
      }
    return this.spare.slice<Integers>(0, count);
  }

  /** Brings the first half of a part to its front, and keeps the halves sorted. */
  private partition(order: Integers, first: i32, last: i32): void {
    const spare = this.spare;
    let kept = first;
    let moved = 0;
    for (let at = first; at < last; at++)
      if (this.inFirstHalf[order[at]]) order[kept++] = order[at];
      else spare[moved++] = order[at];
    for (let k = 0; k < moved; k++) order[kept + k] = spare[k];
  }

  /** Sorts a separator along its length, so that the stretch which borders a smaller part is consecutive. */
  private sortAlong(nodes: Integers): Integers {
    const points = this.graph.points;
    let wider = 0.0;
    for (let k = 1; k < nodes.length; k++)
      wider +=
        abs(points[2 * nodes[k]] - points[2 * nodes[0]]) - abs(points[2 * nodes[k] + 1] - points[2 * nodes[0] + 1]);
    coordinates = changetype<usize>(points) + (wider > 0 ? 0 : sizeof<f64>());
    return nodes.sort((a, b) => i32(coordinate(a) > coordinate(b)) - i32(coordinate(a) < coordinate(b)));
  }
}

/** The address of the first node's x or y. A comparison cannot be a closure, so it finds them here. */
let coordinates: usize = 0;

function coordinate(node: i32): f64 {
  return load<f64>(coordinates + 2 * sizeof<f64>() * node);
}
