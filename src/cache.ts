/** One place in a trie whose paths are the arguments of calls, so a repeated call builds no key. */
export interface CacheNode {
  value: unknown
  /** Most nodes have one child, which is found without a Map. */
  firstKey: unknown
  first: CacheNode | undefined
  others: Map<unknown, CacheNode> | undefined
}

/** Roughly in bytes. */
const CAPACITY = 4_000_000
const NODE_COST = 200

function createNode(): CacheNode {
  return { value: undefined, firstKey: undefined, first: undefined, others: undefined }
}

/** Starts afresh when full: what is still in use comes back at the price of one merge each. */
export class Cache {
  root = createNode()
  private used = 0

  step(node: CacheNode, key: unknown): CacheNode {
    return (node.firstKey === key ? node.first : node.others?.get(key)) ?? this.add(node, key)
  }

  /** Fills a node, and counts the text that it now keeps alive. */
  store(node: CacheNode, classes: string): string {
    this.used += classes.length
    return (node.value = classes)
  }

  /** Counts other things that a node keeps alive, such as slot functions. */
  reserve(count: number): void {
    this.used += count * 2 * NODE_COST
  }

  private add(parent: CacheNode, key: unknown): CacheNode {
    const node = createNode()
    if (parent.first || Number.isNaN(key)) {
      parent.others = (parent.others ?? new Map<unknown, CacheNode>()).set(key, node)
    } else {
      parent.firstKey = key
      parent.first = node
    }
    this.used += NODE_COST + (typeof key === 'string' ? key.length : 0)
    if (this.used > CAPACITY) {
      this.root = createNode()
      this.used = 0
    }
    return node
  }
}
