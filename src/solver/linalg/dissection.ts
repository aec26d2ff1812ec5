import type { Graph } from "./graph";
import { axisOrders, meshOrders } from "./sweeps";

/** A part of the mesh, with the nodes that are eliminated once its two halves have been. */
export interface Part {
  nodes: number[];
  halves: Part[];
  /** The cells of a part that is not divided. */
  cells?: Int32Array;
}

/** A part is not divided if it has no more unknowns of its own than this. */
const LEAF_UNKNOWNS = 24;
/** Smaller parts are cut along the axes only. */
const LEAST_SEARCHED_CELLS = 32;
/** The smaller half has at least this share of the cells. */
const LEAST_SHARE = 0.15;

/**
 * Nested dissection by cells (George 1973). The cells are kept sorted by x and by y, and a part is a range of both.
 * One sweep along an order prices every cut of it; the separator is the nodes that have cells on both sides.
 */
export function dissect(graph: Graph): Part {
  const { widths, points } = graph;
  const { start, items } = graph.nodesOfCell;
  const cellCount = start.length - 1;
  const orders = axisOrders(graph);
  const ordersOf = meshOrders(graph);
  /** The unknowns of each node that no separator has taken yet. */
  const free = widths.slice();
  const degrees = widths.map((_, node) => graph.cellsOfNode.start[node + 1] - graph.cellsOfNode.start[node]);
  /** How many of a node's cells a sweep has passed; zero between sweeps. */
  const passed = new Int32Array(widths.length);
  const inFirstHalf = new Uint8Array(cellCount);
  const spare = new Int32Array(cellCount);
  const best = { cost: 0, order: orders[0], begin: 0, count: 0, inside: 0 };

  /** Improves on `best` if it can. A free node has all its cells in the part, so it is cut until the last has passed. */
  function sweep(order: Int32Array, first: number, last: number): void {
    const least = Math.max(1, Math.floor(LEAST_SHARE * (last - first)));
    let met = 0;
    let inside = 0;
    for (let at = first; at < last; at++) {
      if (at - first >= least && last - at >= least) {
        const cost = (met - inside + 1) / Math.sqrt((at - first) * (last - at));
        if (cost < best.cost) {
          best.cost = cost;
          best.order = order;
          best.begin = first;
          best.count = at - first;
          best.inside = inside;
        }
      }
      const cell = order[at];
      for (let k = start[cell], end = start[cell + 1]; k < end; k++) {
        const node = items[k];
        const count = passed[node];
        if (free[node] === 0) continue;
        if (count === 0) met += free[node];
        if (count + 1 === degrees[node]) {
          inside += free[node];
          passed[node] = 0;
        } else passed[node] = count + 1;
      }
    }
  }

  /** Takes the free nodes of some cells: all, or only those that have other cells too. */
  function take(order: Int32Array, first: number, last: number, all: boolean): number[] {
    const nodes: number[] = [];
    if (!all)
      for (let at = first; at < last; at++)
        for (let k = start[order[at]], end = start[order[at] + 1]; k < end; k++) passed[items[k]]++;
    for (let at = first; at < last; at++)
      for (let k = start[order[at]], end = start[order[at] + 1]; k < end; k++) {
        const node = items[k];
        if (free[node] > 0 && passed[node] > 0 === !all && passed[node] < degrees[node]) {
          nodes.push(node);
          free[node] = 0;
        }
        passed[node] = 0;
      }
    return nodes;
  }

  /** Brings the first half of the best cut to the front of the part in both axis orders, and keeps the halves sorted. */
  function partition(first: number, last: number): void {
    for (let k = 0; k < last - first; k++) inFirstHalf[best.order[best.begin + k]] = k < best.count ? 1 : 0;
    for (const order of orders) {
      if (order === best.order) continue;
      let kept = first;
      let moved = 0;
      for (let at = first; at < last; at++)
        if (inFirstHalf[order[at]]) order[kept++] = order[at];
        else spare[moved++] = order[at];
      for (let k = 0; k < moved; k++) order[kept + k] = spare[k];
    }
  }

  function divide(first: number, last: number, unknowns: number): Part {
    if (unknowns <= LEAF_UNKNOWNS || last - first < 2)
      return { nodes: take(orders[0], first, last, true), halves: [], cells: orders[0].subarray(first, last) };
    best.cost = Infinity;
    for (const order of orders) sweep(order, first, last);
    if (last - first >= LEAST_SEARCHED_CELLS)
      for (const order of ordersOf(orders[0].subarray(first, last))) sweep(order, 0, last - first);
    const { order, begin, count, inside } = best;
    const at = first + count;
    const nodes = sortAlong(take(order, begin, begin + count, false), points);
    const rest = nodes.reduce((left, node) => left - widths[node], unknowns - inside);
    partition(first, last);
    return { nodes, halves: [divide(first, at, inside), divide(at, last, rest)] };
  }

  return divide(0, cellCount, graph.firstUnknown[widths.length]);
}

/** Sorts a separator along its length, so that the stretch which borders a smaller part is consecutive. */
function sortAlong(nodes: number[], points: Float64Array): number[] {
  const reach = [0, 0];
  for (const node of nodes)
    for (let k = 0; k < 2; k++) reach[k] += Math.abs(points[2 * node + k] - points[2 * nodes[0] + k]);
  const axis = reach[0] > reach[1] ? 0 : 1;
  return nodes.sort((a, b) => points[2 * a + axis] - points[2 * b + axis]);
}
