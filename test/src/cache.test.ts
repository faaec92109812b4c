import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { type CacheNode, createCache } from '../../src/cache.js'
import { createStyles } from '../../src/index.js'
import { runs, seed } from '../support/random.js'

function size(node: CacheNode<unknown> | undefined) {
  if (!node) return 0
  return [node.firstChild, ...(node.otherChildren?.values() ?? [])].reduce(
    (sum, child) => sum + size(child),
    1,
  )
}

describe('the cache', () => {
  it.each([
    [8, 20_000],
    [10_000, 250],
  ])('holds a bounded number of keys of %i characters', (length, limit) => {
    const cache = createCache()
    for (let count = 0; count < limit * 4; count++) cache.child(cache.root, String(count).padEnd(length))
    expect(size(cache.root)).toBeLessThan(limit)
  })

  it('keeps what it has when it is full, and takes new keys again after a while', () => {
    const cache = createCache<string>()
    const nodeOf = (key: string) => cache.child(cache.root, key)
    const flood = (from: number, to: number) => {
      for (let count = from; count < to; count++) nodeOf(String(count).padEnd(10_000))
    }
    cache.store(nodeOf('early'), 'kept')
    flood(0, 400)
    expect(cache.store(nodeOf('late'), 'turned away')).toBe('turned away')
    expect([nodeOf('early').value, nodeOf('late').value]).toEqual(['kept', undefined])

    flood(400, 3250)
    cache.store(nodeOf('late'), 'kept')
    expect([nodeOf('early').value, nodeOf('late').value]).toEqual([undefined, 'kept'])
  })

  it('finds the same node for a key in whatever order keys come', () => {
    fc.assert(
      fc.property(fc.array(fc.constantFrom(undefined, null, 0, 'a', 'b'), { maxLength: 30 }), (keys) => {
        const { root, child } = createCache()
        const nodes = keys.map((key) => child(root, key))
        expect(nodes.map((node) => nodes.indexOf(node))).toEqual(keys.map((key) => keys.indexOf(key)))
      }),
      { seed, numRuns: runs(200) },
    )
  })

  it('gives right answers while it fills and starts afresh', () => {
    const card = createStyles().recipe({ slots: { body: 'w-1 flex' } })
    const [padding, { body }] = ['x'.repeat(2000), card()]
    for (let count = 0; count < 3000; count++) {
      const className = `w-${count} ${padding}`
      if (body({ className }) !== `flex ${className}`) expect.unreachable(`wrong at ${count}`)
    }
    // React contexts hold slot functions, so a flood of overrides must not replace them.
    expect(card().body).toBe(body)
    expect(card().body()).toBe('w-1 flex')
  })
})
