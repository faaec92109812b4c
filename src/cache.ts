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
  /** The node's child for this key. A missing one is added, if there is room. */
  readonly child: (node: CacheNode<Value>, key: unknown) => CacheNode<Value>
  readonly store: (node: CacheNode<Value>, value: Value) => Value
}

// Both are roughly in bytes.
const CAPACITY = 2_000_000
const ENTRY_SIZE = 100

/**
 * A full cache keeps what it has, because storing calls that never come again costs more than merging them.
 * It starts afresh once it has been offered `patience` times its capacity.
 */
export function createCache<Value>(patience = 16): Cache<Value> {
  let offered = 0

  function hasRoomFor(entry: unknown): boolean {
    offered += ENTRY_SIZE + (typeof entry === 'string' ? entry.length : 0)
    if (offered > CAPACITY * patience) {
      cache.root = {}
      offered = 0
    }
    return offered <= CAPACITY
  }

  function addChild(parent: CacheNode<Value>, key: unknown): CacheNode<Value> {
    if (!hasRoomFor(key)) return {}
    // Lookups are faster when all nodes have the same properties.
    const node = { key, value: undefined, firstChild: undefined, otherChildren: undefined }
    if (parent.firstChild) (parent.otherChildren ??= new Map()).set(key, node)
    else parent.firstChild = node
    return node
  }

  const cache: Cache<Value> = {
    root: {},
    child: (node, key) =>
      node.firstChild && node.firstChild.key === key
        ? node.firstChild
        : (node.otherChildren?.get(key) ?? addChild(node, key)),
    store(node, value) {
      if (hasRoomFor(value)) node.value = value
      return value
    },
  }
  return cache
}
