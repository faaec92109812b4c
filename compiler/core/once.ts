/** Computes on the first call, and gives the same value ever after. */
export function once<Value>(compute: () => Value): () => Value {
  let result: { readonly value: Value } | undefined
  return () => (result ??= { value: compute() }).value
}
