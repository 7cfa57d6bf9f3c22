/** A store of the last few values computed, by key, so that tables are reused and memory stays bounded. */
export function recentValues<K, V>(capacity: number): (key: K, compute: () => V) => V {
  const values = new Map<K, V>();
  return (key, compute) => {
    const value = values.get(key) ?? compute();
    values.delete(key);
    values.set(key, value);
    if (values.size > capacity) values.delete(values.keys().next().value as K);
    return value;
  };
}
