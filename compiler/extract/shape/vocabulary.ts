import { asWritten, splitLeniently } from '../../core/candidate/syntax.js'
import type { DesignSystem } from '../../core/design-system.js'
import { fitsShape, HOLE, isClassShaped, maskBrackets, matchesShape } from './shape.js'

const ONLY_HOLES = /^\ufdd0+$/
const ARBITRARY_PROPERTY = /^\[[\w\ufdd0-]+:/
const OPEN_WORD = /^[\d.%]*$|[*\ufdd0]/
const OPEN_MODIFIER = /^(?:100|\d\d?(?:\.\d+)?|\*|[\d.]*\ufdd0[\d.\ufdd0]*)$/

/** `grid-cols-subgrid` has the stems `grid` and `grid-cols`. */
function stemsOf(name: string): string[] {
  return [...name.matchAll(/(?<=.)-/g)].map((dash) => name.slice(0, dash.index))
}

function valuesOf({ utilities, theme }: DesignSystem, root: string): string[] {
  return utilities.functionals.get(root)?.flatMap((utility) => [...utility.listedValues(theme)]) ?? []
}

/** The words between the dashes of class names: those that more text follows, and those that end a class. */
interface KnownWords {
  readonly inner: Set<string>
  readonly last: Set<string>
}

function knownWordsOf(system: DesignSystem): KnownWords {
  const { functionals, statics } = system.utilities
  const roots = [...functionals.keys()]
  const ends = new Set(statics.keys())
  for (const root of roots) for (const value of valuesOf(system, root)) ends.add(value || root)
  const words: KnownWords = { inner: new Set(roots.flatMap((root) => root.split('-'))), last: new Set() }
  for (const end of ends) {
    const parts = end.split('-')
    words.last.add(parts.pop() ?? '')
    for (const part of parts) words.inner.add(part)
  }
  return words
}

/**
 * Says which shapes can become a class of a design system: `gap-◌` can and `user-◌` cannot. A hole is
 * taken to hold whole words. One that holds a fragment such as `bg-` is found through that fragment.
 */
export class Vocabulary {
  readonly system: DesignSystem | undefined
  readonly #answers = new Map<string, boolean>()
  #stems: Set<string> | undefined
  #words: KnownWords | undefined
  #variants: readonly string[] | undefined

  /** Without a design system, every shape that is spelled like a class passes. */
  constructor(system?: DesignSystem) {
    this.system = system
  }

  mayBeClass(shape: string): boolean {
    let answer = this.#answers.get(shape)
    if (answer === undefined) {
      answer = isClassShaped(shape) && this.#judge(shape)
      this.#answers.set(shape, answer)
    }
    return answer
  }

  /** Whether the fixed text leaves no doubt: `bg-◌-500`, `grid-cols-◌`, `md:p-◌`, `w-[◌px]`, but not `top-◌`. */
  mustBeClass(shape: string): boolean {
    const system = this.system
    if (!system || !this.mayBeClass(shape)) return false
    const { variants = [], name: utility = '' } = splitLeniently(shape, system.syntax) ?? {}
    const [name = '', modifier = ''] = maskBrackets(utility).split('/')
    const head = name.split(HOLE, 1).join()
    // `open:◌` and `focus:◌` may be events, but `lg:◌` is not.
    if (system.breakpoints().some(({ name }) => variants.includes(name))) return true
    if (variants.some((variant) => !variant.includes(HOLE))) return head.includes('-')
    const root = stemsOf(head).findLast((stem) => system.utilities.functionals.has(stem))
    if (root === undefined) return false
    const value = name.slice(root.length + 1)
    if (value === '*' || (!/[a-z\d]/.test(value) && (/.-/.test(root) || /\d/.test(modifier)))) return true
    return !fitsShape('', value) && valuesOf(system, root).some((listed) => fitsShape(listed, value))
  }

  #judge(shape: string): boolean {
    const system = this.system
    if (!system) return /[-:/!]/.test(shape)
    const { variants = [], name: utility = '' } = splitLeniently(shape, system.syntax) ?? {}
    if (!variants.every((variant) => this.#mayBeVariant(system, variant))) return false
    if (!utility.includes(HOLE)) return this.#isClass(system, utility)
    if (ONLY_HOLES.test(utility.replace(/^-/, ''))) return !ONLY_HOLES.test(shape)
    if (utility.startsWith('[')) return ARBITRARY_PROPERTY.test(utility)
    return /^-?\ufdd0/.test(utility)
      ? this.#mayEndClass(system, utility)
      : this.#mayStartClass(system, utility)
  }

  /** `◌`, `max-◌`, `data-[state=◌]`, `group-hover/◌`, but not `cache-◌`. */
  #mayBeVariant(system: DesignSystem, variant: string): boolean {
    if (!variant.includes(HOLE)) return this.#isClass(system, '[order:0]', variant)
    if (ONLY_HOLES.test(variant) || variant.includes('[')) return true
    const [name = ''] = variant.split('/')
    // Some, such as `data-` and `nth-`, take any value and list none.
    const takesValue = (value: string): boolean =>
      this.#isClass(system, '[order:0]', name.replaceAll(HOLE, value))
    return (
      takesValue('1') ||
      takesValue('hover') ||
      (this.#variants ??= system.variantList()).some(matchesShape(name))
    )
  }

  #isClass(system: DesignSystem, name: string, ...variants: string[]): boolean {
    return system.rulesFor(asWritten(name, system.syntax, variants)).length > 0
  }

  /** `text-◌-500`, `items-◌`, `p◌-4`, `rounded◌`, `@container/◌`. */
  #mayStartClass(system: DesignSystem, utility: string): boolean {
    const { functionals, statics } = system.utilities
    const head = utility.slice(0, utility.search(/[/\ufdd0]/))
    const stems = stemsOf(head)
    // A modifier follows a whole class, and `text/◌` is a media type.
    if (utility.charAt(head.length) === '/') return this.#isClass(system, head)
    if (statics.has(head) || (head.length > 1 && functionals.has(head))) return true
    if (stems.length > 0) {
      const [name = ''] = maskBrackets(utility).split('/')
      const tail = name.slice(head.length).split('-').slice(1)
      return this.#mayContinue(system, maskBrackets(head)) && this.#areKnown(system, tail)
    }
    const isCutInRoot = utility.charAt(head.length) === HOLE && utility.includes('-', head.length)
    return isCutInRoot && [...functionals.keys()].some((root) => root.startsWith(head))
  }

  /** `bg-`, `bg-red-` and `place-items-` go on to make a class. `list-item-` and `col-md-` do not. */
  #mayContinue(system: DesignSystem, head: string): boolean {
    const { functionals, statics } = system.utilities
    const stems = stemsOf(head)
    const last = stems.at(-1) ?? ''
    if (functionals.has(last)) return true
    this.#stems ??= new Set([...statics.keys(), ...functionals.keys()].flatMap(stemsOf))
    return (
      this.#stems.has(last) ||
      stems.some((root) => valuesOf(system, root).some((value) => `${root}-${value}`.startsWith(head)))
    )
  }

  /** `◌-500`, `◌-red-◌`, `◌/50`, `◌mt-2`. */
  #mayEndClass(system: DesignSystem, utility: string): boolean {
    const rest = utility.slice(1)
    // A whole negative class, such as `-mt-2`, is not the end of another.
    if (!rest.includes(HOLE) && this.#isClass(system, rest)) return !rest.startsWith('-')
    const [name = '', modifier] = maskBrackets(utility).split('/')
    if (modifier === undefined && !name.includes('-')) return false
    if (modifier !== undefined && !OPEN_MODIFIER.test(modifier) && !system.theme.get(`--leading-${modifier}`))
      return false
    return this.#areKnown(system, name.split('-'))
  }

  #areKnown(system: DesignSystem, words: readonly string[]): boolean {
    return words.every((word, index) => {
      // `◌xl` may be `2xl`, but `◌px` is a length.
      const [, ending] = /^\ufdd0+([a-z]+)$/.exec(word) ?? []
      if (OPEN_WORD.test(word) && (ending === undefined || index === 0)) return true
      const { inner, last } = (this.#words ??= knownWordsOf(system))
      const known = index === words.length - 1 ? last : inner
      return ending === undefined
        ? known.has(word)
        : [...known].some((other) => other !== ending && other.endsWith(ending))
    })
  }
}
