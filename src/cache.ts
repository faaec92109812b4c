/** One place in a trie whose paths are the arguments of calls, so a repeated call builds no key. */
export interface CacheNode {
  readonly key: unknown
  value?: unknown
  /** Most nodes have one child, which is found without a Map. */
  first?: CacheNode
  rest?: Map<unknown, CacheNode>
  /** The one of `rest` that was asked for last. */
  last?: CacheNode
  /** The sibling that was asked for after this node. Renders repeat their calls in order, so it is a good guess. */
  next?: CacheNode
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
    key,
    value: undefined,
    first: undefined,
    rest: undefined,
    last: undefined,
    next: undefined,
  })

  function add(parent: CacheNode, key: unknown): CacheNode {
    const node = createNode(key)
    if (parent.first) (parent.rest ??= new Map()).set(key, node)
    else parent.first = node
    used += NODE_COST + (typeof key === 'string' ? key.length : 0)
    if (used > CAPACITY) {
      cache.root = createNode()
      used = 0
    }
    return node
  }

  function find(parent: CacheNode, key: unknown): CacheNode {
    const { last } = parent
    const guess = last?.next
    const node = guess && guess.key === key ? guess : (parent.rest?.get(key) ?? add(parent, key))
    if (last) last.next = node
    return (parent.last = node)
  }

  const cache: Cache = {
    root: createNode(),
    step: (node, key) => (node.first && node.first.key === key ? node.first : find(node, key)),
    store: (node, classes) => {
      used += classes.length
      return (node.value = classes)
    },
  }
  return cache
}
