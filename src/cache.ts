/** One place in a trie whose paths are the arguments of calls, so a repeated call builds no key. */
export interface CacheNode {
  value?: unknown
  /** Most nodes have one child, which is found without a Map. */
  key?: unknown
  first?: CacheNode
  rest?: Map<unknown, CacheNode>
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
  const createNode = (): CacheNode => ({
    value: undefined,
    key: undefined,
    first: undefined,
    rest: undefined,
  })

  function add(parent: CacheNode, key: unknown): CacheNode {
    const node = createNode()
    if (parent.first) {
      ;(parent.rest ??= new Map()).set(key, node)
    } else {
      parent.key = key
      parent.first = node
    }
    used += NODE_COST + (typeof key === 'string' ? key.length : 0)
    if (used > CAPACITY) {
      cache.root = createNode()
      used = 0
    }
    return node
  }

  const cache: Cache = {
    root: createNode(),
    step: (node, key) => (node.key === key ? node.first : node.rest?.get(key)) ?? add(node, key),
    store: (node, classes) => {
      used += classes.length
      return (node.value = classes)
    },
  }
  return cache
}
