/* What follows from the configuration alone is worked out once, and not for each request. No result may be changed. */

/** A client can ask for any number of names. */
const MAX_REMEMBERED = 500;

/** Remembers a result for as long as its object lives. A snapshot keeps a row's object until that row changes. */
export function perObject<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      value = compute(key);
      known.set(key, value);
    }
    return value;
  };
}

/** Remembers results by a name or a number, and starts afresh when it has too many. The key must stand for `rest`. */
export function perValue<Key extends string | number | null, Rest extends unknown[], Value>(
  compute: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  const known = new Map<Key, Value>();
  return (key, ...rest) => {
    const remembered = known.get(key);
    if (remembered !== undefined || known.has(key)) return remembered as Value;
    if (known.size >= MAX_REMEMBERED) known.clear();
    const value = compute(key, ...rest);
    known.set(key, value);
    return value;
  };
}
