import { isCombinator, selectorList, selectorTokens } from '../../core/css/selector.js'
import { unescapeIdentifier } from '../../core/text/escape.js'
import { unquote } from '../../core/text/split.js'
import type { Attributes, ChildElement } from '../../extract/analysis.js'

/** `state` stands for whatever a call does not decide: the pointer, focus, an ancestor, an attribute that a package sets. */
export type Answer = 'yes' | 'no' | 'state'

export interface Subject extends Omit<ChildElement, 'children'> {
  /** `undefined` when they are not known. */
  readonly classes: readonly string[] | undefined
  readonly children: readonly ChildElement[]
  /** Those that are written around it. There may be more. */
  readonly ancestors?: readonly Subject[]
}

const ATTRIBUTE = /^\[\s*([\w-]+)\s*(?:([~|^$*]?=)\s*(.*?)(?:\s+[is])?\s*)?\]$/s
/** A class that depends on one of these is meant to outlive an override, even at a call where it always holds. */
const STATE_ATTRIBUTE =
  /^(?:data-|aria-)?(?:state|open|closed|(?:un)?checked|disabled|invalid|error|selected|active|pressed|expanded|current|busy|loading|pending|highlighted|focus.*|hover.*|readonly|required|placeholder.*|dragging)$/i

interface Simple {
  readonly text: string
  /** What stands in the brackets of `:is(…)` and its like. */
  readonly argument: string | undefined
}

/** Each compound of a complex selector, in order. The combinators between them are left out. */
function compoundsOf(selector: string): Simple[][] {
  const compounds: Simple[][] = [[]]
  let [depth, argument] = [0, '']
  for (const token of selectorTokens(selector)) {
    const compound = compounds.at(-1) ?? []
    if (token === ')' && --depth === 0) compound.push({ text: compound.pop()?.text ?? '', argument })
    else if (depth > 0) argument += token
    else if (token === '(') argument = ''
    else if (!isCombinator(token)) compound.push({ text: token, argument: undefined })
    else if (compound.length > 0) compounds.push([])
    if (token === '(') depth++
  }
  return compounds
}

/** As one number: ids count a million, classes a thousand and types one. `&` counts nothing. */
export function specificityOf(list: string): number {
  const weigh = ({ text, argument }: Simple): number => {
    if (text === '&' || text === '*' || text === ':where') return 0
    if (/^:(?:is|not|has)$/.test(text)) return specificityOf(argument ?? '')
    return text.startsWith('#') ? 1e6 : /^(?:[.[]|:[^:])/.test(text) ? 1e3 : 1
  }
  const sums = selectorList(list).map((selector) =>
    compoundsOf(selector)
      .flat()
      .map(weigh)
      .reduce((a, b) => a + b, 0),
  )
  return Math.max(0, ...sums)
}

/** Whether a nested selector styles the element of its class, and not a child or a pseudo-element. */
export function stylesOwnElement(selector: string): boolean {
  const last = compoundsOf(selector).at(-1) ?? []
  // `group-hover:` gives `:is(.group:hover &)`.
  const isOwn = ({ text, argument = '' }: Simple): boolean =>
    text === '&' || (/^:(?:is|where)$/.test(text) && selectorList(argument).every(stylesOwnElement))
  return last.some(isOwn) && !last.some(({ text }) => text.startsWith('::'))
}

const every = (answers: readonly Answer[]): Answer =>
  answers.includes('no') ? 'no' : answers.includes('state') ? 'state' : 'yes'
const some = (answers: readonly Answer[]): Answer =>
  answers.includes('yes') ? 'yes' : answers.includes('state') ? 'state' : 'no'

function valuesOf(name: string, { tag, attributes }: Subject): Attributes[string] {
  if (Object.hasOwn(attributes, name)) return attributes[name] ?? null
  // Headless libraries mirror a prop such as `orientation` as `data-orientation`.
  const prop = name.replace(/^(?:data|aria)-/, '')
  if (tag !== null) return [null]
  if (prop !== 'orientation') return Object.hasOwn(attributes, prop) ? (attributes[prop] ?? null) : null
  // Tabs, sliders, separators and toolbars are horizontal unless told otherwise, as in ARIA.
  return attributes[prop] === null ? null : (attributes[prop] ?? [null]).map((value) => value ?? 'horizontal')
}

function matchesAttribute(text: string, subject: Subject): Answer {
  const [, name = '', operator, written = ''] = ATTRIBUTE.exec(text) ?? []
  const wanted = unquote(written) ?? written
  const values = name === 'class' ? subject.classes && [subject.classes.join(' ')] : valuesOf(name, subject)
  if (!values || STATE_ATTRIBUTE.test(name)) return 'state'
  const fits = (value: string | null): boolean => {
    if (value === null || operator === undefined) return value !== null
    if (operator === '~=') return value.split(' ').includes(wanted)
    if (operator === '*=') return value.includes(wanted)
    return operator === '^='
      ? value.startsWith(wanted)
      : operator === '$='
        ? value.endsWith(wanted)
        : value === wanted
  }
  return values.every(fits) ? 'yes' : values.some(fits) ? 'state' : 'no'
}

function hasInside(selector: string, children: readonly ChildElement[]): Answer {
  const wanted = selector.replace(/^>/, '')
  const answers = children.flatMap((child) => [
    matches(wanted, { ...child, classes: undefined }),
    selector.startsWith('>') ? 'no' : hasInside(selector, child.children),
  ])
  return some(answers)
}

function matchesSimple({ text, argument = '' }: Simple, subject: Subject): Answer {
  if (text === '&' || text === '*') return 'yes'
  if (text.startsWith('[')) return matchesAttribute(text, subject)
  if (text.startsWith('.'))
    return !subject.classes
      ? 'state'
      : subject.classes.includes(unescapeIdentifier(text.slice(1)))
        ? 'yes'
        : 'no'
  if (text === ':is' || text === ':where') return matches(argument, subject)
  if (text === ':not') return ({ yes: 'no', no: 'yes', state: 'state' } as const)[matches(argument, subject)]
  if (text === ':has') return some(selectorList(argument).map((inner) => hasInside(inner, subject.children)))
  if (/^[:#]/.test(text) || subject.tag === null) return 'state'
  return text === subject.tag ? 'yes' : 'no'
}

const matchesCompound = (compound: readonly Simple[], subject: Subject): Answer =>
  every(compound.map((simple) => matchesSimple(simple, subject)))

/** Whether an element matches a selector, in which `&` is the element itself. */
export function matches(list: string, subject: Subject): Answer {
  const answers = selectorList(list).map((selector) => {
    const [own = [], outer, ...further] = compoundsOf(selector).reverse()
    if (!outer) return matchesCompound(own, subject)
    const isInside =
      further.length === 0 &&
      /[^\s>+~]\s+[^\s>+~]+$/.test(selector) &&
      subject.ancestors?.some((ancestor) => matchesCompound(outer, ancestor) === 'yes')
    return every([matchesCompound(own, subject), isInside ? 'yes' : 'state'])
  })
  return some(answers)
}
