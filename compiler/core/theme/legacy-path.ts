import { own } from '../own.js'
import { kebab } from '../text/case.js'
import { LEGACY_PARENTS, LEGACY_SCALES, type LegacyScale } from './legacy-scales.js'
import type { Theme } from './theme.js'

/** Sections of a JS config whose namespace has another name. */
const NAMESPACES: Readonly<Record<string, string>> = {
  animation: 'animate',
  aspectRatio: 'aspect',
  borderRadius: 'radius',
  boxShadow: 'shadow',
  colors: 'color',
  containers: 'container',
  fontFamily: 'font',
  fontSize: 'text',
  letterSpacing: 'tracking',
  lineHeight: 'leading',
  maxWidth: 'container',
  screens: 'breakpoint',
  transitionTimingFunction: 'ease',
}

/** `spacing[2.5]` is `spacing`, `2.5`. */
export function splitThemePath(path: string): string[] {
  return Array.from(path.matchAll(/\[([^[\]]*)\]|[^.[\]]+/g), (match) => match[1] ?? match[0])
}

/** `--radius` for `borderRadius`. */
export function namespaceOfSection(section: string): string {
  return `--${own(NAMESPACES, section) ?? kebab(section)}`
}

/** The theme key of a JS config path: `fontSize.sm[1].lineHeight` is `--text-sm--line-height`. */
function themeKeyOfPath([section = '', ...keys]: readonly string[]): string {
  const names = keys.flatMap((key, index) => {
    if (key === 'DEFAULT' && index === keys.length - 1) return []
    return key === '1' && index > 0 && index < keys.length - 1 ? '' : kebab(key).replaceAll('.', '_')
  })
  return [namespaceOfSection(section), ...names].join('-')
}

function defaultValue(section: string, key: string): string | undefined {
  const value = own(own<LegacyScale>(LEGACY_SCALES, section) ?? {}, key)
  return typeof value === 'object'
    ? value.flatMap((part) => (typeof part === 'string' ? part : [])).join(', ')
    : value
}

function resolveIn(section: string, keys: readonly string[], theme: Theme): string | undefined {
  const parent = LEGACY_PARENTS.get(section)
  return (
    theme.get(themeKeyOfPath([section, ...keys])) ??
    defaultValue(section, keys.join('.')) ??
    (parent && resolveIn(parent, keys, theme))
  )
}

/** The value of `theme(colors.red.500)`: a token if one matches, or else the value that the path had in Tailwind 3. */
export function resolveLegacyPath(path: string, theme: Theme): string | undefined {
  const [section = '', ...keys] = splitThemePath(path)
  return resolveIn(section, keys, theme)
}
