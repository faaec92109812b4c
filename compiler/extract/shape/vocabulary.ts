import { splitLeniently } from '../../core/candidate/syntax.js'
import type { DesignSystem } from '../../core/design-system.js'

import { HOLE, isClassShaped, maskBrackets } from './shape.js'

const ONLY_HOLES = /^\ufdd0+$/
const ARBITRARY_PROPERTY = /^\[[\w\ufdd0-]+:/
const OPEN_WORD = /^[\d.%]*$|[*\ufdd0]/
const OPEN_MODIFIER = /^(?:100|\d\d?(?:\.\d+)?|\*|[\d.]*\ufdd0[\d.\ufdd0]*)$/

/** `grid-cols-subgrid` has the stems `grid` and `grid-cols`. */
function stemsOf(name: string): string[] {
  return [...name.matchAll(/(?<=.)-/g)].map((dash) => name.slice(0, dash.index))
}

/**
 * Says which shapes can become a class of a design system: `gap-◌` can and `user-◌` cannot. A hole is
 * taken to hold whole words. One that holds a fragment such as `bg-` is found through that fragment.
 */
export class Vocabulary {
  readonly #system: DesignSystem | undefined
  readonly #answers = new Map<string, boolean>()
  #stems: Set<string> | undefined
  #words: Set<string> | undefined

  /** Without a design system, every shape that is spelled like a class passes. */
  constructor(system?: DesignSystem) {
    this.#system = system
  }

  mayBeClass(shape: string): boolean {
    let answer = this.#answers.get(shape)
    if (answer === undefined) {
      answer = isClassShaped(shape) && this.#judge(shape)
      this.#answers.set(shape, answer)
    }
    return answer
  }

  #judge(shape: string): boolean {
    const system = this.#system
    if (!system) return /[-:/!]/.test(shape)
    const { variants = [], name: utility = '' } = splitLeniently(shape, system.syntax) ?? {}
    if (!variants.every((variant) => variant.includes(HOLE) || this.#isClass(system, '[order:0]', variant)))
      return false
    if (!utility.includes(HOLE)) return this.#isClass(system, utility)
    if (ONLY_HOLES.test(utility.replace(/^-/, ''))) return !ONLY_HOLES.test(shape)
    if (utility.startsWith('[')) return ARBITRARY_PROPERTY.test(utility)
    return /^-?\ufdd0/.test(utility)
      ? this.#mayEndClass(system, utility)
      : this.#mayStartClass(system, utility)
  }

  #isClass(system: DesignSystem, name: string, ...variants: string[]): boolean {
    return system.rulesFor(system.syntax.join({ variants, name, important: false })).length > 0
  }

  /** `text-◌-500`, `items-◌`, `p◌-4`, `rounded◌`, `@container/◌`. */
  #mayStartClass(system: DesignSystem, utility: string): boolean {
    const { functionals, statics } = system.utilities
    const head = utility.slice(0, utility.search(/[/\ufdd0]/))
    const stems = stemsOf(head)
    if (stems.some((stem) => functionals.has(stem))) return true
    this.#stems ??= new Set([...statics.keys(), ...functionals.keys()].flatMap(stemsOf))
    if (statics.has(head) || (head.length > 1 && functionals.has(head))) return true
    if (stems.length > 0) return this.#stems.has(stems.at(-1) ?? '')
    const isCutInRoot = utility.charAt(head.length) === HOLE && utility.includes('-', head.length)
    return isCutInRoot && [...functionals.keys()].some((root) => root.startsWith(head))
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
    return name.split('-').every((word) => OPEN_WORD.test(word) || this.#knownWords(system).has(word))
  }

  #knownWords({ utilities, theme }: DesignSystem): Set<string> {
    if (this.#words) return this.#words
    const names = new Set([...utilities.statics.keys(), ...utilities.functionals.keys()])
    for (const utility of [...utilities.functionals.values()].flat())
      for (const value of utility.listedValues(theme)) names.add(value)
    return (this.#words = new Set([...names].flatMap((name) => name.split('-'))))
  }
}
