import type { StaticUtility } from '../utility.js'
import { declarations, write, type ValueTarget } from './body.js'

/** Words that are their own CSS value, separated by spaces, or a map from word to value. */
export type Keywords = string | Readonly<Record<string, string>>

export function keywordMap(keywords: Keywords): Readonly<Record<string, string>> {
  if (typeof keywords !== 'string') return keywords
  return Object.fromEntries(keywords.split(/\s+/).map((word) => [word, word]))
}

/** One class, from its declarations or from a function that builds its rule. */
export function staticUtility(
  name: string,
  styles: Readonly<Record<string, string>> | StaticUtility['styles'],
): StaticUtility {
  return { kind: 'static', name, styles: typeof styles === 'function' ? styles : () => declarations(styles) }
}

/** A class for each keyword: `keywordUtilities('float', 'float', 'left right')`. The prefix may be empty. */
export function keywordUtilities(
  prefix: string,
  target: ValueTarget,
  ...groups: Keywords[]
): StaticUtility[] {
  return groups.flatMap((keywords) =>
    Object.entries(keywordMap(keywords)).map(([word, value]) =>
      staticUtility(prefix ? `${prefix}-${word}` : word, (theme) => write(target, value, theme)),
    ),
  )
}
