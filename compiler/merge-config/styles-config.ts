import { getDefaultConfig } from 'tailwind-merge'
import type { StylesConfig } from '../../src/create-styles.js'
import { classShape } from '../../src/merge/class-shape.js'
import { createMergeConfig } from '../../src/merge/config.js'
import { asWritten } from '../core/candidate/syntax.js'
import { someNode } from '../core/css/walk.js'
import type { DesignSystem } from '../core/design-system.js'
import type { Theme } from '../core/theme/theme.js'
import { placeFalseColors, placeTokens, stockMembers } from './families.js'
import { createGroupFinder } from './group-finder.js'
import { groupsOf } from './groups.js'
import { stockRivals } from './rivals.js'
import { projectTokens, Sampler } from './samples.js'

/** tailwind-merge takes any name for a font family, and colours have a list of their own. */
const OPEN_SCALES = new Set(['color', 'font'])

/** The breakpoints that a range marker can name, narrowest first. */
export function responsiveBreakpoints(system: DesignSystem): string[] {
  return system
    .breakpoints()
    .map(({ name }) => name)
    .filter((name) => name !== 'base' && /^[\p{L}\d_]+(?:[.-][\p{L}\d_]+)*$/u.test(name))
}

/** Naming a token in its scale is shorter than listing each of its classes. */
function projectScales(theme: Theme, scales: readonly string[]): Record<string, string[]> {
  const entries = scales
    .filter((scale) => !OPEN_SCALES.has(scale))
    .map((scale): [string, string[]] => [scale, projectTokens(`--${scale}`, theme)])
  return Object.fromEntries(entries.filter(([, names]) => names.length > 0))
}

/** A theme with colours of its own names them all, so that `text-md` or `bg-hero` is not taken for one. */
function colorNames(theme: Theme): string[] | undefined {
  const own = new Set(projectTokens('--color', theme))
  const names = theme.names(['--color']).map((name) => (own.has(name) ? name : classShape(name)))
  return own.size > 0 ? [...new Set(names)] : undefined
}

/** `thumb:hover:` and `hover:thumb:` differ when `thumb` selects another element than the one with the class. */
function orderSensitiveVariants(system: DesignSystem, known: readonly string[]): string[] {
  const selectsAnother = (selector: string): boolean => {
    let outer = selector
    while (outer !== (outer = outer.replace(/\([^()]*\)|\[[^[\]]*]/g, '')));
    return /::|&[^,]*[\s>+~][^\s,]/.test(outer)
  }
  return system.variantList().filter((variant) => {
    const className = asWritten('[a:b]', system.syntax, [variant])
    if (known.includes(variant) || system.parse(className)?.variants[0]?.kind !== 'static') return false
    return someNode(
      system.rulesFor(className),
      (node) => node.kind === 'rule' && selectsAnother(node.selector),
    )
  })
}

function withoutEmpty<Value extends object>(
  record: Record<string, Value | undefined>,
): Record<string, Value> {
  return Object.fromEntries(
    Object.entries(record).filter(
      (entry): entry is [string, Value] => Object.keys(entry[1] ?? {}).length > 0,
    ),
  )
}

/**
 * What `createStyles` needs in order to follow a design system, as plain data. It holds only what differs
 * from tailwind-merge's defaults, which stay in charge of the stock classes.
 */
export function stylesConfigOf(system: DesignSystem): StylesConfig {
  const stock = getDefaultConfig()
  const theme = projectScales(system.theme, Object.keys(stock.theme))
  const { utilityPrefix, separator } = system.syntax
  const spelling = { ...(utilityPrefix && { utilityPrefix }), ...(separator !== ':' && { separator }) }
  const colors = colorNames(system.theme)
  const findGroup = createGroupFinder(createMergeConfig({ utilityPrefix, colors, extend: { theme } }))
  const sampler = new Sampler(system)
  const tokens = placeTokens(sampler, findGroup)
  const custom = [...sampler.custom(), ...tokens.unplaced]
  const regrouped = stockMembers(sampler.regrouped(), findGroup)
  const placed = [...(colors ? placeFalseColors(sampler, findGroup) : []), ...tokens.members]
  const members = [
    ...regrouped,
    ...stockRivals(custom, [...regrouped, ...placed], sampler, findGroup),
    ...placed,
  ]
  const { classes, ...conflicts } = groupsOf(members, custom, stock)
  const orderSensitiveModifiers = orderSensitiveVariants(system, stock.orderSensitiveModifiers)
  const extend = withoutEmpty<object>({ theme, ...conflicts, orderSensitiveModifiers })
  return {
    breakpoints: responsiveBreakpoints(system),
    ...(system.theme.prefix !== undefined && { prefix: system.theme.prefix }),
    ...spelling,
    ...withoutEmpty<object>({ colors, classes, extend }),
  }
}
