const KEPT = 8;

/**
 * A store of what has been worked out from an immutable object, such as a mesh or a field. It keeps the last few
 * answers for each object, and lets go of them with the object.
 */
export function memo<Value>(): (owner: object, key: string, compute: () => Value) => Value {
  const owners = new WeakMap<object, Map<string, Value>>();
  return (owner, key, compute) => {
    const known = owners.get(owner) ?? new Map<string, Value>();
    const value = known.has(key) ? (known.get(key) as Value) : compute();
    known.delete(key);
    owners.set(owner, known.set(key, value));
    if (known.size > KEPT) known.delete(known.keys().next().value as string);
    return value;
  };
}

/** A function of one object, which is called only once for each. */
export function once<Owner extends object, Value>(compute: (owner: Owner) => Value): (owner: Owner) => Value {
  const known = memo<Value>();
  return (owner) => known(owner, "", () => compute(owner));
}
