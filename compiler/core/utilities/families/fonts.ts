import type { ClassModifier } from '../../candidate/candidate.js'
import { declaration, type Declaration } from '../../css/ast.js'
import type { Theme } from '../../theme/theme.js'
import { isWholePercentage } from '../../values/number.js'
import { spacingSteps, type BareReader } from '../builders/bare.js'
import { remembered, slot, type Composition } from '../builders/body.js'
import { colorOverload, overloadedUtility, valueOverload, type Overload } from '../builders/overloaded.js'
import { MAGNIFICATIONS, SPACING_STEPS } from '../builders/scales.js'
import { keywordUtilities, staticUtility } from '../builders/static.js'
import { needsValue, valueUtilities } from '../builders/value.js'
import type { Utility } from '../utility.js'

/** The value of a token's sub-key, such as `--text-sm--line-height`, as a list of one or none. */
function subKey(key: string, property: string, theme: Theme): string[] {
  const value = theme.use(`${key}--${property}`)
  return value ? [value] : []
}

const fontFamily: Overload = {
  types: ['generic-name', 'family-name'],
  namespaces: ['--font'],
  listedValues: (theme) => theme.names(['--font']),
  styles({ value, modifier }, theme) {
    if (!value || modifier) return undefined
    if (value.kind === 'arbitrary') return [declaration('font-family', value.text)]
    const key = theme.findKey(value.text, ['--font'])
    const family = key && theme.use(key)
    if (!key || !family) return undefined
    const settings = ['font-feature-settings', 'font-variation-settings'].flatMap((property) =>
      subKey(key, property, theme).map((setting) => declaration(property, setting)),
    )
    return [declaration('font-family', family), ...settings]
  },
}

const fontWeight: Overload = {
  ...valueOverload(['number'], {
    sets: remembered('--tw-font-weight', 'font-weight'),
    namespaces: ['--font-weight'],
    alone: needsValue,
  }),
  catchAll: true,
}

/** What a size's sub-keys may set, and the variable through which a class of its own overrules each. */
const SIZE_COMPANIONS = {
  'line-height': '--tw-leading',
  'letter-spacing': '--tw-tracking',
  'font-weight': '--tw-font-weight',
}

function sizeCompanions(key: string, theme: Theme): Declaration[] {
  return Object.entries(SIZE_COMPANIONS).flatMap(([property, override]) =>
    subKey(key, property, theme).map((value) => declaration(property, `var(${override}, ${value})`)),
  )
}

/** The `6` of `text-sm/6`. */
function lineHeight({ kind, text }: ClassModifier, theme: Theme): string | undefined {
  if (kind === 'arbitrary') return text
  return theme.resolve(text, ['--leading']) ?? (text === 'none' ? '1' : spacingSteps.read(text, theme))
}

const fontSize: Overload = {
  types: ['length', 'percentage', 'absolute-size', 'relative-size', 'size'],
  namespaces: ['--text'],
  listedValues: (theme) => theme.names(['--text']),
  styles({ value, modifier }, theme) {
    const key = value?.kind === 'named' ? theme.findKey(value.text, ['--text']) : undefined
    const size = value?.kind === 'arbitrary' ? value.text : key && theme.use(key)
    if (!size) return undefined
    if (!modifier) return [declaration('font-size', size), ...(key ? sizeCompanions(key, theme) : [])]
    const height = lineHeight(modifier, theme)
    return height ? [declaration('font-size', size), declaration('line-height', height)] : undefined
  },
}

const STRETCHES = `normal condensed semi-condensed extra-condensed ultra-condensed
  expanded semi-expanded extra-expanded ultra-expanded`

const stretchPercentages: BareReader = {
  read: (text) =>
    isWholePercentage(text) && parseInt(text) >= 50 && parseInt(text) <= 200 ? text : undefined,
}

const NUMERIC_SLOTS = {
  '--tw-ordinal': 'ordinal',
  '--tw-slashed-zero': 'slashed-zero',
  '--tw-numeric-figure': 'lining-nums oldstyle-nums',
  '--tw-numeric-spacing': 'proportional-nums tabular-nums',
  '--tw-numeric-fraction': 'diagonal-fractions stacked-fractions',
}
const NUMERIC: Composition = { properties: ['font-variant-numeric'], variables: Object.keys(NUMERIC_SLOTS) }

const leading = remembered('--tw-leading', 'line-height')

export const fonts: readonly Utility[] = [
  overloadedUtility('font', [fontFamily, fontWeight]),
  overloadedUtility('text', [colorOverload({ sets: 'color', namespaces: ['--text-color'] }), fontSize]),

  ...keywordUtilities('leading', leading, { px: '1px' }),
  ...valueUtilities('leading', {
    sets: leading,
    namespaces: ['--leading', '--spacing'],
    keywords: { none: '1' },
    bare: spacingSteps,
    listed: SPACING_STEPS,
    alone: needsValue,
  }),
  ...valueUtilities('tracking', {
    sets: remembered('--tw-tracking', 'letter-spacing'),
    namespaces: ['--tracking'],
    negative: true,
  }),

  ...keywordUtilities('', 'font-style', { italic: 'italic', 'not-italic': 'normal' }),
  ...keywordUtilities('font-stretch', 'font-stretch', STRETCHES),
  ...valueUtilities('font-stretch', {
    sets: 'font-stretch',
    bare: stretchPercentages,
    listed: MAGNIFICATIONS.map((percent) => `${percent}%`),
  }),
  ...valueUtilities('font-features', { sets: 'font-feature-settings' }),
  staticUtility('normal-nums', { 'font-variant-numeric': 'normal' }),
  ...Object.entries(NUMERIC_SLOTS).flatMap(([variable, keywords]) =>
    keywordUtilities('', slot(NUMERIC, variable), keywords),
  ),

  staticUtility('antialiased', {
    '-webkit-font-smoothing': 'antialiased',
    '-moz-osx-font-smoothing': 'grayscale',
  }),
  staticUtility('subpixel-antialiased', {
    '-webkit-font-smoothing': 'auto',
    '-moz-osx-font-smoothing': 'auto',
  }),
]
