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

export const kebab = (name: string): string => name.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase()

/** `--radius` for `borderRadius`. */
export function namespaceOfSection(section: string): string {
  return `--${Object.hasOwn(NAMESPACES, section) ? NAMESPACES[section] : kebab(section)}`
}

/** The theme key of a JS config path: `fontSize.sm[1].lineHeight` is `--text-sm--line-height`. */
function themeKeyOfPath([section = '', ...keys]: readonly string[]): string {
  const names = keys.flatMap((key, index) => {
    if (key === 'DEFAULT' && index === keys.length - 1) return []
    return key === '1' && index > 0 && index < keys.length - 1 ? '' : kebab(key).replaceAll('.', '_')
  })
  return [namespaceOfSection(section), ...names].join('-')
}

const SCALES: ReadonlyMap<string, LegacyScale> = new Map(Object.entries(LEGACY_SCALES))

function defaultValue(section: string, key: string): string | undefined {
  const scale = SCALES.get(section) ?? {}
  const value = Object.hasOwn(scale, key) ? scale[key] : undefined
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
