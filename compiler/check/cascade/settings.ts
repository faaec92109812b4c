import { canonicalValue } from '../../convert/values/canonical.js'
import { asWritten } from '../../core/candidate/syntax.js'
import type { CssNode } from '../../core/css/ast.js'
import { selectorList } from '../../core/css/selector.js'
import type { DesignSystem } from '../../core/design-system.js'
import { approximatePixels } from '../../core/theme/breakpoints.js'
import { physicalLonghands } from '../../merge-config/shorthands.js'
import { specificityOf, stylesOwnElement } from './selector.js'

/** One declaration of a class, with all that the cascade needs to know of it. */
export interface Setting {
  readonly className: string
  readonly property: string
  readonly longhands: readonly string[]
  readonly value: string
  readonly important: boolean
  readonly specificity: number
  /** The selectors that lead to another element, such as `& svg`. Empty for the class's own. */
  readonly target: string
  /** Its other selectors and its at-rules, apart from widths. */
  readonly conditions: readonly string[]
  /** The viewport widths in pixels, from the first and up to the second. */
  readonly widths: readonly [number, number]
}

type Context = Pick<Setting, 'specificity' | 'target' | 'conditions' | 'widths'>

const WIDTH = /^\((?:width\s*(>=?|<=?)|(min|max)-width:)\s*([\d.]+(?:px|r?em))\)$/

function inQuery(name: string, params: string, outer: Context): Context {
  let [from, to] = outer.widths
  const others = params.split(/\s+and\s+/).filter((part) => {
    const [, sign, bound, size] = (name === 'media' && WIDTH.exec(part)) || []
    if (size === undefined) return part !== '(hover: hover)'
    if (sign?.startsWith('>') || bound === 'min') from = Math.max(from, approximatePixels(size))
    else to = Math.min(to, approximatePixels(size))
    return false
  })
  const conditions =
    others.length > 0 ? [...outer.conditions, `@${name} ${others.join(' and ')}`] : outer.conditions
  return { ...outer, conditions, widths: [from, to] }
}

function inSelector(selector: string, outer: Context): Context {
  const specificity = outer.specificity + specificityOf(selector)
  if (outer.target === '' && selectorList(selector).every(stylesOwnElement))
    return {
      ...outer,
      specificity,
      conditions: selector === '&' ? outer.conditions : [...outer.conditions, selector],
    }
  return { ...outer, specificity, target: `${outer.target}{${selector}` }
}

/** `white-space` and `text-wrap` share one longhand, whose value neither spells out. */
function wrapModeOf({ property, value }: Setting): string | undefined {
  if (property !== 'white-space' && property !== 'text-wrap') return undefined
  return /^(?:nowrap|pre)$/.test(value) ? 'nowrap' : 'wrap'
}

function* settingsIn(nodes: readonly CssNode[], className: string, context: Context): Generator<Setting> {
  for (const node of nodes) {
    if (node.kind === 'declaration') {
      const { property, value, important } = node
      yield { className, property, longhands: physicalLonghands(property), value, important, ...context }
    } else if (node.kind === 'rule')
      yield* settingsIn(node.nodes, className, inSelector(node.selector, context))
    else if (node.kind === 'at-rule' && node.name !== 'keyframes')
      yield* settingsIn(node.nodes, className, inQuery(node.name, node.params, context))
  }
}

/** What the classes of a design system set, and under which conditions. */
export class Settings {
  /** The conditions of `dark:`, however the project defines it. */
  readonly darkMode: ReadonlySet<string>
  readonly #system: DesignSystem
  readonly #known = new Map<string, Setting[]>()

  constructor(system: DesignSystem) {
    this.#system = system
    this.darkMode = new Set(
      this.of(asWritten('[order:0]', system.syntax, ['dark'])).flatMap(({ conditions }) => conditions),
    )
  }

  /** Whether it makes no difference which of the two wins, as with `rounded` and `rounded-sm`. */
  agree(a: Setting, b: Setting): boolean {
    const mode = wrapModeOf(a)
    if (mode !== undefined && a.property !== b.property) return mode === wrapModeOf(b)
    return a.value === b.value || this.#plainValueOf(a) === this.#plainValueOf(b)
  }

  /** Colours stay variables, since two that are equal here may differ in dark mode. */
  #plainValueOf({ property, value }: Setting): string {
    const { theme } = this.#system
    const resolved = value.replace(/var\((--[\w-]+)\)/g, (call, variable: string) => {
      const key = theme.keyOf(variable)
      return (key.startsWith('--color-') ? undefined : theme.get(key)) ?? call
    })
    return canonicalValue(property, resolved, 16)
  }

  of(className: string): Setting[] {
    let settings = this.#known.get(className)
    if (!settings) {
      const context: Context = { specificity: 0, target: '', conditions: [], widths: [0, Infinity] }
      const bodies = this.#system
        .rulesFor(className)
        .flatMap((rule) => (rule.kind === 'rule' ? rule.nodes : []))
      this.#known.set(className, (settings = [...settingsIn(bodies, className, context)]))
    }
    return settings
  }
}
