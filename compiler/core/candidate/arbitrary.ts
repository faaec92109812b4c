import { closingParen, stringEnd } from '../text/split.js'
import type { ClassModifier } from './candidate.js'
import { isContained } from './contained.js'
import { spaceMathOperators } from './math-spacing.js'

const spaces = (text: string): string => text.replace(/\\?_/g, (match) => (match === '_' ? ' ' : '_'))

/** Underscores are spaces, except when escaped, inside `url()`, and in the name given to `var()` or `theme()`. */
function decodeUnderscores(text: string): string {
  if (!text.includes('_')) return text
  const landmark = /\\.|["']|(?<=^|[\s_,:(/=<>])(url|var|theme)\(/g
  let decoded = ''
  let copied = 0
  for (let match = landmark.exec(text); match; match = landmark.exec(text)) {
    if (match[0] === '"' || match[0] === "'") landmark.lastIndex = stringEnd(text, match.index) + 1
    if (!match[1]) continue
    const start = landmark.lastIndex
    const isUrl = match[1] === 'url'
    const end = isUrl ? closingParen(text, start - 1) : start + text.slice(start).search(/[,()/:]|$/)
    if (end === -1) break
    const kept = text.slice(start, end)
    decoded += spaces(text.slice(copied, start)) + (isUrl ? kept : kept.replaceAll('\\_', '_'))
    copied = landmark.lastIndex = end
  }
  return decoded + spaces(text.slice(copied))
}

/** The CSS that the text between a class's brackets stands for, or `undefined` if it is blank or unsafe. */
export function decodeArbitrary(text: string, place: 'value' | 'selector' = 'value'): string | undefined {
  const spaced = decodeUnderscores(text)
  const decoded = spaced.includes('(') ? spaceMathOperators(spaced) : spaced
  return decoded.trim() !== '' && isContained(decoded, place) ? decoded : undefined
}

/** `--x` in `bg-(--x)`, as `var(--x)`. */
export function decodeVariable(text: string, place: 'value' | 'selector' = 'value'): string | undefined {
  return text.startsWith('--') && isContained(text, place)
    ? decodeArbitrary(`var(${text})`, place)
    : undefined
}

export function isNamedValue(text: string): boolean {
  return /^[\w.%-]+$/.test(text)
}

/** A modifier, or the value of a variant: `50`, `[0.3]` or `(--x)`. */
export function parseModifier(raw: string, place: 'value' | 'selector' = 'value'): ClassModifier | undefined {
  if (isNamedValue(raw)) return { kind: 'named', text: raw }
  const brackets = `${raw[0]}${raw.at(-1)}`
  const decode = brackets === '[]' ? decodeArbitrary : brackets === '()' ? decodeVariable : undefined
  const text = decode?.(raw.slice(1, -1), place)
  return text === undefined ? undefined : { kind: 'arbitrary', text }
}
