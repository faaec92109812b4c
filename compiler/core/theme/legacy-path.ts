import { own } from '../own.js'
import { kebab } from '../text/case.js'
import { LEGACY_PARENTS, LEGACY_SCALES, type LegacyScale } from './legacy-scales.js'
import type { Theme } from './theme.js'

/**
 * A section of a JS config reads the namespace of its own name, as `zIndex` reads `--z-index`, except for
 * these. theme-keys.test.ts finds them by asking Tailwind for every section with a token in every namespace.
 */
const SECTIONS_BY_NAMESPACE = {
  '--animate': ['animation'],
  '--aspect': ['aspectRatio'],
  '--breakpoint': ['screens'],
  '--color': ['colors'],
  '--container': ['containers', 'maxWidth'],
  '--ease': ['transitionTimingFunction'],
  '--font': ['fontFamily'],
  '--leading': ['lineHeight'],
  '--radius': ['borderRadius'],
  '--shadow': ['boxShadow'],
  '--text': ['fontSize'],
  '--tracking': ['letterSpacing'],
}

/** `spacing[2.5]` is `spacing`, `2.5`. */
export function splitThemePath(path: string): string[] {
  return Array.from(path.matchAll(/\[([^[\]]*)\]|[^.[\]]+/g), (match) => match[1] ?? match[0])
}

/** `--radius` for `borderRadius`. */
export function namespaceOfSection(section: string): string {
  const renamed = Object.entries(SECTIONS_BY_NAMESPACE).find(([, sections]) => sections.includes(section))
  return renamed?.[0] ?? `--${kebab(section)}`
}

/** The theme key of a JS config path: `spacing[2.5]` is `--spacing-2_5`, and `blur.DEFAULT` is `--blur`. */
function themeKeyOf(section: string, keys: readonly string[]): string {
  const named = keys.at(-1) === 'DEFAULT' ? keys.slice(0, -1) : keys
  const name = named.map((key) => `-${kebab(key).replaceAll('.', '_')}`)
  // A config keeps options in the second item of a pair: `fontSize.sm[1].lineHeight` is `--text-sm--line-height`.
  if (keys.length > 2 && keys.at(-2) === '1') name[keys.length - 2] = '-'
  return namespaceOfSection(section) + name.join('')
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
    theme.get(themeKeyOf(section, keys)) ??
    defaultValue(section, keys.join('.')) ??
    (parent && resolveIn(parent, keys, theme))
  )
}

/** The value of `theme(colors.red.500)`: a token if one matches, or else the value that the path had in Tailwind 3. */
export function resolveLegacyPath(path: string, theme: Theme): string | undefined {
  const [section = '', ...keys] = splitThemePath(path)
  return resolveIn(section, keys, theme)
}
