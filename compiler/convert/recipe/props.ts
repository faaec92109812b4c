import { Identifiers, RESERVED_KEYS } from './names.js'

/** What a stylesheet shows of one modifier. */
export interface Modifier {
  /** The element that carries it; empty for the block. */
  readonly element: string
  readonly name: string
  readonly properties: Set<string>
  /** The modifiers that a selector names together with it. */
  readonly companions: Set<Modifier>
}

/** The prop that takes a modifier's place. */
export interface Prop {
  readonly variant: string
  /** `true` for a boolean prop. */
  readonly value: string
  /** The variant's place in its recipe. */
  readonly rank: number
}

const SIZE = /^(?:\d?x*[sl]|sm|md|lg|tiny|mini|(?:x+-?|extra-)?(?:small|large)|medium|big|huge)$/
const TONE = /^(?:primary|secondary|tertiary|accent|neutral|success|danger|warning|error|info|ghost|link)$/

type Choice = readonly [variant: string, value: string]

/** Signs that modifiers are values of one variant, surest first. Each gives a key that they would share. */
const SIGNS: readonly ((modifier: Modifier) => readonly [key: string, choice: Choice] | undefined)[] = [
  ({ name }) => (SIZE.test(name) ? ['', ['size', name]] : undefined),
  ({ name }) => (TONE.test(name) ? ['', ['tone', name]] : undefined),
  // `size-large`, but not `is-open` or `no-border`.
  ({ name }) => {
    const [, variant, value] = /^(?!(?:is|has|no|not|with|without)[-_])([a-z]+)[-_](.+)$/i.exec(name) ?? []
    return variant === undefined || value === undefined ? undefined : [variant, [variant, value]]
  },
  // Of two that set the same properties, one hides the other.
  ({ name, properties }) =>
    properties.size > 0 && !/^(?:is|has)-/.test(name)
      ? [[...properties].sort().join(), ['variant', name]]
      : undefined,
]

/** The sets of modifiers that are alternatives, each with its variant and value. */
function findAlternatives(modifiers: readonly Modifier[]): Map<Modifier, Map<Modifier, Choice>> {
  const found = new Map<Modifier, Map<Modifier, Choice>>()
  for (const sign of SIGNS) {
    const groups = new Map<string, Map<Modifier, Choice>>()
    for (const modifier of modifiers) {
      const [key, choice] = (found.has(modifier) ? undefined : sign(modifier)) ?? []
      if (!choice) continue
      const group = groups.get(`${modifier.element} ${key}`) ?? new Map<Modifier, Choice>()
      const isCombined = [...modifier.companions].some((other) => group.has(other))
      if (!isCombined) groups.set(`${modifier.element} ${key}`, group.set(modifier, choice))
    }
    for (const group of groups.values())
      if (group.size > 1) for (const modifier of group.keys()) found.set(modifier, group)
  }
  return found
}

/** Modifiers that exclude each other become the values of one variant, and every other one a boolean. */
export function propsFor(modifiers: readonly Modifier[]): Map<Modifier, Prop> {
  const alternatives = findAlternatives(modifiers)
  const names = new Identifiers(RESERVED_KEYS, 'Variant')
  const props = new Map<Modifier, Prop>()
  for (const [rank, modifier] of modifiers.entries()) {
    if (props.has(modifier)) continue
    const group =
      alternatives.get(modifier) ??
      new Map<Modifier, Choice>([[modifier, [modifier.name.replace(/^is-/, ''), 'true']]])
    const variant = names.claim(`${modifier.element} ${group.get(modifier)?.[0]}`)
    const values = new Set<string>()
    for (const [member, [, value]] of group) {
      // `size-s` and `size_s` stay two values.
      props.set(member, { variant, value: values.has(value) ? member.name : value, rank })
      values.add(value)
    }
  }
  return props
}
