import { LIMITS } from '../limits.js'
import { unescapeIdentifier } from '../text/escape.js'
import { bareUrlEnd, CLOSERS, stringEnd } from '../text/split.js'

/** An unquoted `url(` runs to the first `)`, whatever quotes and brackets come before it. */
function opensBareUrl(text: string, paren: number): boolean {
  // Written with escapes, the three letters take at most eight characters each.
  const name = unescapeIdentifier(text.slice(Math.max(0, paren - 24), paren))
  return /(?:^|[^\w-])url$/i.test(name) && !/^\s*["']/.test(text.slice(paren + 1))
}

/**
 * Whether a browser reads this text as ending where it ends: every bracket, string and escape
 * closes, no comment opens, and no `;` ends the declaration. Anything else could swallow or forge other rules.
 */
export function isContained(text: string, place: 'value' | 'selector'): boolean {
  const expected: string[] = []
  let index = 0
  for (; index < text.length; index++) {
    const char = text.charAt(index)
    // PostCSS opens a comment at `\/*` too.
    if (char === '\\') index += text.startsWith('/*', index + 1) ? 0 : 1
    else if (char === '"' || char === "'") index = stringEnd(text, index)
    // Variants and fallbacks take a text apart, which could leave half of a comment.
    else if (char === '/' && text[index + 1] === '*') return false
    else if (char === '(' && opensBareUrl(text, index)) {
      const url = text.slice(index + 1, (index = bareUrlEnd(text, index)))
      // Directly after other text, as in `data-url(…)`, it is an ordinary function, and must close as one too.
      if (/(?<!\\)\(/.test(url) || !isContained(`(${url})`, place)) return false
    } else if (char === '{' && (place === 'selector' || expected.length === 0)) return false
    else if (char === '(' || char === '[' || char === '{') {
      if (expected.push(CLOSERS[char] ?? '') > LIMITS.cssNesting) return false
    } else if (char === ')' || char === ']' || char === '}') {
      if (expected.pop() !== char) return false
    } else if (char === ';' && expected.length === 0) return false
  }
  return index === text.length && expected.length === 0
}
