/** One place in a trie whose paths are the arguments of calls, so a repeated call builds no key. */
export interface CacheNode {
  value?: unknown
  readonly key?: unknown
  /** The child that was visited last. */
  latest?: CacheNode | undefined
  /** The sibling that was visited after this one. Renders repeat their calls in order, so it is tried first. */
  successor?: CacheNode | undefined
  /** Absent while there is at most one. */
  children?: Map<unknown, CacheNode> | undefined
}

/** Starts afresh when full: what is still in use comes back at the price of one merge each. */
export interface Cache {
  root: CacheNode
  readonly step: (node: CacheNode, key: unknown) => CacheNode
  /** Fills a node, and counts the text that it now keeps alive. */
  readonly store: (node: CacheNode, classes: string) => string
}

// Roughly in bytes.
const CAPACITY = 4_000_000
const NODE_COST = 200

export function createCache(): Cache {
  let used = 0
  // Nodes of one shape keep the lookups fast.
  const createNode = (key?: unknown): CacheNode => ({
    value: undefined,
    key,
    latest: undefined,
    successor: undefined,
    children: undefined,
  })

  function allocate(key: unknown): CacheNode {
    used += NODE_COST + (typeof key === 'string' ? key.length : 0)
    if (used > CAPACITY) {
      cache.root = createNode()
      used = 0
    }
    return createNode(key)
  }

  function find(parent: CacheNode, key: unknown): CacheNode {
    const { latest } = parent
    if (!latest) return allocate(key)
    if (latest.key === key) return (latest.successor = latest)
    const children = (parent.children ??= new Map([[latest.key, latest]]))
    let child = children.get(key)
    if (!child) children.set(key, (child = allocate(key)))
    return (latest.successor = child)
  }

  const cache: Cache = {
    root: createNode(),
    step: (node, key) => {
      const expected = node.latest?.successor
      return (node.latest = expected && expected.key === key ? expected : find(node, key))
    },
    store: (node, classes) => {
      used += classes.length
      return (node.value = classes)
    },
  }
  return cache
}
