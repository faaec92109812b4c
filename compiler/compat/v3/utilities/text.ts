import type { ArbitraryValue } from '../../../core/candidate/candidate.js'
import type { CssNode } from '../../../core/css/ast.js'
import { splitTopLevel } from '../../../core/text/split.js'
import { inferDataType } from '../../../core/values/data-type.js'
import { nodesOfObjects } from '../../plugins/css-objects.js'
import { cssTextOf, listOf, readFontSize, recordOf, textOf, type Values } from '../../theme/values.js'
import { inPixels } from '../pixels.js'
import {
  color,
  colorOpacity,
  fadingColor,
  keywords,
  matching,
  nested,
  type GroupBuilder,
  same,
  scale,
  SIGNED,
  type Table,
} from './builders.js'

function withOptions(property: string, value: unknown, options: Values): CssNode[] | undefined {
  return textOf(value) === undefined ? undefined : nodesOfObjects({ [property]: value, ...options }, inPixels)
}

const fontFamily = (value: unknown): CssNode[] | undefined =>
  withOptions('font-family', cssTextOf(value), recordOf(listOf(value)[1]))

/** A name of several words needs quotes: `font-['Open_Sans']`. */
function isFamilyList({ hint, text }: ArbitraryValue): boolean {
  const isName = (family: string): boolean => splitTopLevel(family.trim(), ' ').length === 1
  return hint !== undefined || (splitTopLevel(text, ',').every(isName) && !inferDataType(text, ['number']))
}

/** The line height of `text-sm/6` takes the place of all that the size brings with it. */
const fontSize: GroupBuilder = (context) => {
  const text = (value: unknown, lineHeight: string | null): CssNode[] | undefined => {
    const [size] = listOf(value)
    return withOptions('font-size', size, lineHeight === null ? readFontSize(value).options : { lineHeight })
  }
  const modifiers = recordOf(context.settings.theme.read('lineHeight'))
  return matching(
    { text },
    { types: ['absolute-size', 'relative-size', 'length', 'percentage'], modifiers },
  )(context)
}

export const text: Table = {
  textAlign: same('text', 'left center right justify start end'),
  textIndent: scale({ indent: 'text-indent' }, SIGNED),
  verticalAlign: [
    same('align', 'baseline top middle bottom text-top text-bottom sub super'),
    scale({ align: 'vertical-align' }),
  ],
  fontFamily: matching(
    { font: fontFamily },
    { types: ['generic-name', 'family-name'], accepts: isFamilyList },
  ),
  fontSize,
  fontWeight: scale({ font: 'font-weight' }, { types: ['number', 'any'] }),
  textTransform: same('', 'uppercase lowercase capitalize normal-case'),
  fontStyle: same('', 'italic not-italic'),
  fontVariantNumeric: same(
    '',
    `normal-nums ordinal slashed-zero lining-nums oldstyle-nums proportional-nums tabular-nums
    diagonal-fractions stacked-fractions`,
  ),
  lineHeight: scale({ leading: 'line-height' }),
  letterSpacing: scale({ tracking: 'letter-spacing' }, SIGNED),
  textColor: fadingColor('text', { text: 'color' }),
  textOpacity: colorOpacity('text'),
  textDecoration: same('', 'underline overline line-through no-underline'),
  textDecorationColor: color({ decoration: 'text-decoration-color' }),
  textDecorationStyle: keywords('decoration', 'text-decoration-style', 'solid double dotted dashed wavy'),
  textDecorationThickness: scale(
    { decoration: 'text-decoration-thickness' },
    { types: ['length', 'percentage'] },
  ),
  textUnderlineOffset: scale({ 'underline-offset': 'text-underline-offset' }),
  fontSmoothing: same('', 'antialiased subpixel-antialiased'),
  placeholderColor: nested('&::placeholder', fadingColor('placeholder', { placeholder: 'color' })),
  placeholderOpacity: nested('&::placeholder', colorOpacity('placeholder')),
  caretColor: color({ caret: 'caret-color' }),
  accentColor: color({ accent: 'accent-color' }),
}
