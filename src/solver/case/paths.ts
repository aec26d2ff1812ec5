export type Path = readonly (string | number)[];

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** `fluid.modes[0].relaxationTime`, or the same with `.0`. */
export const splitPath = (text: string): Path => text.split(/[.[\]]+/).filter(Boolean);

export const joinPath = (path: readonly PropertyKey[]): string =>
  path.map((key, index) => (typeof key === "number" ? `[${key}]` : `${index ? "." : ""}${String(key)}`)).join("");

export function valueAtPath(root: unknown, path: Path): unknown {
  return path.reduce<unknown>(
    (node, key) => (typeof node === "object" && node && Object.hasOwn(node, key) ? Reflect.get(node, key) : undefined),
    root,
  );
}

/** A copy of `root` with one value replaced. Objects missing on the way are taken from `defaults`. */
export function withValue(root: unknown, path: Path, value: unknown, defaults?: unknown): unknown {
  if (path.length === 0) return value;
  const [key, ...rest] = path;
  const node = root ?? defaults ?? {};
  const child = withValue(valueAtPath(node, [key]), rest, value, valueAtPath(defaults, [key]));
  const inArray = Array.isArray(node) && Number.isInteger(Number(key)) && Object.hasOwn(node, key);
  return inArray ? node.with(Number(key), child) : { ...(node as object), [key]: child };
}
