// A trie whose paths are the arguments of calls, so a repeated call builds no key.

export interface CacheNode<Value> {
  readonly key?: unknown
  value?: Value
  /** Most nodes have one child, which needs no Map. */
  firstChild?: CacheNode<Value>
  otherChildren?: Map<unknown, CacheNode<Value>>
}

export interface Cache<Value> {
  root: CacheNode<Value>
  /** The node's child for this key. It is added if it is missing. */
  readonly child: (node: CacheNode<Value>, key: unknown) => CacheNode<Value>
  readonly store: (node: CacheNode<Value>, value: Value) => Value
}

// Both are roughly in bytes.
const CAPACITY = 2_000_000
const ENTRY_SIZE = 100

/** The cache starts afresh when it is full. What is still in use comes back for one merge each. */
export function createCache<Value>(): Cache<Value> {
  let size = 0

  function count(kept: unknown): void {
    size += ENTRY_SIZE + (typeof kept === 'string' ? kept.length : 0)
    if (size > CAPACITY) {
      cache.root = {}
      size = 0
    }
  }

  function addChild(parent: CacheNode<Value>, key: unknown): CacheNode<Value> {
    // Lookups are faster when all nodes have the same properties.
    const node = { key, value: undefined, firstChild: undefined, otherChildren: undefined }
    if (parent.firstChild) (parent.otherChildren ??= new Map()).set(key, node)
    else parent.firstChild = node
    count(key)
    return node
  }

  const cache: Cache<Value> = {
    root: {},
    child: (node, key) =>
      node.firstChild && node.firstChild.key === key
        ? node.firstChild
        : (node.otherChildren?.get(key) ?? addChild(node, key)),
    store(node, value) {
      count(value)
      return (node.value = value)
    },
  }
  return cache
}
