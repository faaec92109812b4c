// The CSS theme as configs and plugins see it.

import { camel, kebab } from '../../core/text/case.js'
import { namespaceOfSection, splitThemePath } from '../../core/theme/legacy-path.js'
import { belongsToNested, type Theme, type Token } from '../../core/theme/theme.js'
import { withAlpha } from '../../core/values/color.js'
import { isWholeNumber } from '../../core/values/number.js'
import { isRecord } from '../../io/json.js'
import { BARE_VALUE } from '../plugins/matcher.js'
import { standardTheme } from '../theme/default-theme.js'
import type { ResolvedTheme, ThemeReader } from '../theme/resolve-theme.js'
import { called, recordOf, splitOpacity, valueAt, type Values } from '../theme/values.js'
import type { ThemeHelpers } from '../types.js'

type Tokens = ReadonlyMap<string, Token>

/** In these sections the default tokens override the defaults of a JS config. */
const FROM_TOKENS = `animation aspectRatio borderRadius boxShadow fontSize letterSpacing lineHeight maxWidth screens`

/** The sections that take any whole number. Each shows how it writes `7`. */
const NUMBERED: Readonly<Record<string, string>> = {
  '7': `columns flexGrow flexShrink gridColumnEnd gridColumnStart gridRowEnd gridRowStart lineClamp order
    strokeWidth zIndex`,
  '7%': 'brightness contrast gradientColorStopPositions grayscale invert opacity saturate scale sepia',
  '7px': `borderWidth outlineOffset outlineWidth ringOffsetWidth ringWidth textDecorationThickness
    textUnderlineOffset`,
  '7deg': 'hueRotate rotate skew',
  '7ms': 'transitionDelay transitionDuration',
  'repeat(7, minmax(0, 1fr))': 'gridTemplateColumns gridTemplateRows',
}

/** A token's value, or a tuple if it has sub-keys: `['1rem', { lineHeight: '1.5' }]`. */
function valueOfToken(key: string, tokens: Tokens): unknown {
  const options = [
    'line-height',
    'letter-spacing',
    'font-weight',
    'font-feature-settings',
    'font-variation-settings',
  ]
    .map((name) => [camel(name), tokens.get(`${key}--${name}`)?.value])
    .filter(([, value]) => value !== undefined)
  const value = tokens.get(key)?.value
  return options.length > 0 ? [value, Object.fromEntries(options)] : value
}

/** The tokens under a key, by name. The key's own token is `DEFAULT`. */
function tokensUnder(
  key: string,
  tokens: Tokens,
  test: (token: Token, name: string) => boolean = () => true,
): Values {
  const entries = [...tokens].flatMap(([found, token]) => {
    if (
      (found !== key && !found.startsWith(`${key}-`)) ||
      found.includes('--', 2) ||
      belongsToNested(found, key)
    )
      return []
    const name = found === key ? 'DEFAULT' : found.slice(key.length + 1).replace(/(?<=\d)_(?=\d)/, '.')
    return test(token, name) ? [[name, valueOfToken(found, tokens)] as const] : []
  })
  return Object.fromEntries(entries)
}

/** The theme that a config extends. */
export function defaultsOver(tokens: Tokens): Values {
  const defaults: Record<string, unknown> = { ...standardTheme, colors: tokensUnder('--color', tokens) }
  const extend = (section: string, more: Values): void => {
    const base = defaults[section]
    defaults[section] = (helpers: ThemeHelpers) => ({
      ...recordOf(called(base, helpers)),
      ...more,
    })
  }
  for (const section of FROM_TOKENS.split(/\s+/))
    extend(section, tokensUnder(namespaceOfSection(section), tokens))
  for (const [format, sections] of Object.entries(NUMBERED)) {
    const readBare = ({ value }: { value: string }): string | undefined =>
      isWholeNumber(value) ? format.replace('7', value) : undefined
    for (const section of sections.split(/\s+/)) extend(section, { [BARE_VALUE]: readBare })
  }
  return defaults
}

export const withFullOpacity = (color: string): string => color.replaceAll('<alpha-value>', '1')

/** Reads the project's own tokens first, then the JS theme, then the default tokens. */
export function createThemeReader(tokens: Tokens, resolved: () => ResolvedTheme): ThemeReader {
  const readPath = (path: string): unknown => {
    if (path.startsWith('--')) return tokens.get(path)?.value
    const [section = '', ...keys] = splitThemePath(path)
    const configured = valueAt(resolved().section(section), keys)
    const names = keys.filter((name) => name !== 'DEFAULT').map((name) => kebab(name).replaceAll('.', '_'))
    const key = [namespaceOfSection(section), ...names].join('-')
    const token = keys.length > 0 ? tokens.get(key) : undefined
    if (token && (!token.options.default || configured === undefined)) return valueOfToken(key, tokens)
    if (configured !== undefined && !isRecord(configured)) return configured
    const scale = recordOf(configured)
    const overrides = tokensUnder(
      key,
      tokens,
      ({ options }, name) => !options.default || scale[name] === undefined,
    )
    const merged = { ...scale, ...(section === 'container' ? {} : overrides) }
    return configured === undefined && Object.keys(merged).length === 0 ? undefined : merged
  }
  return (request) => {
    const whole = readPath(request)
    const split = whole === undefined ? splitOpacity(request) : undefined
    const value = split ? readPath(split.path) : whole
    if (typeof value !== 'string') return value
    return split ? withAlpha(withFullOpacity(value), split.alpha) : withFullOpacity(value)
  }
}

/** Removes the default tokens of the sections that a config replaces. */
export function clearReplaced(theme: Theme, sections: readonly string[]): void {
  for (const section of sections) {
    // `container` sets up the class of that name, and has nothing to do with `--container-*`.
    if (section !== 'container')
      theme.clear(namespaceOfSection(section), ({ options }) => options.default === true)
  }
}
