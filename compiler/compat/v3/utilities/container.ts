import { atRule, type CssNode, declaration } from '../../../core/css/ast.js'
import { own } from '../../../core/own.js'
import { declarations } from '../../../core/utilities/builders/body.js'
import { staticUtility } from '../../../core/utilities/builders/static.js'
import { isRecord } from '../../../io/json.js'
import { readScreens } from '../../theme/screens.js'
import { recordOf, textOf } from '../../theme/values.js'
import { inPixels } from '../pixels.js'
import { type GroupBuilder, setting } from './builders.js'

/** `container`: its `max-width` is that of the widest screen that applies. */
export const container: GroupBuilder = ({ settings: { theme } }) => {
  const { center, padding, screens = theme.read('screens') } = recordOf(theme.read('container'))
  const paddingAt = (name: string): CssNode[] => {
    const given = own(isRecord(padding) ? padding : { DEFAULT: padding }, name)
    const value = typeof given === 'number' ? inPixels(given, 'padding') : textOf(given)
    return value === undefined ? [] : declarations(setting('padding-right padding-left', value))
  }
  const starts = readScreens(screens).flatMap(({ name, ranges }) =>
    ranges.flatMap(({ min }) => (min === undefined ? [] : { name, min })),
  )
  const steps = [...new Set(starts.map(({ min }) => min))]
    .sort((a, b) => parseInt(a) - parseInt(b))
    .map((width) =>
      atRule('media', `(min-width: ${width})`, [
        declaration('max-width', width),
        ...starts.flatMap(({ name, min }) => (min === width ? paddingAt(name) : [])),
      ]),
    )
  const centered = center ? declarations(setting('margin-right margin-left', 'auto')) : []
  return [
    staticUtility('container', () => [
      declaration('width', '100%'),
      ...centered,
      ...paddingAt('DEFAULT'),
      ...steps,
    ]),
  ]
}
