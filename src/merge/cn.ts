import { type ClassValue, clsx } from 'clsx'
import type { Cache } from '../cache.js'
import type { Merge } from './merge.js'

/** Takes clsx's arguments and resolves conflicts: the last class wins. */
export type Cn = (...inputs: ClassValue[]) => string

/** Objects and arrays are new on every render, so the cache knows them by their text. */
export function classText(value: ClassValue): string {
  return typeof value === 'string' ? value : clsx(value)
}

export function createCn(merge: Merge, cache: Cache): Cn {
  return (...inputs) => {
    let node = cache.root
    // Read by index and spread, the arguments need no array on a cache hit.
    for (let index = 0; index < inputs.length; index++) {
      const input = inputs[index]
      if (input) node = cache.step(node, classText(input))
    }
    return (node.value as string | undefined) ?? cache.store(node, merge(clsx(...inputs)))
  }
}
