import { bracketed } from '../values/spell.js'
import { parseQuantity, rounded } from '../values/text.js'
import type { Condition } from './condition.js'
import type { VariantFinder } from './finder.js'

type Operator = '<' | '<=' | '>' | '>='

/** `(min-width: 40rem)` is `width`, `>=` and `40rem`. */
export interface Bound {
  readonly feature: string
  readonly operator: Operator
  readonly length: string
}

/** A media query, or a container query with the name of its container. */
export interface Query {
  readonly kind: 'media' | 'container'
  readonly name?: string | undefined
}

/** No screen is this little wider than another, which is why stylesheets write `max-width: 767.98px`. */
const HAIR = 0.02
/** How far `nearest` moves a width to meet a breakpoint. */
const REACH = 0.1
const FLIPPED: Readonly<Record<Operator, Operator>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' }

const isOperator = (text: string | undefined): text is Operator =>
  text !== undefined && Object.hasOwn(FLIPPED, text)

/** The bounds in `(max-width: 600px)` or `(40rem <= width < 60rem)`. None for any other test. */
export function boundsOf(test: string): Bound[] {
  const [, limit, name = '', size = ''] = /^\( ?(min|max)-(width|height) ?: ?([\w.]+) ?\)$/.exec(test) ?? []
  if (limit) return [{ feature: name, operator: limit === 'min' ? '>=' : '<=', length: size }]
  const range = /^\( ?(?:([\w.]+) ?([<>]=?) ?)?(width|height)(?: ?([<>]=?) ?([\w.]+))? ?\)$/.exec(test) ?? []
  const [, left = '', before, feature = '', after, right = ''] = range
  return [
    ...(isOperator(before) ? [{ feature, operator: FLIPPED[before], length: left }] : []),
    ...(isOperator(after) ? [{ feature, operator: after, length: right }] : []),
  ]
}

/** Turns the bounds of one query into conditions. */
export class SizeConditions {
  constructor(
    private readonly query: Query,
    private readonly finder: VariantFinder,
  ) {}

  conditionOf(written: Bound, nearest: boolean): Condition | undefined {
    const snapped = nearest ? this.#nearest(written) : undefined
    const bound = snapped ?? written
    const isLower = bound.operator[0] === '>'
    const isShifted = bound.operator === '>' || bound.operator === '<='
    const edge = rounded(this.#pixels(bound.length) + (isShifted ? HAIR : 0))
    const fromEdge = (length: string): string | undefined =>
      this.#variantOf({ ...bound, operator: isLower ? '>=' : '<', length })

    const inPixels = Number.isNaN(edge) ? undefined : fromEdge(`${edge}px`)
    const isWhole = isShifted && Number.isInteger(edge) && bound.feature === 'width'
    const variant = (isWhole ? inPixels : undefined) ?? this.#variantOf(bound)
    if (variant === undefined) return undefined
    const test = `${bound.feature} ${bound.operator} ${bound.length}`
    const base = { stage: 'query', variant, specificity: 0, value: test } as const
    if (inPixels === undefined) return { ...base, subject: `${this.#head()} ${test}` }
    return {
      ...base,
      subject: `${this.#head()} ${bound.feature}`,
      value: `${isLower ? 'from' : 'below'} ${edge}`,
      range: isLower ? { min: edge, max: Infinity } : { min: -Infinity, max: edge },
      respellings: [inPixels, fromEdge(`${Number((edge / this.#remSize()).toFixed(5))}rem`) ?? inPixels],
      ...(snapped && {
        change: `\`${written.feature} ${written.operator} ${written.length}\` became \`${variant}:\` (${test}).`,
      }),
    }
  }

  #head(): string {
    return [`@${this.query.kind}`, this.query.name ?? []].flat().join(' ')
  }

  #remSize(): number {
    return this.query.kind === 'media' ? 16 : this.finder.rem || NaN
  }

  #pixels(length: string): number {
    const { amount = NaN, unit } = parseQuantity(length) ?? {}
    if (unit === 'px' || amount === 0) return amount
    return unit === 'rem' || (unit === 'em' && this.query.kind === 'media') ? amount * this.#remSize() : NaN
  }

  #namedSizes(): { name: string; value: string }[] {
    const { system } = this.finder
    if (this.query.kind === 'media') return [...system.breakpoints()]
    return system.theme
      .names(['--container'])
      .map((name) => ({ name, value: system.theme.get(`--container-${name}`) ?? '' }))
  }

  #nearest(bound: Bound): Bound | undefined {
    const apart = (value: string): number => Math.abs(this.#pixels(value) / this.#pixels(bound.length) - 1)
    const [closest] = this.#namedSizes()
      .filter(({ value }) => apart(value) <= REACH)
      .sort((a, b) => apart(a.value) - apart(b.value))
    if (!closest || bound.feature !== 'width') return undefined
    const operator = bound.operator[0] === '>' ? '>=' : '<'
    return operator === bound.operator && apart(closest.value) === 0
      ? undefined
      : { ...bound, operator, length: closest.value }
  }

  #variantOf({ feature, operator, length }: Bound): string | undefined {
    const { kind, name } = this.query
    const limit = operator[0] === '>' ? 'min' : 'max'
    const test = operator.endsWith('=')
      ? `(${limit}-${feature}: ${length})`
      : `(${feature} ${operator} ${length})`
    const sizes =
      name === undefined
        ? []
        : this.#namedSizes().map((size) => (limit === 'min' ? size.name : `max-${size.name}`))
    const guesses = [...sizes, `${limit}-[${bracketed(length)}]`].map(
      (guess) => `${kind === 'container' ? '@' : ''}${guess}${name === undefined ? '' : `/${name}`}`,
    )
    return this.finder.find(`${this.#head()} ${test}`, guesses)
  }
}
