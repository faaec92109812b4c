/** Computes on the first call, and gives the same value ever after. */
export function once<Value>(compute: () => Value): () => Value {
  let result: { readonly value: Value } | undefined
  return () => (result ??= { value: compute() }).value
}

/** The same for each key, for as long as that key lives. */
export function oncePer<Key extends object, Value extends object>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const values = new WeakMap<Key, Value>()
  return (key) => {
    let value = values.get(key)
    if (!value) values.set(key, (value = compute(key)))
    return value
  }
}
