import type { Box, Point } from "../mesh/mesh";

export interface Branch<Item> extends Box {
  /** The least weight of the items within. */
  weight: number;
  item?: Item;
  children?: [Branch<Item>, Branch<Item>];
}

export function distanceToBox({ left, right, bottom, top }: Box, x: number, y: number): number {
  const [dx, dy] = [Math.max(left - x, 0, x - right), Math.max(bottom - y, 0, y - top)];
  return Math.sqrt(dx * dx + dy * dy);
}

/** How far a ray travels before it enters a box. */
export function rayToBox({ left, right, bottom, top }: Box, [x, y]: Point, [dx, dy]: Point): number {
  const [x1, x2, y1, y2] = [(left - x) / dx, (right - x) / dx, (bottom - y) / dy, (top - y) / dy];
  const enters = Math.max(0, Math.min(x1, x2), Math.min(y1, y2));
  return enters > Math.min(Math.max(x1, x2), Math.max(y1, y2)) * (1 + 1e-9) ? Infinity : enters || 0;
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
  return { ...all, item: undefined, children: [grow(leaves.slice(0, half)), grow(leaves.slice(half))] };
}

/** A hierarchy of bounding boxes, for finding what lies near a place without looking at everything. */
export class BoxTree<Item> {
  private readonly root?: Branch<Item>;

  constructor(items: readonly Item[], boxOf: (item: Item) => Box, weightOf: (item: Item) => number = () => 0) {
    const leaves = items.map((item) => ({ ...boxOf(item), weight: weightOf(item), item, children: undefined }));
    if (leaves.length > 0) this.root = grow(leaves);
  }

  /** The items whose boxes come within a margin of this one. */
  near(box: Box, margin: number): Item[] {
    const found: Item[] = [];
    const visit = (branch: Branch<Item>): void => {
      if (Math.max(branch.left - box.right, box.left - branch.right) > margin) return;
      if (Math.max(branch.bottom - box.top, box.bottom - branch.top) > margin) return;
      if (branch.children) branch.children.forEach(visit);
      else found.push(branch.item as Item);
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
    const best: { cost: number; item?: Item } = { cost: limit, item: undefined };
    const visit = ({ item, children }: Branch<Item>): void => {
      if (children) {
        const [first, second] = [bound(children[0]), bound(children[1])];
        const nearer = first <= second ? 0 : 1;
        if (Math.min(first, second) < best.cost) visit(children[nearer]);
        if (Math.max(first, second) < best.cost) visit(children[1 - nearer]);
        return;
      }
      const cost = costOf(item as Item);
      if (cost >= best.cost) return;
      best.cost = cost;
      best.item = item;
    };
    if (this.root) visit(this.root);
    return best;
  }
}
