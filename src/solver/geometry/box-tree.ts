import type { Box } from "./box";
import type { Point } from "./vector";

export interface Branch<Item> extends Box {
  /** The least weight of the items within. */
  weight: number;
  item?: Item;
  first?: Branch<Item>;
  second?: Branch<Item>;
}

export function distanceToBox({ left, right, bottom, top }: Box, x: number, y: number): number {
  const dx = x < left ? left - x : x > right ? x - right : 0;
  const dy = y < bottom ? bottom - y : y > top ? y - top : 0;
  return Math.sqrt(dx * dx + dy * dy);
}

/** How far a ray travels before it enters a box. */
export function rayToBox({ left, right, bottom, top }: Box, [x, y]: Point, [dx, dy]: Point): number {
  const [x1, x2, y1, y2] = [(left - x) / dx, (right - x) / dx, (bottom - y) / dy, (top - y) / dy];
  const enters = Math.max(0, Math.min(x1, x2), Math.min(y1, y2));
  return enters > Math.min(Math.max(x1, x2), Math.max(y1, y2)) * (1 + 1e-9) ? Infinity : enters || 0;
}

/** All branches are made here and so have one layout, which keeps the searches fast. */
function branchOf<Item>(
  box: Box,
  weight: number,
  item?: Item,
  first?: Branch<Item>,
  second?: Branch<Item>,
): Branch<Item> {
  return { left: box.left, right: box.right, bottom: box.bottom, top: box.top, weight, item, first, second };
}

function grow<Item>(leaves: Branch<Item>[]): Branch<Item> {
  if (leaves.length === 1) return leaves[0];
  const all = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity, weight: Infinity };
  for (const leaf of leaves) {
    all.left = Math.min(all.left, leaf.left);
    all.right = Math.max(all.right, leaf.right);
    all.bottom = Math.min(all.bottom, leaf.bottom);
    all.top = Math.max(all.top, leaf.top);
    all.weight = Math.min(all.weight, leaf.weight);
  }
  const wide = all.right - all.left > all.top - all.bottom;
  leaves.sort((a, b) => (wide ? a.left + a.right - b.left - b.right : a.bottom + a.top - b.bottom - b.top));
  const half = leaves.length >> 1;
  return branchOf(all, all.weight, undefined, grow(leaves.slice(0, half)), grow(leaves.slice(half)));
}

/** A hierarchy of bounding boxes, for finding what lies near a place without looking at everything. */
export class BoxTree<Item> {
  private readonly root?: Branch<Item>;

  constructor(items: readonly Item[], boxOf: (item: Item) => Box, weightOf: (item: Item) => number = () => 0) {
    const leaves = items.map((item) => branchOf(boxOf(item), weightOf(item), item));
    if (leaves.length > 0) this.root = grow(leaves);
  }

  /** The items whose boxes come within a margin of this one. */
  near(box: Box, margin: number): Item[] {
    const found: Item[] = [];
    const visit = (branch: Branch<Item>): void => {
      if (Math.max(branch.left - box.right, box.left - branch.right) > margin) return;
      if (Math.max(branch.bottom - box.top, box.bottom - branch.top) > margin) return;
      if (!branch.first || !branch.second) return void found.push(branch.item as Item);
      visit(branch.first);
      visit(branch.second);
    };
    if (this.root) visit(this.root);
    return found;
  }

  /** The least cost below `limit`, and its item. No item may cost less than the `bound` of a branch that holds it. */
  least(
    bound: (branch: Branch<Item>) => number,
    costOf: (item: Item) => number,
    limit = Infinity,
  ): { cost: number; item?: Item } {
    let [cost, item]: [number, Item | undefined] = [limit, undefined];
    const pending = this.root ? [this.root] : [];
    for (let branch = pending.pop(); branch; branch = pending.pop()) {
      if (bound(branch) >= cost) continue;
      const { first, second } = branch;
      if (first && second) {
        if (bound(first) < bound(second)) pending.push(second, first);
        else pending.push(first, second);
        continue;
      }
      const own = costOf(branch.item as Item);
      if (own >= cost) continue;
      cost = own;
      item = branch.item;
    }
    return { cost, item };
  }
}
