/** Reads through a cache that starts afresh when it holds `limit` entries. */
export function remember<Key, Value>(
  cache: Map<Key, Value>,
  limit: number,
  key: Key,
  compute: (key: Key) => Value,
): Value {
  const known = cache.get(key);
  if (known !== undefined) return known;
  const value = compute(key);
  if (cache.size >= limit) cache.clear();
  cache.set(key, value);
  return value;
}
