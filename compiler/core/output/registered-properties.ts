import { type AtRule, atRule, type CssNode, type Declaration, declaration, rule } from '../css/ast.js'
import { declarationsOf } from '../css/walk.js'

/** True in Safari before 16.4 and in Firefox before 128, the browsers that lack `@property`. */
const LACKS_AT_PROPERTY =
  '((-webkit-hyphens: none) and (not (margin-trim: block))) or ((-moz-orient: inline) and (not (color:rgb(from red r g b))))'

/** Each registered property with its initial value, by whether it inherits. */
export function initialValuesOf(
  registrations: readonly AtRule[],
): Record<'inherited' | 'own', Declaration[]> {
  const inherited: Declaration[] = []
  const own: Declaration[] = []
  for (const registration of registrations) {
    const descriptors = new Map(
      declarationsOf(registration.nodes).map(({ property, value }) => [property, value]),
    )
    const initial = declaration(registration.params, descriptors.get('initial-value') ?? 'initial')
    ;(descriptors.get('inherits') === 'true' ? inherited : own).push(initial)
  }
  return { inherited, own }
}

/** Sets each registered property to its initial value, in the lowest layer. Empty when there is none. */
export function registrationFallback(registrations: readonly AtRule[]): CssNode[] {
  const { inherited, own } = initialValuesOf(registrations)
  const rules = [rule(':root, :host', inherited), rule('*, ::before, ::after, ::backdrop', own)]
  const filled = rules.filter((one) => one.nodes.length > 0)
  return filled.length === 0
    ? []
    : [atRule('layer', 'properties', [atRule('supports', LACKS_AT_PROPERTY, filled)])]
}
