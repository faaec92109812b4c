import type { SourceFile } from '../diagnostics/diagnostic.js'
import { WindlassError } from '../diagnostics/error.js'
import { LIMITS } from '../limits.js'
import { bareUrlEnd, CLOSERS, splitTopLevel, stringEnd } from '../text/split.js'

/** A declaration, a selector or the prelude of an at-rule. */
export interface CssStatement {
  /** On one line, and without comments. */
  readonly text: string
  /** The index of the `;`, `{` or `}` after it, or the file's length. */
  readonly end: number
}

export function syntaxError(file: SourceFile, start: number, message: string): WindlassError {
  return new WindlassError({ code: 'css-syntax', message }, { file, start, end: start + 1 })
}

/** Every later step recurses into blocks and brackets, and Lightning CSS crashes outright on deep ones. */
export function checkDepth(depth: number, kind: 'Rules' | 'Brackets', file: SourceFile, start: number): void {
  if (depth <= LIMITS.cssNesting) return
  const message = `${kind} are nested more than ${LIMITS.cssNesting} deep.`
  const hint = `Look for a \`${file.text.charAt(start)}\` that is never closed.`
  throw new WindlassError({ code: 'nesting-too-deep', message, hint }, { file, start, end: start + 1 })
}

/** The index after the comment that opens at `start`. One that is never closed runs to the end. */
export function commentEnd(text: string, start: number): number {
  const close = text.indexOf('*/', start + 2)
  return close === -1 ? text.length : close + 2
}

function foldBreak(match: string): string {
  if (!/[\r\n]/.test(match)) return match
  return match[0] === '\\' ? '' : ' '
}

/** Line breaks and indentation inside a value or a selector are layout, not meaning. */
function oneLine(text: string): string {
  const folded = /[\r\n]/.test(text) ? text.replace(/\\\r?\n|\\[^]|\s+/g, foldBreak) : text
  return folded.trim()
}

/** In `url(a/*b's)` nothing opens a comment or a string. */
function opensBareUrl(text: string, open: number): boolean {
  return text.slice(open - 3, open).toLowerCase() === 'url' && !/[\s"']/.test(text.charAt(open + 1))
}

/** The index of the character that closes the string or the bare URL that opens at `open`. */
function literalEnd(file: SourceFile, open: number): number {
  const { text } = file
  const isUrl = text[open] === '('
  const end = isUrl ? bareUrlEnd(text, open) : stringEnd(text, open)
  if (end < text.length) return end
  throw syntaxError(file, open, `Unclosed ${isUrl ? 'bracket' : 'string'}.`)
}

export function readStatement(file: SourceFile, start: number): CssStatement {
  const { text } = file
  // The value of a custom property may hold a block: `--mixin: { top: 0 }`.
  const isCustom = text.startsWith('--', start)
  const openers: number[] = []
  let [kept, from, index, inValue] = ['', start, start, false]
  for (; index < text.length; index++) {
    const char = text.charAt(index)
    const opener = openers.at(-1)
    if (opener === undefined && (char === ';' || char === '}' || (char === '{' && !inValue))) break
    if (char === '\\') index++
    else if (char === ':') inValue = isCustom
    else if (char === '"' || char === "'" || (char === '(' && opensBareUrl(text, index)))
      index = literalEnd(file, index)
    else if (char === '(' || char === '[' || char === '{')
      checkDepth(openers.push(index), 'Brackets', file, index)
    else if (opener !== undefined && char === CLOSERS[text.charAt(opener)]) openers.pop()
    else if (char === '/' && text[index + 1] === '*') {
      const after = commentEnd(text, index)
      const partsWords = /^[\w%][\w#-]$/.test(text.charAt(index - 1) + text.charAt(after))
      kept += text.slice(from, index) + (partsWords ? ' ' : '')
      from = after
      index = after - 1
    }
  }
  if (openers[0] !== undefined) throw syntaxError(file, openers[0], 'Unclosed bracket.')
  return { text: oneLine(kept + text.slice(from, index)), end: Math.min(index, text.length) }
}

/** A second colon, as in `top: 0 left: 0`. `filter: progid:…` is an old browser's, and tools know it. */
export function hasStrayColon(property: string, value: string): boolean {
  if (!value.includes(':') || property.startsWith('--')) return false
  // PostCSS accepts a second colon only inside parentheses or quotes.
  const parts = splitTopLevel(value.replace(/[[\]{}]/g, '_'), ':')
  return parts.slice(0, -1).some((part) => !/(?:^|\s)progid$/.test(part))
}
