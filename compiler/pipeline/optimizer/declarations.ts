// Lightning CSS rewrites declarations that it knows, and often wrongly. In a block it folds `translate` into
// `transform`, and moves `font` after `font-kerning`. In a value it reads `monospace, monospace` as `monospace`.
// So it gets each declaration alone, and we take two things from it: the vendor-prefixed copies ("twins")
// and fallbacks that go before the declaration, and the value as an unknown property would have it, shortened
// token by token.

import type { Declaration } from '../../core/css/ast.js'
import type { Warn } from '../../core/diagnostics/diagnostic.js'
import { splitTopLevel } from '../../core/text/split.js'
import { lower } from './lightning.js'

export interface BlockOptions {
  readonly minify: boolean
  /** A name that occurs nowhere in the stylesheet. */
  readonly uniqueName: string
  readonly warn: Warn
}

interface Pair {
  readonly property: string
  readonly value: string
}

const UNKNOWN_PROPERTY = '-x'
const ANY_VARIABLE = 'var(--x)'

/**
 * What Lightning CSS would not give back whole: a number past six digits (three columns of `33.3333%` leave a
 * gap), and an escape (as a bare character, `\f101` depends on the page's encoding). A hex colour is no number.
 */
const FRAGILE = /(?<![#\w])\d(?:\.?\d){6}|\\/
/** Values that minifying may shorten: those with a colour, a URL or a leading zero. */
const MAY_SHORTEN = /#|\b0\.|(?:rgba?|hsla?|lab|lch|color|url)\(/
/** Where a `;` or a `}` may be part of a value. */
const MAY_SHELTER = /["'\\{]|url\(/

const isUnknown = ({ property }: Pair): boolean => property === UNKNOWN_PROPERTY
const isKnown = ({ property }: Pair): boolean => property !== UNKNOWN_PROPERTY

/** Whether the value comes out the same under its own property as under an unknown one. */
const isOpaque = ({ property, value }: Pair): boolean =>
  property.startsWith('--') || value.includes('var(') || value.startsWith('color-mix(')

/** Most utilities have a value such as `calc(var(--spacing) * 4)`, and then only the property's twins are to be found. */
const needsOnlyTwins = (value: string): boolean => value.includes('var(') && !MAY_SHORTEN.test(value)

/** The block that Lightning CSS gets for a declaration. */
function questionFor(node: Declaration): string {
  if (needsOnlyTwins(node.value))
    return `${node.property.startsWith('--') ? '--x' : node.property}:${ANY_VARIABLE}`
  const value = node.value.replace(/[\n\r\f]/g, ' ')
  return `${node.property}: ${value}${isOpaque(node) ? '' : `;${UNKNOWN_PROPERTY}:${value}`}`
}

function pairOf(text: string): Pair {
  const colon = text.indexOf(':')
  return { property: text.slice(0, colon).trim(), value: text.slice(colon + 1).trim() }
}

/** The declarations of the block that `text` starts inside. */
function pairsIn(text: string): Pair[] {
  const parts = MAY_SHELTER.test(text)
    ? splitTopLevel(splitTopLevel(text, '}')[0] ?? '', ';')
    : text.slice(0, text.indexOf('}')).split(';')
  return parts.filter((part) => part.includes(':')).map(pairOf)
}

/** One call, with a rule and a line for each question. An invalid declaration has no answer. */
function ask(questions: readonly string[], { minify, uniqueName }: BlockOptions): (Pair[] | undefined)[] {
  const lines = questions.map((question, index) => `${uniqueName}${index}{${question}}`)
  const { css, warnings } = lower({ css: lines.join('\n') }, minify)
  const answers: (Pair[] | undefined)[] = questions.map(() => [])
  const pieces = css.split(uniqueName)
  let pairs: Pair[] = []
  // From the end, since neighbours that come out the same share the block of the last.
  for (let at = pieces.length - 1; at > 0; at--) {
    const piece = pieces[at] ?? ''
    const open = piece.indexOf('{')
    if (open !== -1) pairs = pairsIn(piece.slice(open + 1))
    const index = parseInt(piece, 10)
    // A wide-gamut colour comes twice: converted, and then as written inside `@supports`.
    answers[index] = pairs.concat(answers[index] ?? [])
  }
  for (const { loc } of warnings) {
    if (answers[loc.line - 1]?.every(isUnknown)) answers[loc.line - 1] = undefined
  }
  return answers
}

function printed(property: string, value: string, important: boolean, minify: boolean): string {
  if (minify) return `${property}:${value || ' '}${important ? '!important' : ''}`
  return `${property}: ${value}${important ? ' !important' : ''}`
}

/** The text of the declarations that stand for one: itself, after its prefixed twins and fallbacks. */
function expand(node: Declaration, answer: readonly Pair[], minify: boolean): string[] {
  const own = answer.findLast(isKnown)
  const shortened = isOpaque(node) ? own : answer.findLast(isUnknown)
  const staysAsWritten = !shortened || shortened.value === ANY_VARIABLE || FRAGILE.test(node.value)
  const value = staysAsWritten ? node.value : shortened.value
  const text = printed(node.property, value, node.important, minify)
  // A custom property takes any value, so a fallback before it would never count.
  if (answer.find(isKnown) === own || node.property.startsWith('--')) return [text]
  const twins = answer.filter((pair) => pair !== own && isKnown(pair))
  return [
    ...twins.map((twin) =>
      printed(twin.property, twin.value === own?.value ? value : twin.value, node.important, minify),
    ),
    text,
  ]
}

function withoutRepeatedTwins(expansions: readonly (readonly string[])[]): string[] {
  const texts = new Set<string>()
  let previous: readonly string[] = []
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

/** A declaration that may stand in many blocks, as that of `p-4` also does in `md:p-4`. */
interface Distinct {
  readonly node: Declaration
  /** The index of its question. */
  readonly question: number
  texts: readonly string[]
}

/**
 * The text of each block's declarations, prefixed and shortened, in the order in which they were written.
 * Unless it is minified, each declaration has a line.
 */
export function optimizeBlocks(blocks: readonly (readonly Declaration[])[], options: BlockOptions): string[] {
  const questions = new Map<string, number>()
  const distinct = new Map<string, Distinct>()
  const distinctOf = (node: Declaration): Distinct => {
    const key = printed(node.property, node.value, node.important, true)
    let found = distinct.get(key)
    if (found) return found
    const question = questionFor(node)
    if (!questions.has(question)) questions.set(question, questions.size)
    distinct.set(key, (found = { node, question: questions.get(question) ?? 0, texts: [] }))
    return found
  }
  const shared = blocks.map((block) => block.map(distinctOf))

  const answers = ask([...questions.keys()], options)
  distinct.forEach((one, key) => {
    const answer = answers[one.question]
    if (answer) one.texts = expand(one.node, answer, options.minify)
    else {
      const message = `\`${key.slice(0, 200)}\` is no valid declaration, so it is left out.`
      options.warn({ code: 'invalid-css', message }, one.node.source)
    }
  })
  const separator = options.minify ? ';' : ';\n'
  return shared.map((block) => {
    const expansions = block.map((one) => one.texts)
    const hasNoTwins = expansions.every((texts) => texts.length === 1)
    return (hasNoTwins ? expansions.map((texts) => texts[0]) : withoutRepeatedTwins(expansions)).join(
      separator,
    )
  })
}
