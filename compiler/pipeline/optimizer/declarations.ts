// Lightning CSS rewrites declarations that it knows, and often wrongly. In a block it folds `translate` into
// `transform`, and moves `font` after `font-kerning`. In a value it reads `monospace, monospace` as `monospace`.
// So it gets each declaration alone, and we take two things from it: the prefixed twins and fallbacks that go
// before the declaration, and the value as an unknown property would have it, shortened token by token.

import type { Declaration } from '../../core/css/ast.js'
import type { Warn } from '../../core/diagnostics/diagnostic.js'
import { splitTopLevel } from '../../core/text/split.js'
import { lower } from './lightning.js'

export interface BlockOptions {
  readonly minify: boolean
  /** A name that occurs nowhere in the stylesheet. */
  readonly marker: string
  readonly warn: Warn
}

/** The text of the declarations that stand for one: itself, after its prefixed twins and fallbacks. */
type Expansion = readonly string[]

const UNKNOWN_PROPERTY = '-x'

/** Lightning CSS prints six digits, and three columns of `33.3333%` leave a gap. A hex colour is no number. */
const LONG_NUMBER = /(?<![#\w])\d(?:\.?\d){6}/

/** Lightning CSS does not look into the value of a custom property, or into one with a variable. */
const isOpaque = ({ property, value }: Declaration): boolean =>
  property.startsWith('--') || value.includes('var(')

function printed({ important }: Declaration, property: string, value: string, minify: boolean): string {
  if (minify) return `${property}:${value || ' '}${important ? '!important' : ''}`
  return `${property}: ${value}${important ? ' !important' : ''}`
}

/** `body` is what Lightning CSS made of the declaration and of its copy under an unknown name. */
function expansionOf(node: Declaration, body: string, minify: boolean): Expansion | undefined {
  const known: { property: string; value: string }[] = []
  let shortened: string | undefined
  for (const text of splitTopLevel(body, ';')) {
    const colon = text.indexOf(':')
    const [property, value] = [text.slice(0, colon).trim(), text.slice(colon + 1).trim()]
    if (property === UNKNOWN_PROPERTY) shortened = value
    else if (colon !== -1) known.push({ property, value })
  }
  const own = known.pop()
  if (!own) return undefined
  if (isOpaque(node)) shortened = own.value
  const value = shortened === undefined || LONG_NUMBER.test(node.value) ? node.value : shortened
  // A custom property takes any value, so a fallback before it would never count.
  const twins = node.property.startsWith('--') ? [] : known
  return [
    ...twins.map((twin) =>
      printed(node, twin.property, twin.value === own.value ? value : twin.value, minify),
    ),
    printed(node, node.property, value, minify),
  ]
}

/** One call for all of them, with a rule and a line for each. */
function expandEach(nodes: readonly Declaration[], { minify, marker, warn }: BlockOptions): Expansion[] {
  const lines = nodes.map((node, index) => {
    const value = node.value.replace(/[\n\r\f]/g, ' ')
    return `${marker}${index}{${node.property}: ${value}${isOpaque(node) ? '' : `;${UNKNOWN_PROPERTY}:${value}`}}`
  })
  const { css, warnings } = lower({ css: lines.join('\n') }, minify)
  const bodies = new Map<number, string>()
  let waiting: number[] = []
  for (const piece of css.split(marker).slice(1)) {
    // Neighbours that come out the same share a rule.
    waiting.push(parseInt(piece, 10))
    const open = piece.indexOf('{')
    if (open === -1) continue
    const [body = ''] = splitTopLevel(piece.slice(open + 1), '}')
    // A wide-gamut colour comes twice: converted, and then as written inside `@supports`.
    for (const index of waiting) bodies.set(index, bodies.has(index) ? `${bodies.get(index)};${body}` : body)
    waiting = []
  }
  const refusedLines = new Set(warnings.map(({ loc }) => loc.line))
  return nodes.map((node, index) => {
    const expansion = expansionOf(node, bodies.get(index) ?? '', minify)
    if (expansion) return expansion
    const text = printed(node, node.property, node.value, minify)
    if (!refusedLines.has(index + 1)) return [text]
    const message = `\`${text.slice(0, 200)}\` is no valid declaration, so it is left out.`
    warn({ code: 'invalid-css', message }, node.source)
    return []
  })
}

function joinExpansions(expansions: readonly Expansion[]): readonly string[] {
  if (expansions.length === 1) return expansions[0] ?? []
  const texts = new Set<string>()
  let previous: Expansion = []
  for (const expansion of expansions) {
    // A twin that the declaration before it has brought stays in front, where a later minifier expects it.
    if (expansion.every((text) => previous.includes(text))) continue
    for (const text of expansion) {
      texts.delete(text)
      texts.add(text)
    }
    previous = expansion
  }
  return [...texts]
}

/** The text of each block's declarations, prefixed and shortened, in the order in which they were written. */
export function optimizeBlocks(
  blocks: readonly (readonly Declaration[])[],
  options: BlockOptions,
): (readonly string[])[] {
  const distinct: Declaration[] = []
  const indexes = new Map<string, number>()
  const indexOf = (node: Declaration): number => {
    const key = `${node.important ? '!' : ''}${node.property}:${node.value}`
    let index = indexes.get(key)
    if (index === undefined) indexes.set(key, (index = distinct.push(node) - 1))
    return index
  }
  const indexed = blocks.map((block) => block.map(indexOf))
  const expansions = expandEach(distinct, options)
  return indexed.map((block) => joinExpansions(block.map((index) => expansions[index] ?? [])))
}
