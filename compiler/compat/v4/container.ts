import { atRule, type CssNode, declaration } from '../../core/css/ast.js'
import { own } from '../../core/own.js'
import { breakpointsOf, compareWidths } from '../../core/theme/breakpoints.js'
import type { Theme } from '../../core/theme/theme.js'
import type { StaticUtility } from '../../core/utilities/utility.js'
import { isRecord } from '../../io/json.js'
import { readScreens } from '../theme/screens.js'
import { recordOf, textOf } from '../theme/values.js'

const from = (width: string, nodes: readonly CssNode[]): CssNode =>
  atRule('media', `(width >= ${width})`, nodes)

/** What `theme.container` adds to the built-in `container`. */
export function containerUtility(settings: unknown, theme: Theme): StaticUtility {
  const { center, padding, screens } = recordOf(settings)
  const paddingAt = (name: string): CssNode[] => {
    const value = textOf(isRecord(padding) ? own(padding, name) : name === 'DEFAULT' && padding)
    return value === undefined ? [] : [declaration('padding-inline', value)]
  }
  const breakpoints = breakpointsOf(theme).toSorted((a, b) => compareWidths(a.value, b.value))
  const ownWidths = readScreens(screens).flatMap(({ name, ranges: [range] }) =>
    range?.min ? from(range.min, [declaration('max-width', range.min), ...paddingAt(name)]) : [],
  )
  const [narrowest] = breakpoints
  const nodes = [
    ...(center ? [declaration('margin-inline', 'auto')] : []),
    ...paddingAt('DEFAULT'),
    // Its own screens take the place of the theme's, so the built-in widths are undone first.
    ...(screens && narrowest ? [from(narrowest.value, [declaration('max-width', 'none')])] : []),
    ...ownWidths,
    ...(screens ? [] : breakpoints)
      .filter(({ name }) => paddingAt(name).length > 0)
      .map(({ name, value }) => from(value, paddingAt(name))),
  ]
  return { kind: 'static', name: 'container', component: true, styles: () => nodes }
}
