// node --expose-gc memory.mjs: prints the heap in MB after each 100,000 of a million distinct overrides.

import { cn, recipe } from '../../dist/src/index.js'
import { buttonConfig } from './scenarios.mjs'

const button = recipe(buttonConfig())
const card = recipe({ slots: { body: 'p-2' } })()
const calls = [
  (className) => button({ className }),
  (className) => card.body({ className }),
  (className) => cn('flex', className),
]
const heap = []
for (let n = 1; n <= 1_000_000; n++) {
  calls[n % 3](`w-[${n}px]`)
  if (n % 100_000 === 0) {
    globalThis.gc()
    heap.push(process.memoryUsage().heapUsed / 1e6)
  }
}
console.log(JSON.stringify(heap))
