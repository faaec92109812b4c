import { type ClassValue, clsx } from 'clsx'
import { createCache } from '../cache.js'
import type { Merger } from './merge.js'

/** Takes clsx's arguments and resolves conflicts: the last class wins. */
export type Cn = (...inputs: ClassValue[]) => string

/** Objects and arrays are new on every render, so the cache knows them by their text. */
export function classText(value: ClassValue): string {
  return typeof value === 'string' ? value : clsx(value)
}

export function bindCn({ merge }: Merger): Cn {
  const cache = createCache<string>()
  return (...inputs) => {
    let node = cache.root
    for (const input of inputs) if (input) node = cache.child(node, classText(input))
    return node.value ?? cache.store(node, merge(...inputs.map(classText)))
  }
}
