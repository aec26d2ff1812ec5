import { isRecord, valueAtPath, withValue, type Path } from "../../solver/case/paths";

/** A copy of `root` without the field or array entry at `path`. */
function without(root: unknown, path: Path): unknown {
  const [parentPath, key] = [path.slice(0, -1), String(path.at(-1))];
  const parent = valueAtPath(root, parentPath);
  if (Array.isArray(parent)) return withValue(root, parentPath, parent.toSpliced(Number(key), 1));
  if (!isRecord(parent) || !Object.hasOwn(parent, key)) return root;
  return withValue(root, parentPath, Object.fromEntries(Object.entries(parent).filter(([name]) => name !== key)));
}

/** A copy of `root` with one value set, or removed if it is undefined. An edit that changes nothing returns `root`. */
export function edited<Root>(root: Root, path: Path, value: unknown, defaults?: unknown): Root {
  if (JSON.stringify(valueAtPath(root, path)) === JSON.stringify(value)) return root;
  // A plain copy, since a reactive proxy could not be sent to the solver.
  const plain: unknown = value === undefined ? value : JSON.parse(JSON.stringify(value));
  return (plain === undefined ? without(root, path) : withValue(root, path, plain, defaults)) as Root;
}

export const startsWith = (path: Path, prefix: Path): boolean =>
  prefix.length <= path.length && prefix.every((key, index) => String(key) === String(path[index]));

/** `stem`, or else the first of `stem2`, `stem3`... that is free. */
export function unusedName(stem: string, taken: readonly string[]): string {
  let name = stem;
  for (let number = 2; taken.includes(name); number++) name = `${stem}${number}`;
  return name;
}

/** A record with one entry under a new name, in its old place. */
export function renamed(record: Record<string, unknown>, from: string, to: string): Record<string, unknown> {
  const name = unusedName(
    to.trim() || from,
    Object.keys(record).filter((key) => key !== from),
  );
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key === from ? name : key, value]));
}
