import { allOf, type Conditions } from '../variants/condition.js'
import type { QueryReader } from '../variants/queries.js'
import { type Reading, readDeclarations, whyNoClass } from './declarations.js'
import type { Leftover } from './leftover.js'
import type { Selector, StyleRule } from './pieces.js'

/** One declaration, for one selector of its rule. */
export interface Statement extends Reading {
  readonly rule: StyleRule
  readonly selector: Selector
  /** Its place in the stylesheet. */
  readonly order: number
  /** It applies under any one of these. */
  readonly alternatives: readonly Conditions[]
}

/** The element that a selector's declarations go to, and when they apply. A string is why they go to none. */
export type Placer = (
  selector: string,
) => { readonly element: string; readonly conditions: Conditions } | string

const isForeignVendor = ({ text }: Selector): boolean => /:-(?:moz|ms|o)-/.test(text)

function refusalOf({ selectors }: StyleRule): string | undefined {
  if (selectors.some(isForeignVendor) && !selectors.every(isForeignVendor))
    return 'A browser that does not know one selector of this list drops them all, which classes would not.'
  return undefined
}

/** Gathers declarations by their element. What has none goes to `leftover`. */
export function gatherStatements(
  rules: readonly StyleRule[],
  place: Placer,
  queries: QueryReader,
  leftover: Leftover,
): Map<string, Statement[]> {
  const elements = new Map<string, Statement[]>()
  let order = 0
  for (const rule of rules) {
    const readings = readDeclarations(rule.declarations.filter((one) => !whyNoClass(one))).map((reading) => {
      const support = reading.needsSupport
        ? [{ name: 'supports', params: `(${reading.property}: ${reading.value})` }]
        : []
      return {
        ...reading,
        order: order++,
        alternatives: queries.alternativesOf([...rule.wrappers, ...support]),
      }
    })
    const refusal = readings.every(({ alternatives }) => alternatives)
      ? refusalOf(rule)
      : 'No variant can say the query around this rule.'
    for (const selector of rule.selectors) {
      const placed = refusal ?? place(selector.text)
      if (typeof placed === 'string') {
        leftover.keepRule(rule, selector, placed)
        continue
      }
      for (const declaration of rule.declarations) {
        const reason = whyNoClass(declaration)
        if (reason) leftover.keepDeclaration(rule, selector, declaration, reason)
      }
      const statements = elements.get(placed.element) ?? []
      elements.set(placed.element, statements)
      for (const { alternatives = [], ...reading } of readings)
        statements.push({
          ...reading,
          rule,
          selector,
          alternatives: alternatives.map((one) => allOf(one, placed.conditions)),
        })
    }
  }
  return elements
}
